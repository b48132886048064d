import { ACCESS_CHANGED } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { EVERY_KEY, type Notifier } from '../../storage/notifier.js';
import { Signal } from '../../support/signal.js';
import { API_KEY_CHANGED, BLACKLIST_CHANGED, EVENTS_APPENDED, TOPIC_CHANGED } from '../channels.js';
import { tooManyWaiting } from '../errors.js';
import type { Topic } from '../store/topics.js';

/** One request that may wait for events: a poll or a tail. */
export class Waiter {
  readonly wakeUp = new Signal();
  #ended: AbortController | undefined;
  #hasEnded = false;

  constructor(
    readonly topic: Topic,
    readonly onEvents: () => void,
  ) {}

  /** The client has left, or the server is stopping. */
  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Made on first use, because an `AbortController` is costly and most requests never need one. */
  get signal(): AbortSignal {
    this.#ended ??= new AbortController();
    if (this.#hasEnded) this.#ended.abort();
    return this.#ended.signal;
  }

  end(): void {
    this.#hasEnded = true;
    this.#ended?.abort();
    this.wakeUp.notify();
  }
}

/** Wakes waiting requests when there are new events, when their access may have changed, and when the server stops. */
export class Waiters {
  readonly #byTopic = new Map<number, Set<Waiter>>();
  #count = 0;
  #closed = false;

  constructor(
    notifier: Notifier,
    private readonly capacity: number,
  ) {
    notifier.subscribe(EVENTS_APPENDED, (id) => {
      if (id === EVERY_KEY) this.#wakeWhere(() => true);
      else this.#byTopic.get(Number(id))?.forEach((waiter) => waiter.onEvents());
    });
    notifier.subscribe(TOPIC_CHANGED, (name) => this.#wakeWhere((topic) => topic.name === name || name === EVERY_KEY));
    notifier.subscribe(API_KEY_CHANGED, () => this.#wakeWhere((topic) => topic.owner !== ''));
    for (const channel of [BLACKLIST_CHANGED, ACCESS_CHANGED])
      notifier.subscribe(channel, () => this.#wakeWhere(() => true));
  }

  ensureSpace(): void {
    if (this.#count < this.capacity) return;
    throw tooManyWaiting(this.capacity);
  }

  /** Registers a request until its reply has ended. New events call `onEvents`, or without it wake the request itself. */
  add(exchange: Exchange, topic: Topic, onEvents?: () => void): Waiter {
    const waiter: Waiter = new Waiter(topic, onEvents ?? (() => waiter.wakeUp.notify()));
    const ofTopic = this.#byTopic.get(topic.id) ?? new Set();
    this.#byTopic.set(topic.id, ofTopic.add(waiter));
    this.#count++;
    exchange.onClosed(() => {
      waiter.end();
      ofTopic.delete(waiter);
      if (ofTopic.size === 0) this.#byTopic.delete(topic.id);
      this.#count--;
    });
    if (this.#closed) waiter.end();
    return waiter;
  }

  close(): void {
    this.#closed = true;
    for (const ofTopic of this.#byTopic.values()) for (const waiter of ofTopic) waiter.end();
  }

  #wakeWhere(concerns: (topic: Topic) => boolean): void {
    for (const ofTopic of this.#byTopic.values())
      for (const waiter of ofTopic) if (concerns(waiter.topic)) waiter.wakeUp.notify();
  }
}
