import { EVERY_KEY } from '../../storage/notifier.js';
import type { Platform } from '../../storage/storage.js';
import { sweepIntervalMs } from '../../support/background-tasks.js';
import { MINUTE_MS } from '../../support/units.js';
import { EVENTS_APPENDED, TOPIC_CHANGED } from '../channels.js';
import type { EventLog } from '../store/log/event-log.js';
import type { TopicRef } from '../store/log/failover.js';
import type { MessageRouterSettings } from '../settings.js';
import { limitsInForce, type Topics } from '../store/topics.js';

const CHECK_EVERY_MS = 1000;

/** A publish that found the topic just before its deletion may still append to it for a moment. */
const PURGE_AFTER_MS = 5 * MINUTE_MS;

/** Removes the events that are beyond their topic's limits. Without a size limit, a topic costs nothing until its oldest one is due. */
export class Retention {
  readonly #dueAt = new Map<number, number>();
  /** Topics that hold events and have no size limit. An append cannot make them due sooner, so it costs no query. */
  readonly #dueByAgeAlone = new Set<number>();
  /** Undefined until every topic has been looked at once. */
  #changedNames: Set<string> | undefined;

  constructor(
    private readonly platform: Platform,
    private readonly settings: MessageRouterSettings,
    private readonly topics: Topics,
    private readonly log: EventLog,
    private readonly deleteGroupsOf: (topic: TopicRef) => Promise<void>,
  ) {}

  start(): void {
    const { notifier, tasks } = this.platform;
    tasks.every('event retention', sweepIntervalMs(this.settings.eventMaxAgeMs, CHECK_EVERY_MS), () => this.#trimDue());
    const purgeNow = tasks.every('removal of deleted topics', MINUTE_MS, () => this.#purgeDeleted());
    notifier.subscribe(EVENTS_APPENDED, (topicId) => {
      if (topicId !== EVERY_KEY && !this.#dueByAgeAlone.has(Number(topicId))) this.#dueAt.set(Number(topicId), 0);
    });
    notifier.subscribe(TOPIC_CHANGED, (name) => {
      if (name === EVERY_KEY) this.#changedNames = undefined;
      else this.#changedNames?.add(name);
      purgeNow();
    });
  }

  async #trimDue(): Promise<boolean> {
    const changedNames = this.#changedNames;
    this.#changedNames = new Set();
    try {
      const changed = await (changedNames
        ? Promise.all([...changedNames].map(async (name) => this.topics.find(name)))
        : this.topics.list());
      for (const topic of changed) if (topic) this.#dueAt.set(topic.id, 0);
    } catch (error) {
      this.#changedNames = undefined;
      throw error;
    }

    let more = false;
    const now = this.platform.clock.nowForExpiry();
    for (const [id] of [...this.#dueAt].filter(([, dueAt]) => dueAt <= now)) more = (await this.#trim(id)) || more;
    return more;
  }

  async #trim(topicId: number): Promise<boolean> {
    // Taken off first, so that an append during the trim puts it back.
    this.#dueAt.delete(topicId);
    this.#dueByAgeAlone.delete(topicId);
    let nextAt: number | undefined = 0;
    try {
      const topic = await this.topics.findById(topicId);
      if (!topic) {
        nextAt = undefined;
        return false;
      }
      const { maxAgeMs, maxBytes = Infinity } = limitsInForce(topic, this.settings);
      const storedBefore = this.platform.clock.nowForExpiry() - maxAgeMs;
      const { more, oldestStoredAt } = await this.log.trim(topic, { storedBefore, maxBytes });
      if (!more) nextAt = oldestStoredAt === undefined ? undefined : oldestStoredAt + maxAgeMs;
      if (oldestStoredAt !== undefined && maxBytes === Infinity) this.#dueByAgeAlone.add(topicId);
      return more;
    } finally {
      if (nextAt !== undefined && !this.#dueAt.has(topicId)) this.#dueAt.set(topicId, nextAt);
    }
  }

  async #purgeDeleted(): Promise<boolean> {
    for (const topic of await this.topics.deleted()) {
      await this.deleteGroupsOf(topic);
      if ((await this.log.trim(topic, { storedBefore: Infinity, maxBytes: 0 })).more) return true;
      if (this.platform.clock.nowForExpiry() - topic.deletedAt < PURGE_AFTER_MS) continue;
      await this.log.drop(topic);
      await this.topics.purge(topic);
    }
    return false;
  }
}
