// What a worker does with one delivery. Each job resolves to the delivery's next due time, or to nothing if it has none.
import { setTimeout as delay } from 'node:timers/promises';
import type { EndpointHealth } from '../../outbound/endpoint-health.js';
import { NO_ANSWER } from '../../outbound/sender.js';
import { BodyMissing } from '../../storage/body-store.js';
import { andThen, type Awaitable } from '../../support/awaitable.js';
import { present } from '../../support/collections.js';
import { errorMessage } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import type { Pacer } from '../../support/pacer.js';
import type { DataRouterSettings } from '../settings.js';
import type { StoredFile } from '../store/files.js';
import type { Outcome, Verdict } from '../store/outcomes.js';
import { DUE_AT, type Delivery } from '../store/queue.js';
import type { DeliveryRules } from './delivery-rules.js';
import type { Outcomes } from './outcomes.js';
import type { LeaseTerm } from '../../outbound/queue-lease.js';
import type { DeliveryAttempt, Subscriber, SubscriberServices } from './subscriber.js';
import { judge } from './verdict.js';
import type { WorkerStorage } from './worker-storage.js';

export const STORAGE_RETRY_MS = 500;

export interface JobServices extends SubscriberServices {
  settings: DataRouterSettings;
  logger: Logger;
  storage: WorkerStorage;
  outcomes: Outcomes;
  pacer: Pacer;
}

export interface Job {
  delivery: Delivery;
  rules: DeliveryRules;
  subscriber: Subscriber;
  signal: AbortSignal;
  /** Nothing goes out after it has ended. */
  term: LeaseTerm;
  /** False if anything has changed since the job was made. */
  mayStart(): boolean;
  /** Whether the subscription has changed since the job was made. */
  isOutdated(): boolean;
  health(): EndpointHealth;
  /** Frees the job's place among those in flight, and says what it has shown of the subscriber. */
  onSent(health?: EndpointHealth): void;
  onStorageUsed(): void;
  onStorageFailure(error: unknown): void;
}

/** While storage is away the outcome waits here, so that the file is not sent a second time. */
async function record(job: Job, outcome: Outcome, { outcomes }: JobServices): Promise<void> {
  for (;;) {
    try {
      const heldLease = await outcomes.record(outcome);
      if (!heldLease) job.term.end();
      return job.onStorageUsed();
    } catch (error) {
      job.onStorageFailure(error);
      if (job.signal.aborted) throw error;
      await delay(STORAGE_RETRY_MS);
    }
  }
}

function outcomeOf(job: Job, file: StoredFile, attempts: DeliveryAttempt[], verdict: Verdict): Outcome {
  const url = attempts.at(-1)?.url ?? job.subscriber.urlOf(file);
  return { delivery: job.delivery, subscription: job.rules.subscription, file, url, attempts, verdict };
}

/** Undefined if the subscriber released it a moment ago. After a failover the row may also be another feed's. */
function loadFile({ delivery, rules }: Job, { storage }: JobServices): Awaitable<StoredFile | undefined> {
  const { feedId } = rules.subscription;
  return andThen(storage.loadFile(feedId, delivery.publishId), (file) => (file?.feedId === feedId ? file : undefined));
}

export async function giveUpDelivery(job: Job, services: JobServices): Promise<undefined> {
  const { delivery, rules } = job;
  job.onSent();
  const reason = rules.reasonToGiveUp(delivery, services.clock.nowForExpiry()) ?? 'retriesExhausted';
  await services.pacer.turn(rules.subscription.feedId);
  const file = await loadFile(job, services);
  if (!file) return;
  if (!rules.isDeleted)
    services.logger.warn(
      { subscriptionId: delivery.subscriptionId, publishId: file.publishId, reason },
      'file given up',
    );
  await record(job, outcomeOf(job, file, [], { kind: 'givenUp', reason }), services);
}

/** A body that cannot be read is our own fault, which must not count against the subscriber. */
function send(job: Job, file: StoredFile): Promise<{ attempts: DeliveryAttempt[]; isBodyLost?: boolean }> {
  return job.subscriber.send(file, { signal: job.signal, maySend: job.term.holds }).then(
    (attempts) => ({ attempts }),
    (cause: unknown) => {
      const attempt = { url: job.subscriber.urlOf(file), status: NO_ANSWER, durationMs: 0, error: errorMessage(cause) };
      return { attempts: [attempt], isBodyLost: cause instanceof BodyMissing };
    },
  );
}

export async function tryDelivery(job: Job, services: JobServices): Promise<number | undefined> {
  const { delivery, rules } = job;
  const { subscription } = rules;
  const { clock, logger, storage } = services;
  await services.pacer.turn(subscription.feedId);
  if (!job.mayStart()) return delivery.dueAt;
  const file = await loadFile(job, services);
  if (!file) return undefined;

  const { attempts, isBodyLost } = await send(job, file);
  const attempt = present(attempts.at(-1));
  // We broke it off ourselves, so it stays queued as it was.
  if (attempt.status === NO_ANSWER && (job.signal.aborted || !job.term.holds())) return delivery.dueAt;

  const isOutdated = job.isOutdated();
  const timeLeftMs = rules.timeLeftMs(delivery, clock.nowForExpiry());
  const tried = {
    delivery,
    attempt,
    method: file.method,
    isPrivileged: subscription.privileged,
    timeLeftMs,
    isOutdated,
  };
  const before = job.health();
  const judged = judge(tried, before, rules.policy, clock.now(), Math.random());
  const verdict: Verdict = isBodyLost ? { kind: 'givenUp', reason: 'other' } : judged.verdict;
  job.onSent(judged.health);

  const startsBackOff = judged.health.failedRounds > before.failedRounds;
  const failsAlone = attempt.status >= 500 || attempt.failure === 'broken';
  const failsFirstTime = verdict.kind === 'again' && delivery.attempts === 0 && failsAlone;
  if (verdict.kind === 'givenUp' || startsBackOff || failsFirstTime) {
    const facts = {
      subscriptionId: subscription.id,
      publishId: file.publishId,
      status: attempt.status,
      error: attempt.error,
    };
    logger.warn(facts, verdict.kind === 'givenUp' ? 'file given up' : 'delivery failed');
  }

  await record(job, outcomeOf(job, file, attempts, verdict), services);
  if (verdict.kind !== 'again') return undefined;
  // A change ends every back-off, and this one may have been written just after it.
  if (!isOutdated && job.isOutdated()) await storage.retryFailedNow(subscription);
  // After any change the row is read again at once, since its feed may be gone.
  return job.mayStart() ? verdict.dueAt : DUE_AT.retryNow;
}
