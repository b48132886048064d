import type { Knex } from 'knex';
import { timeText, type OperatorSchemas } from '../../http/operations.js';
import { selectRows, type SqlBoolean } from '../../storage/sql.js';
import { groupBy } from '../../support/collections.js';
import type { Feed } from '../store/feeds.js';
import { toSubscription, type SubscriptionRow } from '../store/subscriptions.js';
import { isSuccess } from '../delivery/policy.js';

export type SubscriptionReport = OperatorSchemas['Subscription'];

type Health = OperatorSchemas['DeliveryHealth'];

interface Row extends SubscriptionRow {
  feed_name: string;
  feed_is_halted: SqlBoolean;
  waiting: number;
  dead_letters: number;
  oldest_queued_at: number | null;
  next_due_at: number | null;
  resumes_at: number | null;
  attempted_at: number | null;
  status_code: number | null;
  error: string | null;
}

// The plus keeps the planner from looking for the lowest id along the primary key, past everyone else's backlog.
const REPORT = `select s.*, f.name as feed_name, (f.suspended or f.deleted_at is not null) as feed_is_halted,
    (select count(*) from deliveries where subscription_id = s.id) as waiting,
    (select count(*) from dead_letters where subscription_id = s.id) as dead_letters,
    (select queued_at from deliveries where id = (select min(+id) from deliveries where subscription_id = s.id))
      as oldest_queued_at,
    (select min(due_at) from deliveries where subscription_id = s.id) as next_due_at,
    l.resumes_at, a.logged_at as attempted_at, a.status_code, a.error
  from subscriptions s join feeds f on f.id = s.feed_id
  left join delivery_leases l on l.subscription_id = s.id
  left join delivery_log a on a.id = (select id from delivery_log where subscription_id = s.id and type = 'del'
    order by logged_at desc, id desc limit 1)
  where s.deleted_at is null`;

function healthOf(row: Row, isHalted: boolean): Health {
  if (!isHalted && row.waiting > 0 && row.status_code !== null && !isSuccess(row.status_code)) return 'failing';
  return row.dead_letters > 0 ? 'deadLetters' : isHalted ? 'suspended' : 'ok';
}

function toReport(row: Row): SubscriptionReport {
  const { id, feedId, url, user, owner, use100, metadataOnly, decompress, privileged, followRedirect, suspended } =
    toSubscription(row);
  const isHalted = suspended || Boolean(row.feed_is_halted);
  const { attempted_at: at, status_code: status, next_due_at: dueAt } = row;
  return {
    ...{ id, feedId, feedName: row.feed_name, url, user, owner },
    ...{ use100, metadataOnly, decompress, privileged, followRedirect, suspended },
    createdAt: timeText(row.created_at),
    health: healthOf(row, isHalted),
    waiting: row.waiting,
    oldestWaitingSince: timeText(row.oldest_queued_at),
    nextAttemptAt: isHalted || dueAt === null ? undefined : timeText(Math.max(dueAt, row.resumes_at ?? 0)),
    deadLetters: row.dead_letters,
    lastAttempt:
      at === null || status === null ? undefined : { at: timeText(at), status, error: row.error ?? undefined },
  };
}

/** `condition` is SQL about the subscription `s`, and may end in an order and a limit. */
export async function reportSubscriptions(
  db: Knex,
  condition: string,
  bindings: readonly number[] = [],
): Promise<SubscriptionReport[]> {
  return (await selectRows<Row>(db, `${REPORT} and ${condition}`, bindings)).map(toReport);
}

export const sumOf = (reports: readonly SubscriptionReport[], field: 'waiting' | 'deadLetters'): number =>
  reports.reduce((sum, report) => sum + report[field], 0);

export async function reportFeeds(db: Knex, feeds: readonly Feed[]): Promise<OperatorSchemas['Feed'][]> {
  const ids = [0, ...feeds.map(({ id }) => id)].join();
  const byFeed = groupBy(await reportSubscriptions(db, `s.feed_id in (${ids})`), ({ feedId }) => feedId);
  const latest = await selectRows<{ id: number; at: number | null }>(
    db,
    `select id, (select max(logged_at) from publish_log where feed_id = feeds.id) as at from feeds where id in (${ids})`,
  );
  return feeds.map((feed) => {
    const { id, name, version, description, owner, aafInstance, suspended } = feed;
    const subscriptions = byFeed.get(id) ?? [];
    const trouble = (['failing', 'deadLetters'] as const).find((kind) =>
      subscriptions.some(({ health }) => health === kind),
    );
    return {
      ...{ id, name, version, description, owner, aafInstance, suspended },
      logins: [...new Set(feed.endpointIds.map((login) => login.id))],
      addresses: feed.endpointAddrs,
      createdAt: timeText(feed.createdAt),
      lastPublishedAt: timeText(latest.find((row) => row.id === id)?.at),
      health: trouble ?? (suspended ? 'suspended' : 'ok'),
      subscriptions: subscriptions.length,
      waiting: sumOf(subscriptions, 'waiting'),
      deadLetters: sumOf(subscriptions, 'deadLetters'),
    };
  });
}
