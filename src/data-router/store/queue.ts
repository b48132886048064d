// A row in `deliveries` is one file that one subscription has yet to get, or to release. Of the rows that share a
// subscription and a name only the oldest has a `due_at`, which is what keeps them in publish order.
import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { amongIds, returningValue, selectRows, statementOf, type Fragment, type Statement } from '../../storage/sql.js';

/** A queue is three lists, which take turns: new files, replayed files, and files that have been tried before. */
export const LISTS = ['live', 'replay', 'retry'] as const;
export type ListName = (typeof LISTS)[number];

/** A file that has not been tried is due whatever the clock says, so its `due_at` only names its list. */
export const DUE_AT = { live: 0, replay: 1, retryNow: 2 };

const DUE_AT_RANGE: Record<ListName, [lowest: number, highest: number]> = {
  live: [DUE_AT.live, DUE_AT.live],
  replay: [DUE_AT.replay, DUE_AT.replay],
  retry: [DUE_AT.retryNow, Number.MAX_SAFE_INTEGER],
};

export const listOf = (dueAt: number): ListName =>
  dueAt === DUE_AT.live ? 'live' : dueAt === DUE_AT.replay ? 'replay' : 'retry';

export interface Delivery {
  id: number;
  subscriptionId: number;
  fileId: number;
  publishId: string;
  queuedAt: number;
  dueAt: number;
  attempts: number;
  lastStatus: number | null;
}

const AS_DELIVERY = `d.id, d.subscription_id as "subscriptionId", d.file_id as "fileId", f.publish_id as "publishId",
  d.queued_at as "queuedAt", d.due_at as "dueAt", d.attempts, d.last_status as "lastStatus"`;

const SUCCEEDED = 'last_status between 200 and 299';

/** Asks for up to `limit` of a subscription's next deliveries in each list, whether they are due or not. */
export interface QueueRead {
  subscriptionId: number;
  lists: readonly ListName[];
  except: number[];
  limit: number;
}

/** Each subscription's deliveries are in order. */
export function nextDeliveries(db: Knex, reads: readonly QueueRead[]): Promise<Delivery[]> {
  const pages = reads.flatMap(({ subscriptionId, lists, except, limit }) => {
    const excepted = amongIds(db, except);
    return lists.map((list) => ({
      sql: `select * from (select id from deliveries where subscription_id = ? and due_at between ? and ?
        and not (id ${excepted.sql}) order by due_at, id limit ?) as page`,
      bindings: [subscriptionId, ...DUE_AT_RANGE[list], ...excepted.bindings, limit],
    }));
  });
  const sql = `select ${AS_DELIVERY} from deliveries d join files f on f.id = d.file_id
    where d.id in (${pages.map((page) => page.sql).join(' union all ')}) order by d.due_at, d.id`;
  const bindings = pages.flatMap((page) => page.bindings);
  return selectRows(db, sql, bindings);
}

/** Hops through the index from one subscription to the next, so the length of the backlogs does not matter. */
export async function subscriptionsWithDeliveries(db: Knex): Promise<number[]> {
  const sql = `with recursive hop (id) as (
      select min(subscription_id) from deliveries
      union all select (select min(subscription_id) from deliveries where subscription_id > hop.id) from hop where id is not null)
    select id from hop where id is not null`;
  return (await selectRows<{ id: number }>(db, sql)).map(({ id }) => id);
}

/** A replay may have queued the file a second time. This finds the earlier of the two. */
export async function findDelivery(db: Knex, subscriptionId: number, publishId: string): Promise<Delivery | undefined> {
  // The plus keeps the planner off the subscription's indexes, which would walk its whole backlog.
  const sql = `select ${AS_DELIVERY} from files f join deliveries d on d.file_id = f.id
    where f.publish_id = ? and +d.subscription_id = ? order by +d.id limit 1`;
  return (await selectRows<Delivery>(db, sql, [publishId, subscriptionId]))[0];
}

/** Files that were delivered and wait for their release keep their time. */
export async function retryFailedNow(trx: Transaction, subscriptionId: number): Promise<void> {
  await trx('deliveries')
    .where('subscription_id', subscriptionId)
    .where('due_at', '>', DUE_AT.retryNow)
    .whereRaw(`not coalesce(${SUCCEEDED}, false)`)
    .update({ due_at: DUE_AT.retryNow });
}

/** The latest times at which a failed delivery, and one that awaits its release, can rightly be due. */
export interface LatestDueTimes {
  failed: number;
  awaitingRelease: number;
}

/** Deliveries that were scheduled by a clock that was ahead, or under a higher limit. */
const dueTooLate = (db: Knex, subscriptionId: number, { failed, awaitingRelease }: LatestDueTimes) =>
  db('deliveries')
    .where('subscription_id', subscriptionId)
    .where('due_at', '>', Math.min(failed, awaitingRelease))
    .whereRaw(`due_at > case when ${SUCCEEDED} then cast(? as bigint) else cast(? as bigint) end`, [
      awaitingRelease,
      failed,
    ]);

export interface WaitCheck {
  subscriptionId: number;
  latest: LatestDueTimes;
}

export async function subscriptionsDueTooLate(db: Knex, checks: readonly WaitCheck[]): Promise<number[]> {
  const selects = checks.map(({ subscriptionId, latest }) =>
    statementOf(dueTooLate(db, subscriptionId, latest).select('subscription_id').limit(1)),
  );
  const sql = selects.map((select) => `select * from (${select.sql}) as late`).join(' union all ');
  const bindings = selects.flatMap((select) => select.bindings);
  return (await selectRows<{ subscription_id: number }>(db, sql, bindings)).map((row) => row.subscription_id);
}

export async function retryThoseDueTooLate(trx: Transaction, subscriptionId: number, latest: LatestDueTimes) {
  await dueTooLate(trx, subscriptionId, latest).update({ due_at: DUE_AT.retryNow });
}

/**
 * The statements that take deliveries out of their queues. `ids` follows a column in a condition. The first statement
 * returns the `subscription_id` of each delivery that has become the oldest of its name, and so is now due.
 */
export const removeDeliveries = (ids: Fragment): [unblock: Statement, remove: Statement] => [
  returningValue(
    {
      table: 'deliveries',
      change: `update deliveries set due_at = case when replayed then ${DUE_AT.replay} else ${DUE_AT.live} end`,
      where: `due_at is null and id in (
        select (select later.id from deliveries later
          where later.subscription_id = gone.subscription_id and later.name_hash = gone.name_hash
            and not (later.id ${ids.sql}) order by later.id limit 1)
        from deliveries gone where gone.id ${ids.sql})`,
      value: 'subscription_id',
    },
    [...ids.bindings, ...ids.bindings],
  ),
  { sql: `delete from deliveries where id ${ids.sql}`, bindings: ids.bindings },
];
