import { EVERY_KEY } from '../../storage/notifier.js';
import { sweepIntervalMs } from '../../support/chores.js';
import { groupBy } from '../../support/collections.js';
import { DELIVERIES_DUE, FEED_CHANGED, SUBSCRIPTION_CHANGED } from '../channels.js';
import { Lane, type LaneServices } from './lane.js';
import { RENEW_EVERY_MS } from '../store/leases.js';
import { deliveriesAfter, subscriptionsWithDeliveries, type Delivery } from '../store/queue.js';

const EXPIRY_PAGE = 500;

/** Keeps a lane running for every subscription that has deliveries, so that a slow one delays only itself. */
export class Dispatcher {
  readonly #lanes = new Map<number, { lane: Lane; ended: Promise<void> }>();
  /** Not claimed again until the next round, or every publish would cost every other node a write. */
  readonly #heldElsewhere = new Set<number>();
  #expiryCursor = 0;
  #stopping = false;

  constructor(private readonly services: LaneServices) {}

  start(): void {
    const { notifier, chores, health } = this.services.platform;
    notifier.subscribe(DELIVERIES_DUE, (id) => {
      for (const lane of id === EVERY_KEY ? this.#allLanes() : [this.#laneFor(Number(id))]) lane?.queueChanged();
    });
    notifier.subscribe(SUBSCRIPTION_CHANGED, (id) => {
      // A real change has ended the stored back-off already. Missed notices are no reason to end every other.
      if (id === EVERY_KEY) for (const lane of this.#allLanes()) lane.readAgain();
      else this.#lanes.get(Number(id))?.lane.subscriptionChanged();
    });
    notifier.subscribe(FEED_CHANGED, (id) => {
      // A lane that is only starting may be reading this very feed.
      for (const lane of this.#allLanes())
        if (id === EVERY_KEY || (lane.feedId ?? Number(id)) === Number(id)) lane.readAgain();
    });
    health.watch('delivery', () => (this.#allLanes().some((lane) => lane.failing) ? 'cannot use storage' : undefined));
    chores.every('the delivery dispatcher', RENEW_EVERY_MS, () => this.#renewAndAdopt());
    const expiryIntervalMs = sweepIntervalMs(this.services.settings.deliveryMaxAgeMs, 5000);
    chores.every('delivery expiry', expiryIntervalMs, () => this.#expireSome());
  }

  /** Newly committed deliveries. A lane on this node takes them as they are; any other has to read them. */
  take(deliveries: readonly Delivery[]): void {
    for (const [id, ofOne] of groupBy(deliveries, (delivery) => delivery.subscription_id)) {
      const lane = this.#lanes.get(id)?.lane;
      if (lane?.holdsLease) lane.offer(ofOne);
      else this.services.platform.notifier.publish(DELIVERIES_DUE, String(id));
    }
  }

  /** Deliveries in flight get `graceMs` to finish. The rest stay queued for the next start. */
  async stop(graceMs: number): Promise<void> {
    const { courier, leases, platform } = this.services;
    this.#stopping = true;
    const heldLeases = this.#lanes.size > 0;
    for (const lane of this.#allLanes()) lane.stop();
    let closed: Promise<void> | undefined;
    const cutOff = setTimeout(() => {
      for (const lane of this.#allLanes()) lane.cancel();
      closed = courier.close();
    }, graceMs);
    await Promise.all([...this.#lanes.values()].map(({ ended }) => ended));
    clearTimeout(cutOff);
    await (closed ?? courier.close());
    if (!heldLeases) return;
    await leases.releaseAll().catch((error: unknown) => platform.logger.warn({ err: error }, 'leases left to expire'));
  }

  #allLanes(): Lane[] {
    return [...this.#lanes.values()].map(({ lane }) => lane);
  }

  #laneFor(subscriptionId: number): Lane | undefined {
    const running = this.#lanes.get(subscriptionId);
    if (running || this.#stopping || this.#heldElsewhere.has(subscriptionId)) return running?.lane;
    const lane = new Lane(subscriptionId, this.services);
    const ended = lane.run().then(() => {
      this.#lanes.delete(subscriptionId);
      if (lane.isHeldElsewhere) this.#heldElsewhere.add(subscriptionId);
    });
    this.#lanes.set(subscriptionId, { lane, ended });
    return lane;
  }

  /** Adopting finds the work that a restart, or another node's death, left without a lane. */
  async #renewAndAdopt(): Promise<void> {
    await Promise.all(this.#allLanes().map((lane) => lane.renewLease()));
    this.#heldElsewhere.clear();
    for (const id of await subscriptionsWithDeliveries(this.services.platform.db.read)) this.#laneFor(id);
  }

  /** Ids rise with the time of queueing, so the walk ends at the first delivery that is young enough. */
  async #expireSome(): Promise<boolean> {
    const { platform, settings } = this.services;
    const cutoff = Date.now() - settings.deliveryMaxAgeMs;
    const page = await deliveriesAfter(platform.db.read, this.#expiryCursor, EXPIRY_PAGE);
    const expired = page.filter((delivery) => delivery.queued_at <= cutoff);
    for (const [subscriptionId, deliveries] of groupBy(expired, (delivery) => delivery.subscription_id)) {
      await this.#laneFor(subscriptionId)?.giveUp(deliveries, 'retriesExhausted');
    }
    this.#expiryCursor = expired[EXPIRY_PAGE - 1]?.id ?? 0;
    return this.#expiryCursor > 0;
  }
}
