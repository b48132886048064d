import type { Knex } from 'knex';
import type { Identity } from '../../http/access.js';
import { timeText, type OperatorSchemas } from '../../http/operations.js';
import { describeSecrets } from '../../outbound/endpoint-report.js';
import { isSuccess } from '../../outbound/retry-policy.js';
import { noSuch } from '../errors.js';
import {
  reportOfSubscription,
  reportsOf,
  visibleSubscriptionIds,
  type SubscriptionReportRow,
} from '../store/reports.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import { toSubscription } from '../store/subscription-rows.js';

export type SubscriptionReport = OperatorSchemas['Subscription'];

type Health = OperatorSchemas['DeliveryHealth'];

/** A file that has not been tried has no time of its own, and was due when it was queued. */
export const nextAttemptTime = (dueAt: number | null, ...notBefore: (number | null)[]): string | undefined =>
  dueAt === null ? undefined : timeText(Math.max(dueAt, ...notBefore.map((time) => time ?? 0)));

function heldAs(row: SubscriptionReportRow): 'revoked' | 'suspended' | 'paused' | undefined {
  if (row.revoked) return 'revoked';
  if (row.suspended || (row.feed_suspended && row.feed_deleted_at === null)) return 'suspended';
  return row.paused ? 'paused' : undefined;
}

function healthOf(row: SubscriptionReportRow): Health {
  const held = heldAs(row);
  if (held === 'revoked') return held;
  if (!held && row.waiting > 0 && row.status_code !== null && !isSuccess(row.status_code)) return 'failing';
  if (row.dead_letters > 0) return 'deadLetters';
  return held ?? (row.feed_deleted_at === null ? 'ok' : 'suspended');
}

function lastAttemptOf(row: SubscriptionReportRow): SubscriptionReport['lastAttempt'] {
  if (row.attempted_at === null || row.status_code === null) return undefined;
  return {
    at: timeText(row.attempted_at),
    status: row.status_code,
    error: row.error ?? undefined,
    answer: row.answer ?? undefined,
    durationMs: row.duration_ms ?? undefined,
  };
}

function toReport(row: SubscriptionReportRow): SubscriptionReport {
  const subscription = toSubscription(row);
  const { id, feedId, url, user, owner, options } = subscription;
  const { use100, metadataOnly, decompress, privileged, followRedirect, suspended, paused } = subscription;
  const { next_due_at: dueAt, oldest_queued_at: oldestQueuedAt } = row;
  return {
    id,
    feedId,
    feedName: row.feed_name,
    team: row.team || undefined,
    url,
    user,
    owner,
    use100,
    metadataOnly,
    decompress,
    privileged,
    followRedirect,
    suspended,
    paused,
    only: options.only ?? [],
    concurrency: options.concurrency,
    rateLimit: options.rateLimit,
    digest: options.digest ?? false,
    ...describeSecrets(subscription.secrets),
    signed: subscription.secrets.signingSecret !== undefined,
    replaying: Boolean(row.replaying),
    createdAt: timeText(row.created_at),
    health: healthOf(row),
    waiting: row.waiting,
    oldestWaitingSince: timeText(oldestQueuedAt),
    nextAttemptAt: heldAs(row) ? undefined : nextAttemptTime(dueAt, oldestQueuedAt, row.resumes_at, row.asked_until),
    deadLetters: row.dead_letters,
    lastAttempt: lastAttemptOf(row),
  };
}

export async function reportSubscription(db: Knex, id: number): Promise<SubscriptionReport> {
  const row = await reportOfSubscription(db, id);
  if (!row) throw noSuch('subscription', id);
  return toReport(row);
}

export async function reportSubscriptions(db: Knex, ids: number[]): Promise<SubscriptionReport[]> {
  const reports: SubscriptionReport[] = [];
  for await (const rows of reportsOf(db, ids)) reports.push(...rows.map(toReport));
  return reports;
}

export async function reportsNeedingAttention(db: Knex, member?: Identity): Promise<SubscriptionReport[]> {
  return reportSubscriptions(db, await visibleSubscriptionIds(db, member, { needsAttention: true }));
}

export async function clientCertificates(
  subscriptions: Subscriptions,
): Promise<{ owner: string; expiresAt: number }[]> {
  const found = [];
  for await (const page of subscriptions.pages()) {
    for (const { id, secrets } of page) {
      const end = describeSecrets(secrets).clientCertificate?.expiresAt;
      if (end !== undefined) found.push({ owner: `subscription ${id}`, expiresAt: Date.parse(end) });
    }
  }
  return found;
}

export const sumOf = (reports: readonly SubscriptionReport[], field: 'waiting' | 'deadLetters'): number =>
  reports.reduce((sum, report) => sum + report[field], 0);
