// What the operations API and the metrics read about queues.
import type { Knex } from 'knex';
import type { Member } from '../../http/teams.js';
import { amongIds, selectRows, type SqlBoolean, type SqlValue } from '../../storage/sql.js';
import { visibleRows } from '../../storage/team-scope.js';
import { chunksOf, present } from '../../support/collections.js';
import { maySeeSubscription } from '../team-access.js';
import type { ExpiryReason } from './log-records.js';
import type { SubscriptionRow } from './subscription-rows.js';
import { HOLDS_FILES, subscriptionsTable, whereMaySeeSubscription } from './subscriptions.js';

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

/** More at once would keep the event loop from other requests for too long. */
const REPORTS_AT_A_TIME = 200;

/** In order of id, a few at a time. */
export async function* reportsOf(db: Knex, ids: number[]): AsyncGenerator<SubscriptionReportRow[]> {
  for (const some of chunksOf(ids, REPORTS_AT_A_TIME)) {
    const among = amongIds(db, some);
    yield await reportRows(db, `subscriptions.id ${among.sql} order by subscriptions.id`, among.bindings);
  }
}

export interface SubscriptionSearch {
  feedId?: number | undefined;
  feedIds?: number[];
  team?: string | undefined;
  /** Only those with waiting files, dead letters or a replay, and those that are revoked. */
  needsAttention?: boolean;
}

type OwnerRow = Pick<SubscriptionRow, 'id' | 'team' | 'creator' | 'is_for_team'> & { feed_team: string };

const FEED_TEAM = '(select f.team from feeds f where f.id = subscriptions.feed_id) as feed_team';

const isVisible = (member: Member, { id, team, creator, is_for_team: isForTeam, feed_team }: OwnerRow): boolean =>
  maySeeSubscription(member, { id, team, creator, isForTeam: Boolean(isForTeam) }, feed_team);

function searchSubscriptions(db: Knex, member: Member, { feedId, feedIds, team, needsAttention }: SubscriptionSearch) {
  // The plus keeps SQLite from using the index on `deleted_at`, which would lead it through every team's subscriptions.
  const query = subscriptionsTable(db).whereRaw('+deleted_at is null').where(whereMaySeeSubscription(member));
  if (feedId !== undefined) query.where('feed_id', feedId);
  if (feedIds) query.whereIn('feed_id', feedIds);
  if (team !== undefined) query.where({ team });
  if (needsAttention) query.whereRaw(`(revoked or ${HOLDS_FILES})`);
  return query;
}

/** In order. */
export function visibleSubscriptionIds(
  db: Knex,
  member: Member,
  search: SubscriptionSearch,
  after = 0,
  limit?: number,
) {
  const columns = member ? `id, team, creator, is_for_team, ${FEED_TEAM}` : 'id';
  const query = searchSubscriptions(db, member, search).select(db.raw(columns));
  return visibleRows(query, (row: OwnerRow) => (isVisible(member, row) ? row.id : undefined), after, limit);
}

/** How many subscriptions `member` may see, by feed id. A right to a single subscription by its id is not counted. */
export async function countSubscriptions(db: Knex, member: Member, search: SubscriptionSearch) {
  const owners = ['feed_id', ...(member ? ['team', 'creator', 'is_for_team'] : [])];
  const rows = (await searchSubscriptions(db, member, search)
    .select(...owners, db.raw(`0 as id, count(*) as count, ${FEED_TEAM}`))
    .groupBy(owners)) as unknown as (OwnerRow & { feed_id: number; count: number })[];
  const counts = new Map<number, number>();
  for (const row of rows.filter((one) => isVisible(member, one)))
    counts.set(row.feed_id, (counts.get(row.feed_id) ?? 0) + row.count);
  return counts;
}

export async function countPublishedSince(db: Knex, feedIds: number[], since: number): Promise<number> {
  const among = amongIds(db, feedIds);
  const sql = `select count(*) as count from publish_log where feed_id ${among.sql} and logged_at >= ?`;
  return present((await selectRows<{ count: number }>(db, sql, [...among.bindings, since]))[0]).count;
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
