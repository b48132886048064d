// Records what became of deliveries: the queue, the log, the dead letters and the files change in one commit.
import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { amongIds, runStatements, withRows, type SqlValue, type Statement } from '../../storage/sql.js';
import { fenceFor, type Fence } from './fence.js';
import { deleteUnneededFiles, readDeletedFiles, type DeletedFile, type FileInfo } from './files.js';
import { contentTypeOf, type ExpiryReason } from './log-records.js';
import { findDelivery, removeDeliveries, type Delivery } from './queue.js';
import type { Subscription } from './subscription-types.js';

export type Verdict =
  { kind: 'delivered' } | { kind: 'again'; dueAt: number } | { kind: 'givenUp'; reason: ExpiryReason };

export interface AttemptRecord {
  url: string;
  status: number;
  durationMs: number;
  error?: string | undefined;
  answer?: string | undefined;
}

export interface Outcome {
  delivery: Delivery;
  subscription: Subscription;
  file: FileInfo;
  /** Where the file was to go. */
  url: string;
  /** The requests of this try: several after a redirect, none if the file was given up while it waited. */
  attempts: AttemptRecord[];
  verdict: Verdict;
}

/** What is left to do once the commit is on disk. */
export interface AfterRemoval {
  /** The subscriptions in which the next item of a name has become due. */
  unblocked: number[];
  deletedFiles: DeletedFile[];
}

function attemptRows({ file, subscription, attempts }: Outcome, now: number): Record<string, SqlValue>[] {
  return attempts.map((attempt) => ({
    type: 'del',
    subscription_id: subscription.id,
    feed_id: file.feedId,
    logged_at: now,
    published_at: file.publishedAt,
    publish_id: file.publishId,
    method: file.method,
    request_uri: attempt.url,
    delivery_user: subscription.user,
    content_type: contentTypeOf(file),
    content_length: file.size,
    status_code: attempt.status,
    error: attempt.error ?? null,
    answer: attempt.answer ?? null,
    duration_ms: attempt.durationMs,
  }));
}

/** For the deliveries that stay, or become dead letters. */
function noteLastAttempts(db: Knex, fence: Fence, outcomes: Outcome[], now: number): Statement[] {
  const rows = outcomes.flatMap(({ delivery, verdict, attempts }) => {
    const last = attempts.at(-1);
    if (!last) return [];
    const dueAt = verdict.kind === 'again' ? verdict.dueAt : delivery.dueAt;
    // A file that was queued by a clock that was ahead would otherwise not grow old until that time.
    const queuedAt = Math.min(delivery.queuedAt, now);
    return [[delivery.id, queuedAt, dueAt, last.status, last.error ?? null, last.answer ?? null, last.durationMs]];
  });
  if (rows.length === 0) return [];
  const columns = {
    id: 'bigint',
    queued_at: 'bigint',
    due_at: 'bigint',
    status: 'bigint',
    error: 'text',
    answer: 'text',
    ms: 'bigint',
  } as const;
  const tried = withRows(db, 'tried', columns, rows);
  const ids = fence.idsOf(outcomes);
  const sql = `${tried.sql}
    update deliveries set attempts = attempts + 1, queued_at = tried.queued_at, due_at = tried.due_at,
      last_status = status, last_error = error, last_answer = answer, last_duration_ms = ms
    from tried where deliveries.id = tried.id and +deliveries.id ${ids.sql}`;
  return [{ sql, bindings: [...tried.bindings, ...ids.bindings] }];
}

/** A delivery whose row is gone was released meanwhile, and so is not given up. */
function recordGivenUp(db: Knex, fence: Fence, outcomes: Outcome[], now: number): Statement[] {
  const rows = outcomes.flatMap(({ delivery, verdict, attempts, url, file }) =>
    verdict.kind === 'givenUp' ? [[delivery.id, verdict.reason, attempts.at(-1)?.url ?? url, contentTypeOf(file)]] : [],
  );
  if (rows.length === 0) return [];
  const givenUp = withRows(db, 'given_up', { id: 'bigint', reason: 'text', url: 'text', content_type: 'text' }, rows);
  const ids = fence.idsOf(outcomes);
  const source = `from given_up g cross join deliveries d cross join subscriptions s cross join files f
    where d.id = g.id and s.id = d.subscription_id and f.id = d.file_id and +d.id ${ids.sql}`;
  const logged = `${givenUp.sql}
    insert into delivery_log (type, subscription_id, feed_id, logged_at, published_at, publish_id, method, request_uri,
      delivery_user, content_type, content_length, expiry_reason, attempts)
    select 'exp', s.id, f.feed_id, cast(? as bigint), f.published_at, f.publish_id, f.method, g.url,
      s.delivery_user, g.content_type, f.size, g.reason, d.attempts
    ${source} order by d.id`;
  // A replay may have queued a file twice, and it is still one dead letter.
  const kept = `${givenUp.sql}
    insert into dead_letters
      (subscription_id, file_id, reason, attempts, last_status, last_error, last_answer, last_duration_ms, given_up_at)
    select s.id, f.id, g.reason, d.attempts, d.last_status, d.last_error, d.last_answer, d.last_duration_ms, cast(? as bigint)
    ${source} and s.deleted_at is null
      and not exists (select 1 from dead_letters where subscription_id = s.id and file_id = f.id)`;
  return [logged, kept].map((sql) => ({ sql, bindings: [...givenUp.bindings, now, ...ids.bindings] }));
}

function afterRemoval([unblocked = [], , deletedFiles = []]: unknown[][]): AfterRemoval {
  return {
    unblocked: (unblocked as { value: number }[]).map((row) => row.value),
    deletedFiles: readDeletedFiles(deletedFiles),
  };
}

/** `read` takes the rows of these statements. `holder` is the name of this node in the leases. */
export function planOutcomes(db: Knex, holder: string, outcomes: Outcome[], now: number) {
  const fence = fenceFor(db, holder, outcomes);
  const undelivered = outcomes.filter(({ verdict }) => verdict.kind !== 'delivered');
  const finished = outcomes.filter(({ verdict }) => verdict.kind !== 'again');
  const attempts = outcomes.flatMap((outcome) => attemptRows(outcome, now));
  const recording = [
    ...fence.locks,
    ...fence.insert('delivery_log', attempts),
    ...noteLastAttempts(db, fence, undelivered, now),
    ...recordGivenUp(db, fence, undelivered, now),
  ];
  const fileIds = finished.map(({ delivery }) => delivery.fileId);
  const removing =
    finished.length === 0 ? [] : [...removeDeliveries(fence.idsOf(finished)), deleteUnneededFiles(db, fileIds)];
  return {
    statements: [...recording, ...removing],
    read: (rows: unknown[][]) => ({ ...afterRemoval(rows.slice(recording.length)), wasHeld: fence.wasHeld(rows) }),
  };
}

/** A privileged subscriber is done with a file. Undefined if the subscription does not hold it. */
export async function releaseDelivery(trx: Transaction, subscriptionId: number, publishId: string) {
  const delivery = await findDelivery(trx, subscriptionId, publishId);
  if (!delivery) return undefined;
  const rows = [];
  for (const step of [...removeDeliveries(amongIds(trx, [delivery.id])), deleteUnneededFiles(trx, [delivery.fileId])])
    rows.push(await runStatements<unknown>(trx, [step]));
  return afterRemoval(rows);
}
