import { EVERY_KEY } from '../../storage/notifier.js';
import type { Platform } from '../../storage/storage.js';
import { groupBy } from '../../support/collections.js';
import { DELIVERIES_DUE, DELIVERY_RELEASED, FEED_CHANGED, SUBSCRIPTION_CHANGED } from '../channels.js';
import { LISTS, subscriptionsWithDeliveries, type Delivery } from '../store/queue.js';
import type { JobServices } from './jobs.js';
import { SubscriptionWorker } from './subscription-worker.js';

/** Well under a third of a lease, so that two renewals may fail. */
const ROUND_MS = 3000;
const ROUNDS_BETWEEN_CHECKS = 10;

/** Keeps a worker running for every subscription that has deliveries, so that a slow one delays only itself. */
export class Dispatcher {
  readonly #running = new Map<number, { worker: SubscriptionWorker; ended: Promise<void> }>();
  /** Not claimed again until the next round, or every publish would cost every other node a write. */
  readonly #heldElsewhere = new Set<number>();
  /** Subscriptions that have had new deliveries since the last check. */
  readonly #recentlyUsed = new Set<number>();
  #rounds = 0;
  #isStopping = false;

  constructor(
    private readonly platform: Platform,
    private readonly services: JobServices,
  ) {}

  start(): void {
    const { notifier, tasks, health, clock } = this.platform;
    const workersAt = (key: string) => (key === EVERY_KEY ? this.#workers() : this.#workers(Number(key)));
    const roundNow = tasks.every('the delivery dispatcher', ROUND_MS, () => this.#round());
    notifier.subscribe(DELIVERIES_DUE, (key) => (key === EVERY_KEY ? roundNow() : this.#wake(Number(key))));
    notifier.subscribe(DELIVERY_RELEASED, (key) => workersAt(key).forEach((worker) => worker.fileReleased()));
    notifier.subscribe(SUBSCRIPTION_CHANGED, (key) => {
      // Missed notices are no reason to end every back-off. A worker finds a real change when it loads.
      for (const worker of workersAt(key)) {
        if (key === EVERY_KEY) worker.reload();
        else worker.subscriptionChanged();
      }
    });
    notifier.subscribe(FEED_CHANGED, (key) => {
      // A worker that is only starting may be loading this very feed.
      for (const worker of this.#workers())
        if (key === EVERY_KEY || worker.feedId === undefined || worker.feedId === Number(key)) worker.reload();
    });
    clock.onJump(() => this.#workers().forEach((worker) => worker.clockJumped()));
    health.watch('delivery', () =>
      this.#workers().some((worker) => worker.cannotUseStorage) ? 'cannot use storage' : undefined,
    );
  }

  /** Newly committed deliveries. A worker on this node takes them as they are; any other has to read them. */
  take(deliveries: readonly Delivery[]): void {
    for (const [id, ofOne] of groupBy(deliveries, (delivery) => delivery.subscriptionId)) {
      this.#recentlyUsed.add(id);
      if (!this.#running.get(id)?.worker.offer(ofOne)) this.platform.notifier.publish(DELIVERIES_DUE, String(id));
    }
  }

  /** Deliveries in flight get `graceMs` to finish. The rest stay queued for the next start. */
  async stop(graceMs: number): Promise<void> {
    const { sender, payloads, storage, logger } = this.services;
    this.#isStopping = true;
    const heldLeases = this.#running.size > 0;
    for (const worker of this.#workers()) worker.stop();
    const cutOff = setTimeout(() => {
      for (const worker of this.#workers()) worker.cancel();
      payloads.close();
    }, graceMs);
    await Promise.all([...this.#running.values()].map(({ ended }) => ended));
    clearTimeout(cutOff);
    sender.close();
    if (!heldLeases) return;
    await storage.leases.releaseAll().catch((error: unknown) => logger.warn({ err: error }, 'leases left to expire'));
  }

  /** All of them, or the one of that subscription if it is running. */
  #workers(subscriptionId?: number): SubscriptionWorker[] {
    const running = subscriptionId === undefined ? this.#running.values() : [this.#running.get(subscriptionId)];
    return [...running].flatMap((one) => one?.worker ?? []);
  }

  #wake(subscriptionId: number): void {
    this.#recentlyUsed.add(subscriptionId);
    this.#ensureWorker(subscriptionId)?.expectMore(['live', 'replay']);
  }

  #ensureWorker(subscriptionId: number): SubscriptionWorker | undefined {
    const running = this.#running.get(subscriptionId);
    if (running || this.#isStopping || this.#heldElsewhere.has(subscriptionId)) return running?.worker;
    const worker = new SubscriptionWorker(subscriptionId, this.services);
    const ended = worker.run().then(() => {
      this.#running.delete(subscriptionId);
      if (worker.isHeldElsewhere) this.#heldElsewhere.add(subscriptionId);
    });
    this.#running.set(subscriptionId, { worker, ended });
    return worker;
  }

  /** Renews the leases, and finds the work that a restart, or another node's death, left without a worker. */
  async #round(): Promise<void> {
    await Promise.all(this.#workers().map((worker) => worker.renewLease()));
    this.#heldElsewhere.clear();
    const withDeliveries = new Set(await subscriptionsWithDeliveries(this.platform.db.read));
    if (++this.#rounds % ROUNDS_BETWEEN_CHECKS === 0) this.#checkWorkers(withDeliveries);
    for (const id of withDeliveries) this.#ensureWorker(id);
  }

  /** Ends the workers that have had nothing to do. The others read again, which makes up for a notice that was lost. */
  #checkWorkers(withDeliveries: Set<number>): void {
    for (const [id, { worker }] of this.#running) {
      if (withDeliveries.has(id)) worker.expectMore(LISTS);
      else if (!this.#recentlyUsed.has(id) && worker.isIdle) worker.stop();
    }
    this.#recentlyUsed.clear();
  }
}
