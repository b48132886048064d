import { isSuccess } from '../../outbound/retry-policy.js';
import type { Platform } from '../../storage/storage.js';
import { distinct } from '../../support/collections.js';
import { expose } from '../../support/metrics.js';
import type { Pacer } from '../../support/pacer.js';
import { DELIVERIES_DUE, DELIVERY_RELEASED } from '../channels.js';
import { feedScope } from '../store/feeds.js';
import type { Files } from '../store/files.js';
import { planOutcomes, releaseDelivery, type AfterRemoval, type Outcome } from '../store/outcomes.js';
import type { Subscription } from '../store/subscription-types.js';

/** Sending is faster than recording when a feed has many subscriptions, and what waits to be recorded takes memory. */
const MAX_UNRECORDED_PER_FEED = 2000;

/** Records what became of deliveries, and does what follows from it. */
export class Outcomes {
  readonly #store: (outcome: Outcome) => Promise<boolean | Promise<boolean>>;
  readonly #unrecordedByFeed = new Map<number, number>();
  readonly #counts = { delivered: 0, failed: 0, given_up: 0 };

  constructor(
    private readonly platform: Platform,
    private readonly files: Files,
    private readonly pacer: Pacer,
    leaseHolder: string,
  ) {
    this.#store = platform.db.batch(
      (reader, outcomes: Outcome[]) => {
        const { statements, read } = planOutcomes(reader, leaseHolder, outcomes, platform.clock.now());
        return { statements, afterCommit: (rows) => this.#afterCommit(outcomes, read(rows)) };
      },
      { maxItems: 1000, scopeOf: ({ file }) => feedScope(file.feedId), rowsOf: () => 3 },
    );
    expose(platform.metrics, 'trunkline_deliveries_total', 'Tries and their results.', ['outcome'], () =>
      Object.entries(this.#counts).map(([outcome, count]) => [count, { outcome }]),
    );
  }

  /** Resolves to whether it was recorded, which it is not if this node has lost the lease. */
  async record(outcome: Outcome): Promise<boolean> {
    this.#countUnrecorded(outcome.file.feedId, 1);
    try {
      return await this.#store(outcome);
    } finally {
      this.#countUnrecorded(outcome.file.feedId, -1);
    }
  }

  /** A privileged subscriber is done with a file. False if the subscription does not hold it. */
  async release({ id, feedId }: Subscription, publishId: string): Promise<boolean> {
    const removal = await this.platform.db.write((trx) => releaseDelivery(trx, id, publishId), [feedScope(feedId)]);
    if (!removal) return false;
    this.platform.notifier.publish(DELIVERY_RELEASED, String(id));
    await this.#afterRemoval(removal);
    return true;
  }

  #countUnrecorded(feedId: number, change: number): void {
    const count = (this.#unrecordedByFeed.get(feedId) ?? 0) + change;
    if (count === 0) this.#unrecordedByFeed.delete(feedId);
    else this.#unrecordedByFeed.set(feedId, count);
    if (count >= MAX_UNRECORDED_PER_FEED) this.pacer.pause(feedId);
    else this.pacer.resume(feedId);
  }

  #afterCommit(outcomes: Outcome[], removal: AfterRemoval & { wasHeld(subscriptionId: number): boolean }) {
    for (const { verdict, attempts } of outcomes) {
      const wasTaken = isSuccess(attempts.at(-1)?.status ?? 0);
      this.#counts[verdict.kind === 'givenUp' ? 'given_up' : wasTaken ? 'delivered' : 'failed']++;
    }
    const removing = this.#afterRemoval(removal);
    // Waiting keeps the removals from falling ever further behind, and lets a server that is stopping finish them.
    const hasBodies = removal.deletedFiles.some((file) => file.body_key !== null);
    return outcomes.map(({ subscription }) => {
      const wasRecorded = removal.wasHeld(subscription.id);
      return hasBodies ? removing.then(() => wasRecorded) : wasRecorded;
    });
  }

  #afterRemoval({ unblocked, deletedFiles }: AfterRemoval): Promise<void> {
    for (const id of distinct(unblocked)) this.platform.notifier.publish(DELIVERIES_DUE, String(id));
    return this.files.forget(deletedFiles);
  }
}
