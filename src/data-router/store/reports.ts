// What the operations API and the metrics read about queues.
import type { Knex } from 'knex';
import { amongIds, selectRows, type SqlBoolean, type SqlValue } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import type { ExpiryReason } from './log-records.js';
import { HOLDS_FILES, type SubscriptionRow } from './subscriptions.js';

export interface SubscriptionReportRow extends SubscriptionRow {
  feed_name: string;
  feed_suspended: SqlBoolean;
  feed_deleted_at: number | null;
  replaying: SqlBoolean;
  waiting: number;
  dead_letters: number;
  oldest_queued_at: number | null;
  next_due_at: number | null;
  resumes_at: number | null;
  asked_until: number | null;
  attempted_at: number | null;
  status_code: number | null;
  error: string | null;
  answer: string | null;
  duration_ms: number | null;
}

// The plus keeps the planner from looking for the lowest id along the primary key, past everyone else's backlog.
const REPORT = `select subscriptions.*, f.name as feed_name, f.suspended as feed_suspended, f.deleted_at as feed_deleted_at,
    exists (select 1 from replays where subscription_id = subscriptions.id) as replaying,
    (select count(*) from deliveries where subscription_id = subscriptions.id) as waiting,
    (select count(*) from dead_letters where subscription_id = subscriptions.id) as dead_letters,
    (select queued_at from deliveries
      where id = (select min(+id) from deliveries where subscription_id = subscriptions.id)) as oldest_queued_at,
    (select min(due_at) from deliveries where subscription_id = subscriptions.id) as next_due_at,
    l.resumes_at, l.asked_until, a.logged_at as attempted_at, a.status_code, a.error, a.answer, a.duration_ms
  from subscriptions join feeds f on f.id = subscriptions.feed_id
  left join delivery_leases l on l.subscription_id = subscriptions.id
  left join delivery_log a on a.id = (select id from delivery_log
    where subscription_id = subscriptions.id and type = 'del' order by logged_at desc, id desc limit 1)
  where subscriptions.deleted_at is null`;

const reportRows = (db: Knex, condition: string, bindings: SqlValue[] = []): Promise<SubscriptionReportRow[]> =>
  selectRows(db, `${REPORT} and ${condition}`, bindings);

export const reportOfSubscription = async (db: Knex, id: number): Promise<SubscriptionReportRow | undefined> =>
  (await reportRows(db, 'subscriptions.id = ?', [id]))[0];

export const reportsOfThoseWithFiles = (db: Knex) => reportRows(db, HOLDS_FILES);

export function reportsOfFeeds(db: Knex, feedIds: number[]) {
  const among = amongIds(db, feedIds);
  return reportRows(db, `subscriptions.feed_id ${among.sql}`, among.bindings);
}

export function pageOfReports(db: Knex, feedId: number | undefined, afterId: number, limit: number) {
  const page = 'subscriptions.id > ? order by subscriptions.id limit ?';
  return feedId === undefined
    ? reportRows(db, page, [afterId, limit])
    : reportRows(db, `subscriptions.feed_id = ? and ${page}`, [feedId, afterId, limit]);
}

/** By feed id. */
export async function latestPublishTimes(db: Knex, feedIds: number[]): Promise<Map<number, number | null>> {
  const among = amongIds(db, feedIds);
  const sql = `select id, (select max(logged_at) from publish_log where feed_id = feeds.id) as at
    from feeds where id ${among.sql}`;
  const rows = await selectRows<{ id: number; at: number | null }>(db, sql, among.bindings);
  return new Map(rows.map(({ id, at }) => [id, at]));
}

export async function catalogTotals(db: Knex) {
  const sql = `select (select count(live_name) from feeds) as feeds,
    (select count(*) from subscriptions where deleted_at is null) as subscriptions,
    (select coalesce(max(id), 0) from publish_log) as published`;
  return present((await selectRows<Record<'feeds' | 'subscriptions' | 'published', number>>(db, sql))[0]);
}

export interface HeldFileRow {
  /** The cursor of the next page. */
  position: number;
  publish_id: string;
  encoded_name: string;
  method: 'PUT' | 'DELETE';
  size: number;
  attempts: number;
  last_status: number | null;
  last_error: string | null;
  last_answer: string | null;
  last_duration_ms: number | null;
}

/** The page is picked from an index first, so that only its own rows are read. */
function pageOfHeldFiles<Row>(table: string, order: string) {
  return async (db: Knex, subscriptionId: number, after: number, limit: number) => {
    const page = db(table)
      .where('subscription_id', subscriptionId)
      .where(order, '>', after)
      .orderBy(order)
      .limit(limit);
    const rows: unknown = await db({ held: table })
      .join('files', 'files.id', 'held.file_id')
      .whereIn('held.id', page.select('id'))
      .orderBy(`held.${order}`)
      .select('held.*', { position: `held.${order}` }, 'publish_id', 'encoded_name', 'method', 'size');
    return rows as (HeldFileRow & Row)[];
  };
}

export const pageOfWaitingFiles = pageOfHeldFiles<{ queued_at: number; due_at: number | null }>('deliveries', 'id');

export const pageOfDeadFiles = pageOfHeldFiles<{ reason: ExpiryReason; given_up_at: number }>(
  'dead_letters',
  'file_id',
);
