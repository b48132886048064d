// Tells "this item fails" from "this endpoint is down", and says when the endpoint may next be sent anything.
import { retryDelayMs, type AttemptResult, type RetryPolicy } from './retry-policy.js';

/** How many items in a row must be refused, or find the endpoint unavailable, before that is held against the endpoint. */
export const RUN_LENGTH = 3;

export interface EndpointHealth {
  /** Items refused since the endpoint last handled one. */
  refusals: number;
  /** Items that found it unavailable since then. */
  outages: number;
  /** Back-offs since then. While it is above zero, one item at a time probes the endpoint. */
  failedRounds: number;
  resumesAt: number;
  /** The end of the wait that the endpoint itself asked for, and that wait's length. */
  askedUntil: number;
  askedMs: number;
}

export const HEALTHY: EndpointHealth = {
  refusals: 0,
  outages: 0,
  failedRounds: 0,
  resumesAt: 0,
  askedUntil: 0,
  askedMs: 0,
};

export interface Evidence {
  result: AttemptResult;
  /** The item met the same result the last time, so it may be failing for a reason of its own. */
  isRepeat: boolean;
  /** From `Retry-After`. */
  askedMs: number;
}

/** During a run, a refusal is the endpoint's fault, and the item is kept. */
export const isRefusingEverything = ({ refusals }: EndpointHealth): boolean => refusals >= RUN_LENGTH;

function backedOff(health: EndpointHealth, policy: RetryPolicy, now: number, random: number): EndpointHealth {
  // Attempts that were in flight together fail together, and count as one.
  if (now < health.resumesAt) return health;
  const failedRounds = health.failedRounds + 1;
  return { ...health, failedRounds, resumesAt: now + retryDelayMs(failedRounds, policy, random) };
}

export function healthAfter(
  before: EndpointHealth,
  { result, isRepeat, askedMs }: Evidence,
  policy: RetryPolicy,
  now: number,
  random: number,
): EndpointHealth {
  const mayAsk = result === 'failed' || result === 'unavailable' || result === 'down';
  const asksForLonger = mayAsk && askedMs > 0 && now + askedMs > before.askedUntil;
  const health = asksForLonger ? { ...before, askedUntil: now + askedMs, askedMs } : before;
  switch (result) {
    case 'accepted':
    case 'rejected':
    case 'failed':
      // A wait that it asked for still holds.
      return now < health.askedUntil ? { ...HEALTHY, askedUntil: health.askedUntil, askedMs: health.askedMs } : HEALTHY;
    case 'down':
      return backedOff(health, policy, now, random);
    case 'refused': {
      // A repeat counts too, since each refusal before the run makes a dead letter.
      const refusals = Math.min(health.refusals + 1, RUN_LENGTH);
      const counted = { ...health, refusals };
      return refusals < RUN_LENGTH || isRepeat ? counted : backedOff(counted, policy, now, random);
    }
    case 'unavailable': {
      if (isRepeat) return health;
      const outages = Math.min(health.outages + 1, RUN_LENGTH);
      const counted = { ...health, outages };
      return outages < RUN_LENGTH ? counted : backedOff(counted, policy, now, random);
    }
  }
}

/** After the clock has gone back, or the limit was lowered, a stored wait may be longer than any that we would set. */
export const withinLimits = (health: EndpointHealth, policy: RetryPolicy, now: number): EndpointHealth => ({
  ...health,
  resumesAt: Math.min(health.resumesAt, now + policy.maxMs),
  askedUntil: Math.min(health.askedUntil, now + health.askedMs),
});
