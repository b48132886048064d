import { present } from '../../support/collections.js';
import type { Subscription } from '../store/subscriptions.js';
import type { RetrySettings } from '../settings.js';
import type { Attempt } from './courier.js';
import type { FileInfo } from '../store/files.js';
import type { Verdict } from './outcomes.js';
import { isRetryable, isSuccess, retryAfterMs, retryDelayMs } from './policy.js';
import type { Delivery } from '../store/queue.js';

export interface Try {
  delivery: Delivery;
  subscription: Subscription;
  file: FileInfo;
  attempts: Attempt[];
  /** The subscription changed while the request was in flight, so a failure says nothing about it as it is now. */
  outdated: boolean;
}

/** What becomes of a file after a try. */
export function judge(attempted: Try, settings: RetrySettings, now: number, random: number): Verdict {
  const { delivery, subscription, file } = attempted;
  const { status, retryAfter, bodyIsLost } = present(attempted.attempts.at(-1));
  if (isSuccess(status)) {
    const awaitsRelease = subscription.privileged && file.method === 'PUT';
    return awaitsRelease ? { kind: 'again', dueAt: now + settings.deliveryReleaseWaitMs } : { kind: 'delivered' };
  }
  if (bodyIsLost) return { kind: 'givenUp', reason: 'other' };
  if (attempted.outdated) return { kind: 'again', dueAt: now };
  if (!isRetryable(status)) return { kind: 'givenUp', reason: 'notRetryable' };
  if (now - delivery.queued_at >= settings.deliveryMaxAgeMs) return { kind: 'givenUp', reason: 'retriesExhausted' };
  // The file backs off on its own as well, so that one bad file pauses a healthy subscription ever more rarely.
  const delayMs = Math.max(
    retryDelayMs(delivery.attempts + 1, settings, random),
    retryAfterMs(retryAfter, settings, now),
  );
  return { kind: 'again', dueAt: now + delayMs };
}
