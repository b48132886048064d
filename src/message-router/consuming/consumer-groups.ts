import { randomUUID } from 'node:crypto';
import { EVERY_KEY } from '../../storage/notifier.js';
import type { Platform } from '../../storage/storage.js';
import { Signal } from '../../support/signal.js';
import { sweepIntervalMs } from '../../support/background-tasks.js';
import { HOUR_MS } from '../../support/units.js';
import type { GroupPermit } from '../access/group-rules.js';
import { GROUP_CHANGED } from '../channels.js';
import { noSuch } from '../errors.js';
import type { NamedTopic } from '../store/log/event-log.js';
import { keyOfTopic, type TopicRef } from '../store/log/failover.js';
import type { MessageRouterSettings } from '../settings.js';
import type { GroupStore } from '../store/consumer-groups.js';
import type { StoredGroup } from '../store/group-saves.js';
import { ConsumerGroup, type GroupServices } from './consumer-group.js';
import { movedTo, resentOffsets, type Progress } from '../store/progress.js';
import type { Term } from '../store/runs.js';
import { expireDelays, expireLeases, returnLeases } from './lease-rules.js';

const keyOfGroup = (topic: TopicRef, name: string): string => `${keyOfTopic(topic)} ${name}`;

/** The consumer groups that requests on this node are using. */
export class ConsumerGroups {
  /** Marks the leases of the replies that this process is writing. */
  readonly processId: string;
  readonly #inUse = new Map<string, ConsumerGroup>();
  readonly #becameIdle = new Signal();
  readonly #services: GroupServices;
  #announcing: ConsumerGroup | undefined;

  constructor(
    private readonly platform: Platform,
    private readonly settings: MessageRouterSettings,
    readonly store: GroupStore,
  ) {
    this.processId = platform.workers ? String(platform.installation.startNumber) : randomUUID().slice(0, 8);
    this.#services = {
      store,
      clock: platform.clock,
      expire: (progress) => this.expire(progress),
      markUsedEveryMs: Math.min(settings.groupMaxIdleMs / 10, HOUR_MS),
      onSaved: (group) => this.#announce(group),
    };
    platform.notifier.subscribe(GROUP_CHANGED, (key) => {
      if (key === EVERY_KEY) return this.#inUse.forEach((group) => group.invalidate());
      const group = this.#inUse.get(key);
      if (group === this.#announcing) group?.wake();
      else group?.invalidate();
    });
    platform.clock.onJump(() => this.#inUse.forEach((group) => group.wake()));
  }

  get markUsedEveryMs(): number {
    return this.#services.markUsedEveryMs;
  }

  start(): void {
    const { groupMaxIdleMs, deadLetterMaxAgeMs } = this.settings;
    const { tasks, clock } = this.platform;
    tasks.every('removal of idle groups', sweepIntervalMs(groupMaxIdleMs, HOUR_MS), () =>
      // The stored time of a group's last use is only updated once in each interval, so allow for that.
      this.store.deleteUnusedSince(clock.nowForExpiry() - groupMaxIdleMs - this.markUsedEveryMs),
    );
    tasks.every("removal of groups' old dead letters", sweepIntervalMs(deadLetterMaxAgeMs, HOUR_MS), () =>
      this.store.deadLetters.removeGivenUpBefore(clock.nowForExpiry() - deadLetterMaxAgeMs),
    );
    tasks.every("removal of deleted topics' names", sweepIntervalMs(groupMaxIdleMs, HOUR_MS), () =>
      this.store.forgetTopicsDeletedBefore(clock.nowForExpiry() - groupMaxIdleMs),
    );
  }

  async use<Result>(topic: NamedTopic, name: string, work: (group: ConsumerGroup) => Promise<Result>): Promise<Result> {
    const key = keyOfGroup(topic, name);
    const group = this.#inUse.get(key) ?? new ConsumerGroup(topic, name, this.#services);
    this.#inUse.set(key, group);
    group.users++;
    try {
      return await work(group);
    } finally {
      if (--group.users === 0) this.#inUse.delete(key);
      if (this.#inUse.size === 0) this.#becameIdle.notify();
    }
  }

  /** The group as it is stored, if the request may have it. */
  async get(topic: TopicRef, name: string, permit: GroupPermit): Promise<StoredGroup> {
    const group = await this.store.find(topic, name);
    if (!group) throw noSuch('group', name);
    await permit.ensureAllowed?.(group);
    return group;
  }

  /** `findOffset` is asked again once the group has been read, so that both come from the same database server. */
  async move(topic: NamedTopic, name: string, permit: GroupPermit, findOffset: () => Promise<number>): Promise<void> {
    const from = await findOffset();
    const decide = async (before: Progress) => ({
      progress: movedTo(before, await findOffset()),
      deadLetters: { takenBack: resentOffsets(before) },
      result: undefined,
    });
    return this.use(topic, name, (group) => group.change(decide, { ...permit, from }));
  }

  setMaxDeliveries(topic: NamedTopic, name: string, permit: GroupPermit, maxDeliveries?: number): Promise<void> {
    const decide = (before: Progress) => ({ progress: { ...before, maxDeliveries }, result: undefined });
    return this.use(topic, name, (group) => group.change(decide, permit));
  }

  async delete(topic: NamedTopic, name: string, permit: GroupPermit): Promise<void> {
    if (!(await this.store.delete(topic, await this.get(topic, name, permit)))) throw noSuch('group', name);
    this.platform.notifier.publish(GROUP_CHANGED, keyOfGroup(topic, name));
  }

  expire(progress: Progress): Progress {
    const live = returnLeases(progress, ({ writer }) => writer !== undefined && this.#hasEnded(writer));
    const now = this.platform.clock.now();
    return expireDelays(expireLeases(live, now), now);
  }

  termOf(durationMs: number): Term {
    return { expiresAt: this.platform.clock.now() + durationMs, durationMs };
  }

  /** Resolves once no request is using a group, and so every written reply is recorded. */
  async idle(): Promise<void> {
    while (this.#inUse.size > 0) await this.#becameIdle.wait(Infinity);
  }

  /** Whether that process is known to be gone, so that the reply which it was writing was cut off. */
  #hasEnded(processId: string): boolean {
    if (processId === this.processId) return false;
    const { db, workers } = this.platform;
    const isIn = (startNumbers: number[] = []): boolean => startNumbers.some((one) => String(one) === processId);
    return db.clustered ? isIn(workers?.roster.ended) : !isIn(workers?.roster.running);
  }

  /** This node hears its own notice at once. `#announcing` keeps it from reading again what it has just written. */
  #announce(group: ConsumerGroup): void {
    this.#announcing = group;
    this.platform.notifier.publish(GROUP_CHANGED, keyOfGroup(group.topic, group.name));
    this.#announcing = undefined;
  }
}
