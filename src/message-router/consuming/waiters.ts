import { ACCESS_CHANGED } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { EVERY_KEY, type Notifier } from '../../storage/notifier.js';
import { Signal } from '../../support/signal.js';
import { API_KEY_CHANGED, BLACKLIST_CHANGED, EVENTS_APPENDED, TOPIC_CHANGED } from '../channels.js';
import { tooManyWaiting } from '../errors.js';
import type { Topic } from '../store/topics.js';

/** One request that may wait for events: a poll or a tail. */
export class Seat {
  readonly alarm = new Signal();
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

  /** Made when first needed, since most requests never need one and they are costly. */
  get signal(): AbortSignal {
    this.#ended ??= new AbortController();
    if (this.#hasEnded) this.#ended.abort();
    return this.#ended.signal;
  }

  end(): void {
    this.#hasEnded = true;
    this.#ended?.abort();
    this.alarm.notify();
  }
}

/** Wakes waiting requests when there are new events, when their access may have changed, and when the server stops. */
export class WaitingRoom {
  readonly #byTopic = new Map<number, Set<Seat>>();
  #taken = 0;
  #closed = false;

  constructor(
    notifier: Notifier,
    private readonly capacity: number,
  ) {
    notifier.subscribe(EVENTS_APPENDED, (id) => {
      if (id === EVERY_KEY) this.#ringWhere(() => true);
      else this.#byTopic.get(Number(id))?.forEach((seat) => seat.onEvents());
    });
    notifier.subscribe(TOPIC_CHANGED, (name) => this.#ringWhere((topic) => topic.name === name || name === EVERY_KEY));
    notifier.subscribe(API_KEY_CHANGED, () => this.#ringWhere((topic) => topic.owner !== ''));
    for (const channel of [BLACKLIST_CHANGED, ACCESS_CHANGED])
      notifier.subscribe(channel, () => this.#ringWhere(() => true));
  }

  ensureSpace(): void {
    if (this.#taken < this.capacity) return;
    throw tooManyWaiting(this.capacity);
  }

  /** The seat is the request's until its reply is over. Without `onEvents`, new events ring its own alarm. */
  enter(exchange: Exchange, topic: Topic, onEvents?: () => void): Seat {
    const seat: Seat = new Seat(topic, onEvents ?? (() => seat.alarm.notify()));
    const seats = this.#byTopic.get(topic.id) ?? new Set();
    this.#byTopic.set(topic.id, seats.add(seat));
    this.#taken++;
    exchange.onClosed(() => {
      seat.end();
      seats.delete(seat);
      if (seats.size === 0) this.#byTopic.delete(topic.id);
      this.#taken--;
    });
    if (this.#closed) seat.end();
    return seat;
  }

  close(): void {
    this.#closed = true;
    for (const seats of this.#byTopic.values()) for (const seat of seats) seat.end();
  }

  #ringWhere(concerns: (topic: Topic) => boolean): void {
    for (const seats of this.#byTopic.values()) for (const seat of seats) if (concerns(seat.topic)) seat.alarm.notify();
  }
}
