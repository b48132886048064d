import type { Knex } from 'knex';
import { amongIds, insertRows, selectRows, withRows, type SqlValue } from '../../storage/sql.js';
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

export interface Tries {
  id: number;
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

/** Stores the log records of publishes. Resolves to the record's id, by publish id, for each file that someone is to get. */
export async function logPublishes(
  trx: Knex,
  records: readonly Record<string, SqlValue>[],
): Promise<Map<string, number>> {
  const isWanted = `exists (select 1 from subscriptions s where s.feed_id = publish_log.feed_id and ${ACTIVE})`;
  const suffix = `returning publish_id, case when ${isWanted} then id end as id`;
  const rows = await insertRows<{ publish_id: string; id: number | null }>(trx, 'publish_log', records, suffix);
  return new Map(rows.flatMap(({ publish_id: publishId, id }) => (id === null ? [] : [[publishId, id]])));
}

/**
 * Queues each file, given in publish order, for every active subscription of its feed, or only for the one named.
 * Resolves to the deliveries that are due.
 */
export async function enqueue(
  trx: Knex,
  files: readonly QueuedFile[],
  now: number,
  subscriptionId?: number,
): Promise<Delivery[]> {
  const seen = new Set<string>();
  const rows = files.map(({ id, feedId, nameHash }) => {
    const key = `${feedId} ${nameHash}`;
    const followsAnother = seen.has(key);
    seen.add(key);
    return [id, feedId, nameHash, followsAnother];
  });
  const published = withRows(
    trx,
    'published',
    { file_id: 'bigint', feed_id: 'bigint', name_hash: 'bigint', follows: 'boolean' },
    rows,
  );
  const sql = `${published.sql}
    insert into deliveries (subscription_id, file_id, name_hash, queued_at, due_at)
    select s.id, p.file_id, p.name_hash, cast(? as bigint),
      case when p.follows or exists (select 1 from deliveries d where d.subscription_id = s.id and d.name_hash = p.name_hash)
        then null else cast(? as bigint) end
    from published p cross join subscriptions s where s.feed_id = p.feed_id and ${subscriptionId === undefined ? ACTIVE : `s.id = ${subscriptionId}`}
    order by p.file_id, s.id
    returning case when due_at is not null then id || ' ' || subscription_id || ' ' || file_id end as due`;
  // One text for each row, because the driver's cost is by the value.
  const queued = await selectRows<{ due: string | null }>(trx, sql, [...published.bindings, now, now]);
  const due: Delivery[] = [];
  for (const row of queued) {
    const [id = 0, subscription = 0, file = 0] = row.due?.split(' ') ?? [];
    if (id)
      due.push({ id: +id, subscription_id: +subscription, file_id: +file, queued_at: now, due_at: now, attempts: 0 });
  }
  return due.sort((a, b) => a.id - b.id);
}

/** The subscription's next deliveries by due time, whether that has come or not. */
export function nextDeliveries(db: Knex, subscriptionId: number, except: number[], limit: number): Promise<Delivery[]> {
  const among = amongIds(db, except);
  const sql = `select ${COLUMNS} from deliveries where subscription_id = ? and due_at is not null
    and not (id ${among.sql}) order by due_at, id limit ?`;
  return selectRows(db, sql, [subscriptionId, ...among.bindings, limit]);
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

export async function findDelivery(
  trx: Knex,
  subscriptionId: number,
  publishId: string,
): Promise<Delivery | undefined> {
  // The plus keeps the planner off the subscription's indexes, which would walk its whole backlog.
  const sql = `select ${COLUMNS} from deliveries
    where file_id = (select id from files where publish_id = ?) and +subscription_id = ?`;
  return (await selectRows<Delivery>(trx, sql, [publishId, subscriptionId]))[0];
}

export interface Postponement {
  id: number;
  dueAt: number;
  status: number;
  error: string | null;
}

export async function postpone(trx: Knex, postponements: readonly Postponement[]): Promise<void> {
  if (postponements.length === 0) return;
  const rows = postponements.map(({ id, dueAt, status, error }) => [id, dueAt, status, error]);
  const tried = withRows(trx, 'tried', { id: 'bigint', due_at: 'bigint', status: 'bigint', error: 'text' }, rows);
  const sql = `${tried.sql}
    update deliveries set attempts = attempts + 1, due_at = tried.due_at, last_status = status, last_error = error
    from tried where deliveries.id = tried.id`;
  await selectRows(trx, sql, tried.bindings);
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

/** What a dead letter keeps of a delivery. */
export function triesOf(trx: Knex, ids: readonly number[]): Promise<Tries[]> {
  const { sql, bindings } = amongIds(trx, ids);
  return selectRows(trx, `select id, attempts, last_status, last_error from deliveries where id ${sql}`, bindings);
}

/** Resolves to the subscriptions in which the next item of a name has become due. */
export async function removeDeliveries(trx: Knex, ids: readonly number[]): Promise<number[]> {
  if (ids.length === 0) return [];
  const { sql: among, bindings } = amongIds(trx, ids);
  const unblock = `update deliveries set due_at = queued_at where due_at is null and id in (
      select (select d.id from deliveries d where d.subscription_id = g.subscription_id and d.name_hash = g.name_hash
        and not (d.id ${among}) order by d.id limit 1)
      from deliveries g where g.id ${among})
    returning subscription_id`;
  const unblocked = await selectRows<{ subscription_id: number }>(trx, unblock, [...bindings, ...bindings]);
  await selectRows(trx, `delete from deliveries where id ${among}`, bindings);
  return unblocked.map((row) => row.subscription_id);
}
