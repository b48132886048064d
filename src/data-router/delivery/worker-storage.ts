import { BatchedReads } from '../../storage/batched-reads.js';
import type { Platform } from '../../storage/storage.js';
import { groupBy, present } from '../../support/collections.js';
import type { Feeds } from '../store/feed-cache.js';
import { feedScope, type Feed } from '../store/feeds.js';
import type { Files, StoredFile } from '../store/files.js';
import type { Leases } from '../../outbound/store/leases.js';
import * as queue from '../store/queue.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Subscription } from '../store/subscription-types.js';
import type { Revocations } from '../subscriptions/revocations.js';
import type { DeliveryPolicy } from './verdict.js';

const REQUESTS_PER_QUERY = 32;

/**
 * What the workers read and write, apart from outcomes. Each kind of read takes one connection, so that thousands of
 * workers cannot keep a request from reading. Feeds take turns.
 */
export class WorkerStorage {
  readonly #queueReads = new BatchedReads(REQUESTS_PER_QUERY, async (reads: queue.QueueRead[]) => {
    const found = groupBy(await queue.nextDeliveries(this.platform.db.read, reads), (one) => one.subscriptionId);
    return ({ subscriptionId }) => found.get(subscriptionId) ?? [];
  });
  readonly #fileReads = new BatchedReads(REQUESTS_PER_QUERY, async (publishIds: string[]) => {
    const found = await this.files.readAll(publishIds);
    return (publishId) => found.find((file) => file.publishId === publishId);
  });
  readonly #waitChecks = new BatchedReads(REQUESTS_PER_QUERY, async (checks: queue.WaitCheck[]) => {
    const found = await queue.subscriptionsDueTooLate(this.platform.db.read, checks);
    return ({ subscriptionId }) => found.includes(subscriptionId);
  });

  constructor(
    private readonly platform: Platform,
    private readonly catalog: { feeds: Feeds; subscriptions: Subscriptions; revocations: Revocations },
    private readonly files: Files,
    readonly leases: Leases,
  ) {}

  async subscriptionWithFeed(id: number): Promise<{ subscription: Subscription; feed: Feed } | undefined> {
    const before = await this.catalog.subscriptions.find(id);
    if (before) await this.catalog.revocations.ensureCurrent(before.feedId);
    const subscription = await this.catalog.subscriptions.find(id);
    return subscription && { subscription, feed: present(await this.catalog.feeds.find(subscription.feedId)) };
  }

  nextDeliveries(feedId: number, read: queue.QueueRead): Promise<queue.Delivery[]> {
    return this.#queueReads.read(feedId, read);
  }

  loadFile(feedId: number, publishId: string): StoredFile | Promise<StoredFile | undefined> {
    return this.files.recent(publishId) ?? this.#fileReads.read(feedId, publishId);
  }

  retryFailedNow({ id, feedId }: Subscription): Promise<void> {
    return this.platform.db.write((trx) => queue.retryFailedNow(trx, id), [feedScope(feedId)]);
  }

  /** No wait may be longer than its limit, whatever the clock said when it was set. */
  async limitWaits({ id, feedId }: Subscription, { maxMs, releaseWaitMs }: DeliveryPolicy): Promise<void> {
    const { db, clock } = this.platform;
    const latest = () => ({ failed: clock.now() + maxMs, awaitingRelease: clock.now() + releaseWaitMs });
    if (await this.#waitChecks.read(feedId, { subscriptionId: id, latest: latest() }))
      await db.write((trx) => queue.retryThoseDueTooLate(trx, id, latest()), [feedScope(feedId)]);
  }
}
