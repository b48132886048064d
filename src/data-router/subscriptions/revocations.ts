import { ACCESS_CHANGED, type Access } from '../../http/access.js';
import { applyChange } from '../../storage/change.js';
import { EVERY_KEY } from '../../storage/notifier.js';
import type { Platform } from '../../storage/storage.js';
import { distinct, present } from '../../support/collections.js';
import { MINUTE_MS } from '../../support/units.js';
import type { Feeds } from '../store/feed-cache.js';
import { feedScope } from '../store/feeds.js';
import { dependentSubscriptions, setRevoked, type Dependent, type DependentFilter } from '../store/revocations.js';

/** A membership expires without a notice, so a feed's review is only trusted for this long. */
const REVIEW_LASTS_MS = 1000;
const MAX_HOLDERS = 200;

/**
 * Keeps each subscription's `revoked` in line with its right to subscribe. The flag is stored, so that the statement
 * that queues a file passes a revoked subscription by, and so that lists can show it.
 */
export class Revocations {
  readonly #reviews = new Map<number, { ended: Promise<void> | undefined; startedAt: number }>();
  /** The identities and teams whose rights have changed since the last background review. */
  #changed = new Set([EVERY_KEY]);
  #accessVersion = 0;

  constructor(
    private readonly platform: Platform,
    private readonly access: Access,
    private readonly feeds: Feeds,
  ) {}

  start(): void {
    const { notifier, tasks } = this.platform;
    let allReviewedAt = performance.now();
    // In the other modes the first run clears what `--auth teams` has left, and no later one has work.
    const reviewSoon = tasks.every('the review of subscriptions', MINUTE_MS, async () => {
      const holders = [...this.#changed];
      const isDue = this.access.mode === 'teams' && performance.now() - allReviewedAt >= MINUTE_MS;
      const isForAll = isDue || this.#changed.has(EVERY_KEY) || holders.length > MAX_HOLDERS;
      if (!isForAll && holders.length === 0) return;
      this.#changed = new Set();
      if (isForAll) allReviewedAt = performance.now();
      await this.#review(isForAll ? 'all' : { holders }).catch((error: unknown) => {
        this.#changed.add(EVERY_KEY);
        throw error;
      });
    });
    if (this.access.mode !== 'teams') return;
    notifier.subscribe(ACCESS_CHANGED, (key) => {
      this.#accessVersion++;
      this.#reviews.clear();
      this.#changed.add(key);
      reviewSoon();
    });
  }

  /** Await it before a feed's files are queued or sent. It gives a promise only if the flags may be out of date. */
  ensureCurrent(feedId: number): Promise<void> | undefined {
    if (this.access.mode !== 'teams') return undefined;
    const earlier = this.#reviews.get(feedId);
    if (earlier && (earlier.ended || performance.now() - earlier.startedAt < REVIEW_LASTS_MS)) return earlier.ended;
    const review = {
      startedAt: performance.now(),
      ended: this.#review({ feedId }).then(
        () => void (review.ended = undefined),
        (error: unknown) => {
          this.#reviews.delete(feedId);
          throw error;
        },
      ) as Promise<void> | undefined,
    };
    this.#reviews.set(feedId, review);
    return review.ended;
  }

  async #review(filter: DependentFilter): Promise<void> {
    for await (const page of dependentSubscriptions(this.platform.db.read, filter)) {
      while (!(await this.#correct(page)));
    }
  }

  /** Resolves to false if rights changed meanwhile, so that an old answer never overwrites a newer one. */
  async #correct(subscriptions: Dependent[]): Promise<boolean> {
    const { platform } = this;
    const accessVersion = this.#accessVersion;
    const wrong: Dependent[] = [];
    for (const one of subscriptions) {
      const hasRight = await this.access.teams.maySubscribe(one, present(await this.feeds.find(one.feedId)));
      if (hasRight === one.revoked) wrong.push(one);
    }
    if (wrong.length === 0) return true;
    const changed = await applyChange(
      platform,
      async (change) => {
        if (accessVersion !== this.#accessVersion) return undefined;
        const changedHere: Dependent[] = [];
        for (const one of wrong) {
          if (await setRevoked(change, one.id, !one.revoked, platform.clock.now())) changedHere.push(one);
        }
        return changedHere;
      },
      distinct(wrong.map(({ feedId }) => feedScope(feedId))),
    );
    for (const { id, feedId, team, revoked } of changed ?? []) {
      const message = revoked ? 'a subscription has its right again' : 'a subscription has lost its right to the feed';
      platform.logger.warn({ subscriptionId: id, feedId, team }, message);
    }
    return changed !== undefined;
  }
}
