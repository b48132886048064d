import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type { Platform } from '../../storage/storage.js';
import { Alarm } from '../../support/alarm.js';
import { present } from '../../support/collections.js';
import type { ExpiryReason } from '../logs/records.js';
import type { Feeds } from '../store/feed-cache.js';
import type { Subscription } from '../store/subscriptions.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { DataRouterSettings } from '../settings.js';
import { Route, type Courier } from './courier.js';
import type { Files } from '../store/files.js';
import type { Leases } from '../store/leases.js';
import type { Outcome, Outcomes } from './outcomes.js';
import { BackOff, isRetryable, retryAfterMs } from './policy.js';
import { anyDeliveries, endBackOff, nextDeliveries, type Delivery } from '../store/queue.js';
import { judge } from './verdict.js';
import { Window } from './window.js';

const IDLE_EXIT_MS = 30_000;
const STORAGE_RETRY_MS = 500;
const GIVE_UP_PAGE = 500;

/** How many deliveries are read ahead, and may await their commit, for each one that may be in flight. */
const WINDOW_PER_SLOT = 8;

export interface LaneServices {
  platform: Platform;
  settings: DataRouterSettings;
  feeds: Feeds;
  subscriptions: Subscriptions;
  files: Files;
  leases: Leases;
  outcomes: Outcomes;
  courier: Courier;
}

/** Works through one subscription's queue, for as long as it has work and this node holds its lease. */
export class Lane {
  feedId: number | undefined;
  failing = false;
  isHeldElsewhere = false;

  readonly #alarm = new Alarm();
  readonly #cancel = new AbortController();
  readonly #window: Window;
  #inFlight = 0;
  /** The window's revision at which the subscription was last found fit to be sent to. */
  #clearedRevision = -1;
  #route: Route | undefined;
  #backOff: BackOff;
  #changesNotActedOn = 0;
  #leaseEndsAt = 0;
  #stopping = false;

  constructor(
    private readonly subscriptionId: number,
    private readonly services: LaneServices,
  ) {
    this.#backOff = new BackOff(services.settings);
    this.#window = new Window(services.settings.deliveryConcurrency * WINDOW_PER_SLOT, (except, limit) =>
      nextDeliveries(services.platform.db.read, subscriptionId, except, limit),
    );
    setMaxListeners(0, this.#cancel.signal);
  }

  async run(): Promise<void> {
    while (!this.#stopping) {
      try {
        const pauseMs = await this.#step();
        this.failing = false;
        const wasRung = await this.#alarm.sleep(Math.min(pauseMs, IDLE_EXIT_MS));
        if (!wasRung && pauseMs === Infinity && (await this.#hasNothingLeft())) this.stop();
      } catch (error) {
        this.#reportFailure(error);
        this.#forgetWhatWasRead();
        await delay(STORAGE_RETRY_MS);
      }
    }
    while (this.#window.busy.size > 0) await this.#alarm.sleep(Infinity);
  }

  get holdsLease(): boolean {
    return !this.#stopping && Date.now() < this.#leaseEndsAt;
  }

  queueChanged(): void {
    this.#window.nextReadAt = 0;
    this.#alarm.ring();
  }

  offer(deliveries: readonly Delivery[]): void {
    this.#window.offer(deliveries);
    this.#goOn();
  }

  readAgain(): void {
    this.#forgetWhatWasRead();
  }

  subscriptionChanged(): void {
    this.#route = undefined;
    this.#changesNotActedOn++;
    this.#backOff = new BackOff(this.services.settings);
    this.#forgetWhatWasRead();
  }

  /** Starts nothing more. `run` resolves once what is in flight has been recorded. */
  stop(): void {
    this.#stopping = true;
    this.#forgetWhatWasRead();
  }

  /** Also breaks off what is in flight, which stays queued. */
  cancel(): void {
    this.stop();
    this.#cancel.abort();
  }

  async renewLease(): Promise<void> {
    const [backOff, wasHeld] = [this.#backOff, this.#leaseEndsAt > 0];
    const lease = await this.services.leases.claim({
      subscriptionId: this.subscriptionId,
      pause: wasHeld ? backOff.pause : undefined,
    });
    // Another node may have worked on the queue during a gap.
    if (Date.now() >= this.#leaseEndsAt) this.#forgetWhatWasRead();
    if (!lease) this.isHeldElsewhere = true;
    if (!lease) return this.cancel();
    if (this.#leaseEndsAt === 0 && backOff === this.#backOff)
      this.#backOff = new BackOff(this.services.settings, lease);
    this.#leaseEndsAt = lease.endsAt;
  }

  /** Makes dead letters of those of the deliveries that are not in flight. Resolves to how many that were. */
  async giveUp(deliveries: Delivery[], reason: ExpiryReason): Promise<number> {
    const { subscriptions, files } = this.services;
    const subscription = await subscriptions.find(this.subscriptionId);
    const infos = await files.infoOf(deliveries.map((delivery) => delivery.file_id));
    const idle = deliveries.filter(({ id }) => !this.#window.busy.has(id));
    if (!subscription || this.#stopping || idle.length === 0) return 0;
    this.#forgetWhatWasRead();
    this.services.platform.logger.warn(
      { subscriptionId: subscription.id, reason, files: idle.length },
      'files given up',
    );
    const verdict = { kind: 'givenUp', reason } as const;
    const recordings = idle.map(({ id, file_id }) =>
      this.#whileBusy(id, async () => {
        const file = infos.get(file_id);
        if (file) await this.#record({ deliveryId: id, fileId: file_id, subscription, file, attempts: [], verdict });
        return Infinity;
      }),
    );
    await Promise.all(recordings);
    return idle.length;
  }

  /** Starts what can be started, and resolves to how long nothing more will be, unless the alarm rings. */
  async #step(): Promise<number> {
    const { feeds, subscriptions, settings } = this.services;
    if (Date.now() >= this.#leaseEndsAt) await this.renewLease();
    if (this.#changesNotActedOn > 0) await this.#retryFailedNow();
    const revision = this.#window.revision;
    const subscription = await subscriptions.find(this.subscriptionId);
    if (!subscription || this.#stopping) return Infinity;
    this.feedId = subscription.feedId;
    // The notice of this change was missed.
    if (this.#route && this.#route.subscription.updatedAt !== subscription.updatedAt) this.subscriptionChanged();
    const feed = present(await feeds.find(subscription.feedId));
    if (subscription.deleted || feed.deleted) return this.#abandonQueue(subscription);
    if (subscription.suspended || feed.suspended) return Infinity;

    if (this.#mayStart && this.#window.needsReading) await this.#window.read();
    if (revision !== this.#window.revision) return 0;
    if (Date.now() < this.#backOff.resumesAt) return this.#backOff.resumesAt - Date.now();

    this.#route ??= new Route(subscription, settings);
    this.#clearedRevision = revision;
    this.#goOn();
    const untilDueMs = this.#window.nextReadAt - Date.now();
    // What is due already waits for room, and `goOn` rings when there is some.
    return untilDueMs > 0 || this.#mayStart ? untilDueMs : Infinity;
  }

  get #mayStart(): boolean {
    const { busy, size } = this.#window;
    const hasRoom = this.#inFlight < this.services.settings.deliveryConcurrency && busy.size < size;
    return hasRoom && Date.now() >= this.#backOff.resumesAt;
  }

  /** Starts what is in memory, for as long as nothing has changed. Anything else is left to `step`. */
  #goOn(): void {
    const route = this.#route;
    const isCleared = this.#clearedRevision === this.#window.revision && this.holdsLease;
    if (!route || !isCleared || Date.now() < this.#backOff.resumesAt) return this.#alarm.ring();
    while (this.#mayStart) {
      const delivery = this.#window.take();
      if (!delivery) break;
      void this.#whileBusy(delivery.id, () => this.#deliver(route, delivery));
    }
    if (this.#mayStart && this.#window.needsReading) this.#alarm.ring();
  }

  /** A change may be what mends a subscription. This write queues behind every outcome judged before the change. */
  async #retryFailedNow(): Promise<void> {
    const changes = this.#changesNotActedOn;
    await this.services.platform.db.write((trx) => endBackOff(trx, this.subscriptionId));
    this.#changesNotActedOn -= changes;
    this.queueChanged();
  }

  async #abandonQueue(subscription: Subscription): Promise<number> {
    if (subscription.deleted) this.#cancel.abort();
    const deliveries = await anyDeliveries(this.services.platform.db.read, this.subscriptionId, GIVE_UP_PAGE);
    return deliveries.length > 0 && (await this.giveUp(deliveries, 'other')) > 0 ? 0 : Infinity;
  }

  async #deliver(route: Route, delivery: Delivery): Promise<number> {
    const { files, courier, settings, platform } = this.services;
    const { subscription } = route;
    this.#inFlight++;
    let file, attempts;
    try {
      // It is gone if the subscriber released it a moment ago.
      file = await files.load(delivery.file_id);
      attempts = file && (await courier.deliver(route, file, this.#cancel.signal));
    } finally {
      this.#inFlight--;
    }
    const last = attempts?.at(-1);
    if (!file || !attempts || !last || (this.#cancel.signal.aborted && last.error !== undefined)) return Infinity;

    const [now, random, outdated] = [Date.now(), Math.random(), route !== this.#route];
    const verdict = judge({ delivery, subscription, file, attempts, outdated }, settings, now, random);
    const failed = isRetryable(last.status) && !last.bodyIsLost;
    const startsPause = failed && now >= this.#backOff.resumesAt;
    if (verdict.kind === 'givenUp' || startsPause) {
      const facts = {
        subscriptionId: subscription.id,
        publishId: file.publishId,
        status: last.status,
        error: last.error,
      };
      platform.logger.warn(facts, verdict.kind === 'givenUp' ? 'file given up' : 'delivery failed');
    }
    if (!outdated && failed) this.#backOff.fail(now, random, retryAfterMs(last.retryAfter, settings, now));
    else if (!outdated) this.#backOff.succeed();
    this.#goOn();
    // Stores the pause, in the same commit as the outcome. A failure shows when that is recorded.
    if (startsPause) this.renewLease().catch(() => undefined);

    await this.#record({ deliveryId: delivery.id, fileId: delivery.file_id, subscription, file, attempts, verdict });
    return verdict.kind === 'again' ? verdict.dueAt : Infinity;
  }

  /** While storage is away the outcome waits here, so that the file is not sent a second time. */
  async #record(outcome: Outcome): Promise<void> {
    for (;;) {
      try {
        return await this.services.outcomes.record(outcome);
      } catch (error) {
        this.#reportFailure(error);
        if (this.#cancel.signal.aborted) return;
        await delay(STORAGE_RETRY_MS);
      }
    }
  }

  /** `work` resolves to the delivery's next due time, which is infinite if it has none. */
  async #whileBusy(id: number, work: () => Promise<number>): Promise<void> {
    this.#window.busy.add(id);
    let dueAt = 0;
    try {
      dueAt = await work();
    } catch (error) {
      this.#reportFailure(error);
      await delay(STORAGE_RETRY_MS);
    }
    this.#window.busy.delete(id);
    this.#window.nextReadAt = Math.min(this.#window.nextReadAt, dueAt);
    if (dueAt === Infinity) this.#goOn();
    else this.#alarm.ring();
  }

  #forgetWhatWasRead(): void {
    this.#window.forget();
    this.#alarm.ring();
  }

  async #hasNothingLeft(): Promise<boolean> {
    this.#window.nextReadAt = Infinity;
    const left = await anyDeliveries(this.services.platform.db.read, this.subscriptionId, 1);
    if (left.length === 0 && this.#window.busy.size === 0 && this.#window.nextReadAt === Infinity) return true;
    // Reading again now and then also makes up for a notice that was lost.
    this.#window.nextReadAt = 0;
    return false;
  }

  #reportFailure(error: unknown): void {
    if (!this.failing) this.services.platform.logger.error({ err: error }, 'delivery cannot use storage');
    this.failing = true;
  }
}
