import type { Platform } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import { FairQueue } from '../../support/fair-queue.js';
import type { Feeds } from '../store/feed-cache.js';
import { feedScope, type Feed } from '../store/feeds.js';
import type { Files, StoredFile } from '../store/files.js';
import type { Leases } from '../store/leases.js';
import * as queue from '../store/queue.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Subscription } from '../store/subscriptions.js';
import type { DeliveryPolicy } from './verdict.js';

/** Fewer than storage has connections, so that thousands of workers cannot keep a request from reading. */
const READS_AT_ONCE = 3;

/** What the workers read and write, apart from outcomes. Feeds take turns for the reads. */
export class WorkerStorage {
  readonly #reads = new FairQueue(READS_AT_ONCE);

  constructor(
    private readonly platform: Platform,
    private readonly catalog: { feeds: Feeds; subscriptions: Subscriptions },
    private readonly files: Files,
    readonly leases: Leases,
  ) {}

  async subscriptionWithFeed(id: number): Promise<{ subscription: Subscription; feed: Feed } | undefined> {
    const subscription = await this.catalog.subscriptions.find(id);
    return subscription && { subscription, feed: present(await this.catalog.feeds.find(subscription.feedId)) };
  }

  nextDeliveries(feedId: number, id: number, lists: readonly queue.ListName[], except: number[], limit: number) {
    return this.#reads.run(String(feedId), () => queue.nextDeliveries(this.platform.db.read, id, lists, except, limit));
  }

  loadFile(feedId: number, publishId: string): StoredFile | Promise<StoredFile | undefined> {
    return this.files.recent(publishId) ?? this.#reads.run(String(feedId), () => this.files.read(publishId));
  }

  retryFailedNow({ id, feedId }: Subscription): Promise<void> {
    return this.platform.db.write((trx) => queue.retryFailedNow(trx, id), [feedScope(feedId)]);
  }

  /** No wait may be longer than its limit, whatever the clock said when it was set. */
  async limitWaits({ id, feedId }: Subscription, { maxMs, releaseWaitMs }: DeliveryPolicy): Promise<void> {
    const { db, clock } = this.platform;
    const latest = () => ({ failed: clock.now() + maxMs, awaitingRelease: clock.now() + releaseWaitMs });
    if (await this.#reads.run(String(feedId), () => queue.isAnyDueTooLate(db.read, id, latest())))
      await db.write((trx) => queue.retryThoseDueTooLate(trx, id, latest()), [feedScope(feedId)]);
  }
}
