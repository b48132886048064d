import type { Knex } from 'knex';
import { BIGINT, placeholders, repeatRow, selectRows } from '../../storage/sql.js';
import { clearStoredPause } from './leases.js';

// A row in `deliveries` is one file that one subscription has yet to get, or to release. Of the rows that share a
// subscription and a name only the oldest has a due time, which is what keeps them in publish order.

export interface Delivery {
  id: number;
  subscription_id: number;
  file_id: number;
  queued_at: number;
  due_at: number;
  attempts: number;
}

export interface RemovedDelivery {
  id: number;
  subscription_id: number;
  file_id: number;
  name_hash: number;
  attempts: number;
  last_status: number | null;
  last_error: string | null;
}

export interface QueuedFile {
  id: number;
  feedId: number;
  nameHash: number;
}

const COLUMNS = 'id, subscription_id, file_id, queued_at, due_at, attempts';
const ACTIVE = 'not suspended and deleted_at is null';

export function activeSubscriptions(trx: Knex, feedIds: number[]): Promise<{ id: number; feed_id: number }[]> {
  const sql = `select id, feed_id from subscriptions where feed_id in (${placeholders(feedIds.length)}) and ${ACTIVE}`;
  return selectRows(trx, sql, feedIds);
}

/** Queues each file, given in publish order, for every active subscription of its feed, or only for the one named. */
export async function enqueue(
  trx: Knex,
  files: readonly QueuedFile[],
  now: number,
  subscriptionId?: number,
): Promise<void> {
  const seen = new Set<string>();
  const bindings = files.flatMap(({ id, feedId, nameHash }) => {
    const key = `${feedId} ${nameHash}`;
    const followsAnother = seen.has(key);
    seen.add(key);
    return [id, feedId, nameHash, followsAnother];
  });
  const sql = `with published (file_id, feed_id, name_hash, follows) as (values ${repeatRow(`(${BIGINT},${BIGINT},${BIGINT},cast(? as boolean))`, files.length)})
    insert into deliveries (subscription_id, file_id, name_hash, queued_at, due_at)
    select s.id, p.file_id, p.name_hash, ${BIGINT},
      case when p.follows or exists (select 1 from deliveries d where d.subscription_id = s.id and d.name_hash = p.name_hash)
        then null else ${BIGINT} end
    from published p cross join subscriptions s where s.feed_id = p.feed_id and ${subscriptionId === undefined ? ACTIVE : `s.id = ${subscriptionId}`}
    order by p.file_id, s.id`;
  await selectRows(trx, sql, [...bindings, now, now]);
}

/** The subscription's next deliveries by due time, whether that has come or not. */
export function nextDeliveries(db: Knex, subscriptionId: number, except: number[], limit: number): Promise<Delivery[]> {
  const sql = `select ${COLUMNS} from deliveries where subscription_id = ? and due_at is not null
    and id not in (${placeholders(except.length + 1)}) order by due_at, id limit ?`;
  return selectRows(db, sql, [subscriptionId, 0, ...except, limit]);
}

/** Some of the subscription's deliveries, in no set order. */
export function anyDeliveries(db: Knex, subscriptionId: number, limit: number): Promise<Delivery[]> {
  return selectRows(db, `select ${COLUMNS} from deliveries where subscription_id = ? limit ?`, [subscriptionId, limit]);
}

/** Oldest first, across subscriptions. */
export function deliveriesAfter(db: Knex, id: number, limit: number): Promise<Delivery[]> {
  return selectRows(db, `select ${COLUMNS} from deliveries where id > ? order by id limit ?`, [id, limit]);
}

/** Hops through the index from one subscription to the next, so the length of the backlogs does not matter. */
export async function subscriptionsWithDeliveries(db: Knex): Promise<number[]> {
  const sql = `with recursive hop (id) as (
      select min(subscription_id) from deliveries
      union all select (select min(subscription_id) from deliveries where subscription_id > hop.id) from hop where id is not null)
    select id from hop where id is not null`;
  return (await selectRows<{ id: number }>(db, sql)).map(({ id }) => id);
}

export async function findDeliveryId(
  trx: Knex,
  subscriptionId: number,
  publishId: string,
): Promise<number | undefined> {
  // The plus keeps the planner off the subscription's indexes, which would walk its whole backlog.
  const sql = `select id from deliveries
    where file_id = (select id from files where publish_id = ?) and +subscription_id = ?`;
  return (await selectRows<{ id: number }>(trx, sql, [publishId, subscriptionId]))[0]?.id;
}

export interface Postponement {
  id: number;
  dueAt: number;
  status: number;
  error: string | null;
}

export async function postpone(trx: Knex, postponements: readonly Postponement[]): Promise<void> {
  if (postponements.length === 0) return;
  const sql = `with tried (id, due_at, status, error) as (values ${repeatRow(`(${BIGINT},${BIGINT},${BIGINT},?)`, postponements.length)})
    update deliveries set attempts = attempts + 1, due_at = tried.due_at, last_status = status, last_error = error
    from tried where deliveries.id = tried.id`;
  const bindings = postponements.flatMap(({ id, dueAt, status, error }) => [id, dueAt, status, error]);
  await selectRows(trx, sql, bindings);
}

/** Files that were delivered and wait for their release keep their time. */
export async function endBackOff(trx: Knex, subscriptionId: number): Promise<void> {
  await clearStoredPause(trx, subscriptionId);
  const now = Date.now();
  await trx('deliveries')
    .where('subscription_id', subscriptionId)
    .where('due_at', '>', now)
    .whereNotBetween('last_status', [200, 299])
    .update({ due_at: now });
}

export interface Removal {
  removed: RemovedDelivery[];
  /** The subscriptions in which the next item of a name has become due. */
  unblocked: number[];
}

export async function removeDeliveries(trx: Knex, ids: number[]): Promise<Removal> {
  if (ids.length === 0) return { removed: [], unblocked: [] };
  const remove = `delete from deliveries where id in (${placeholders(ids.length)})
    returning id, subscription_id, file_id, name_hash, attempts, last_status, last_error`;
  const removed = await selectRows<RemovedDelivery>(trx, remove, ids);
  if (removed.length === 0) return { removed, unblocked: [] };

  const unblock = `with gone (subscription_id, name_hash) as (values ${repeatRow(`(${BIGINT},${BIGINT})`, removed.length)})
    update deliveries set due_at = queued_at where due_at is null and id in (
      select (select min(id) from deliveries d where d.subscription_id = g.subscription_id and d.name_hash = g.name_hash)
      from gone g)
    returning subscription_id`;
  const names = removed.flatMap((row) => [row.subscription_id, row.name_hash]);
  const unblocked = await selectRows<{ subscription_id: number }>(trx, unblock, names);
  return { removed, unblocked: unblocked.map((row) => row.subscription_id) };
}
