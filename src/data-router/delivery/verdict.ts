// What becomes of a file after a try, and what the try says about its subscriber. These are pure functions.
import { healthAfter, isRefusingEverything, type EndpointHealth } from '../../outbound/endpoint-health.js';
import { resultOf, retryAfterMs, retryDelayMs, type RetryPolicy } from '../../outbound/retry-policy.js';
import { NO_ANSWER, type Attempt } from '../../outbound/sender.js';
import type { Verdict } from '../store/outcomes.js';
import { DUE_AT, type Delivery } from '../store/queue.js';

export interface DeliveryPolicy extends RetryPolicy {
  releaseWaitMs: number;
}

export interface Try {
  delivery: Pick<Delivery, 'attempts' | 'lastStatus'>;
  method: 'PUT' | 'DELETE';
  /** The last of its requests. */
  attempt: Pick<Attempt, 'status' | 'failure' | 'retryAfter'>;
  isPrivileged: boolean;
  /** Until it is too old. Zero or less if it is. */
  timeLeftMs: number;
  /** The subscription changed while the request was in flight, so a failure says nothing about it as it is now. */
  isOutdated: boolean;
}

export interface Judgement {
  verdict: Verdict;
  health: EndpointHealth;
}

const lastResultOf = ({ lastStatus: status }: Try['delivery']) =>
  status === null ? undefined : resultOf({ status, failure: status === NO_ANSWER ? 'broken' : undefined });

function nextHealth(tried: Try, health: EndpointHealth, policy: RetryPolicy, now: number, random: number) {
  const { attempt } = tried;
  // Many subscribers answer so to the retraction of a name that they do not have, or to every retraction.
  if (tried.isOutdated || (tried.method === 'DELETE' && (attempt.status === 404 || attempt.status === 405)))
    return health;
  const result = resultOf(attempt);
  const isRepeat = result === lastResultOf(tried.delivery);
  return healthAfter(
    health,
    { result, isRepeat, askedMs: retryAfterMs(attempt.retryAfter, policy, now) },
    policy,
    now,
    random,
  );
}

function verdictOf(tried: Try, health: EndpointHealth, policy: DeliveryPolicy, now: number, random: number): Verdict {
  const result = resultOf(tried.attempt);
  if (result === 'accepted') {
    const awaitsRelease = tried.isPrivileged && tried.method === 'PUT';
    return awaitsRelease ? { kind: 'again', dueAt: now + policy.releaseWaitMs } : { kind: 'delivered' };
  }
  if (tried.isOutdated) return { kind: 'again', dueAt: DUE_AT.retryNow };
  if (result === 'rejected' || (result === 'refused' && !isRefusingEverything(health)))
    return { kind: 'givenUp', reason: 'notRetryable' };
  if (tried.timeLeftMs <= 0) return { kind: 'givenUp', reason: 'retriesExhausted' };
  const delayMs = retryDelayMs(tried.delivery.attempts + 1, policy, random);
  return { kind: 'again', dueAt: now + Math.min(delayMs, tried.timeLeftMs) };
}

/** `health` is the subscriber's before this try. `random` lies in [0, 1). */
export const judge = (
  tried: Try,
  health: EndpointHealth,
  policy: DeliveryPolicy,
  now: number,
  random: number,
): Judgement => ({
  verdict: verdictOf(tried, health, policy, now, random),
  health: nextHealth(tried, health, policy, now, random),
});
