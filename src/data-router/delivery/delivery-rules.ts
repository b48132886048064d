import { nextSendAt } from '../../outbound/rate-limit.js';
import { isSuccess } from '../../outbound/retry-policy.js';
import { retryPolicyOf } from '../../outbound/settings.js';
import type { DataRouterSettings } from '../settings.js';
import type { Feed } from '../store/feeds.js';
import type { ExpiryReason } from '../store/log-records.js';
import type { Delivery } from '../store/queue.js';
import type { Subscription } from '../store/subscription-types.js';
import type { Limits } from './next-action.js';
import type { DeliveryPolicy } from './verdict.js';

/** How many deliveries are read ahead, and may await their commit, for each one that may be in flight. */
const WINDOW_PER_SLOT = 8;

export const policyOf = (settings: DataRouterSettings): DeliveryPolicy => ({
  ...retryPolicyOf(settings),
  releaseWaitMs: settings.deliveryReleaseWaitMs,
});

/** What a subscription, its feed and the server's settings mean for its deliveries. It never changes. */
export class DeliveryRules implements Limits {
  readonly isHeld: boolean;
  readonly isDeleted: boolean;
  readonly concurrency: number;
  readonly maxUnfinished: number;
  readonly policy: DeliveryPolicy;
  readonly #resumedAt: number;

  constructor(
    readonly subscription: Subscription,
    private readonly feed: Feed,
    private readonly settings: DataRouterSettings,
    now: number,
  ) {
    this.isHeld =
      subscription.paused || subscription.suspended || subscription.revoked || (feed.suspended && !feed.deleted);
    this.isDeleted = subscription.deleted || feed.deleted;
    this.concurrency = subscription.options.concurrency ?? settings.deliveryConcurrency;
    this.maxUnfinished = this.concurrency * WINDOW_PER_SLOT;
    this.policy = policyOf(settings);
    this.#resumedAt = Math.min(Math.max(subscription.resumedAt, feed.resumedAt), now);
  }

  /** Until the delivery is too old. `now` is the clock's time for expiry. */
  timeLeftMs({ queuedAt }: Delivery, now: number): number {
    const waitingSince = Math.max(queuedAt, this.#resumedAt);
    return waitingSince + this.settings.deliveryMaxAgeMs - now;
  }

  isAbandoned({ id }: Delivery): boolean {
    return this.subscription.deleted || (this.feed.deleted && id <= this.feed.abandonedUpTo);
  }

  /** Why the delivery is to be given up without another attempt, if it is. */
  reasonToGiveUp(delivery: Delivery, now: number): ExpiryReason | undefined {
    if (this.isAbandoned(delivery)) return 'other';
    const awaitsRelease = !this.isHeld && isSuccess(delivery.lastStatus ?? 0);
    return awaitsRelease && this.timeLeftMs(delivery, now) <= 0 ? 'retriesExhausted' : undefined;
  }

  /** When the rate limit allows the request after one that was allowed at `allowedAt` and made `now`. */
  nextSendAt(allowedAt: number, now: number): number {
    return nextSendAt(this.subscription.options.rateLimit, allowedAt, now);
  }
}
