import type { Knex } from 'knex';
import { pageReply, pageSize, timeText, type OperatorHandlers, type OperatorSchemas } from '../../http/operations.js';
import { selectRows } from '../../storage/sql.js';
import { distinct, groupBy } from '../../support/collections.js';
import type { Feeds } from '../store/feed-cache.js';
import { isSuccess } from '../delivery/policy.js';
import { mayNotPublish, noSuch } from '../errors.js';
import type { LogRow } from '../logs/records.js';
import { whereNameIn } from '../store/log-search.js';
import type { Publisher } from '../publishing/publisher.js';
import { readSubmission } from '../publishing/submission.js';

const MAX_STEPS = 10_000;

type PublishRow = Extract<LogRow, { file_name: string }> & { feed_id: number };
type StepRow = Extract<LogRow, { type: string }> & { subscription_id: number };
type Delivery = OperatorSchemas['FileLife']['deliveries'][number];

interface Holder {
  subscription_id: number;
  /** Null for a dead letter. */
  queued_at: number | null;
  due_at: number | null;
  last_status: number | null;
}

const HOLDERS = `select d.subscription_id, queued_at, last_status,
    case when resumes_at > due_at then resumes_at else due_at end as due_at
  from deliveries d left join delivery_leases l on l.subscription_id = d.subscription_id
  where file_id = (select id from files where publish_id = :publishId)
  union all select subscription_id, null, last_status, null from dead_letters
  where file_id = (select id from files where publish_id = :publishId)`;

const showPublished = (row: PublishRow): OperatorSchemas['PublishedFile'] => ({
  publishId: row.publish_id,
  feedId: row.feed_id,
  name: row.file_name,
  method: row.method,
  size: row.content_length,
  contentType: row.content_type ?? undefined,
  publishedAt: timeText(row.logged_at),
  publisher: row.endpoint_id,
  sourceIp: row.source_ip,
});

const showStep = (row: StepRow): Delivery['steps'][number] => ({
  at: timeText(row.logged_at),
  url: row.request_uri,
  ...(row.type === 'del' ? { status: row.status_code, error: row.error ?? undefined } : { givenUp: row.expiry_reason }),
});

function stateOf(holder: Holder | undefined, last: StepRow | undefined): Delivery['state'] {
  if (!holder) return last?.type === 'del' && isSuccess(last.status_code) ? 'delivered' : 'discarded';
  if (holder.queued_at === null) return 'deadLetter';
  return isSuccess(holder.last_status ?? 0) ? 'awaitingRelease' : 'waiting';
}

async function deliveriesOf(db: Knex, publishId: string): Promise<Delivery[]> {
  // Before the log, so that a delivery which ends in between is in one of the two.
  const holders = new Map(
    (await selectRows<Holder>(db, HOLDERS, { publishId })).map((row) => [row.subscription_id, row]),
  );
  const newest = await db<StepRow>('delivery_log')
    .where('publish_id', publishId)
    .orderByRaw('+id desc')
    .limit(MAX_STEPS);
  const stepsOf = groupBy(newest.reverse(), (row) => row.subscription_id);
  return distinct([...holders.keys(), ...stepsOf.keys()])
    .sort((a, b) => a - b)
    .map((subscriptionId) => {
      const [holder, steps = []] = [holders.get(subscriptionId), stepsOf.get(subscriptionId)];
      const state = stateOf(holder, steps.at(-1));
      return { subscriptionId, state, nextAttemptAt: timeText(holder?.due_at), steps: steps.map(showStep) };
    });
}

export function fileHandlers(db: Knex, feeds: Feeds, publisher: Publisher) {
  return {
    async pageFiles({ path, query }) {
      const { id: feedId } = await feeds.getLive(path.feedId);
      const [time = Number.MAX_SAFE_INTEGER, id = 0] = query.after?.split('-').map(Number) ?? [];
      const rows = await db<PublishRow>('publish_log')
        .where('feed_id', feedId)
        .where(query.name === undefined ? () => undefined : whereNameIn([query.name]))
        .whereRaw('logged_at <= ? and (+logged_at < ? or +id < ?)', [time, time, id])
        .orderByRaw('logged_at desc, id desc')
        .limit(pageSize(query) + 1);
      return pageReply(
        query,
        rows,
        (row) => `${row.logged_at}-${row.id}`,
        (shown) => shown.map(showPublished),
      );
    },

    async publishAsOperator(request, { id }) {
      const feed = await feeds.getLive(request.path.feedId);
      if (feed.suspended) throw mayNotPublish(`Feed ${feed.id} is suspended.`);
      const publishId = await publisher.publish(readSubmission(request, { feed, id }), request.exchange.body);
      return { status: 201, body: { publishId } };
    },

    async traceFile({ path: { publishId } }) {
      const row = await db<PublishRow>('publish_log').where('publish_id', publishId).first();
      if (!row) throw noSuch('record of a file with the publish id', publishId);
      return { status: 200, body: { file: showPublished(row), deliveries: await deliveriesOf(db, publishId) } };
    },
  } satisfies Partial<OperatorHandlers>;
}
