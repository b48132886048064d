import { ACCESS_CHANGED } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { EVERY_KEY, type Notifier } from '../../storage/notifier.js';
import type { Quotas } from '../../storage/quotas.js';
import { roomLeft, SharedBudget } from '../../support/shared-budget.js';
import { Signal } from '../../support/signal.js';
import { MAX_TIMER_MS } from '../../support/units.js';
import type { WorkerGroup } from '../../support/workers/group.js';
import { API_KEY_CHANGED, BLACKLIST_CHANGED, EVENTS_APPENDED, TOPIC_CHANGED } from '../channels.js';
import { shareOfPollsIsUsed, tooManyWaiting } from '../errors.js';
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

const POOL = 'waiting polls';

/** A timer may fire a little before the wall clock shows its time. */
const TIMER_SLACK_MS = 20;

function wakeWhenAccessEnds({ accessEndsAt }: Exchange, waiter: Waiter): NodeJS.Timeout | undefined {
  const leftMs = accessEndsAt - Date.now() + TIMER_SLACK_MS;
  return leftMs < MAX_TIMER_MS ? setTimeout(waiter.wakeUp.notify, Math.max(leftMs, 0)) : undefined;
}

/** Wakes waiting requests when there are new events, when their access may have changed, and when the server stops. */
export class Waiters {
  readonly #byTopic = new Map<number, Set<Waiter>>();
  readonly #places: SharedBudget;
  #closed = false;

  constructor(
    notifier: Notifier,
    private readonly capacity: number,
    private readonly quotas: Quotas,
    private readonly workers: WorkerGroup | undefined,
  ) {
    this.#places = new SharedBudget(capacity);
    notifier.subscribe(EVENTS_APPENDED, (id) => {
      if (id === EVERY_KEY) this.#wakeWhere(() => true);
      else this.#byTopic.get(Number(id))?.forEach((waiter) => waiter.onEvents());
    });
    notifier.subscribe(TOPIC_CHANGED, (name) => this.#wakeWhere((topic) => topic.name === name || name === EVERY_KEY));
    notifier.subscribe(API_KEY_CHANGED, () => this.#wakeWhere((topic) => topic.owner !== ''));
    for (const channel of [BLACKLIST_CHANGED, ACCESS_CHANGED])
      notifier.subscribe(channel, () => this.#wakeWhere(() => true));
  }

  /** Resolves to a function that tells how many of a team's requests are waiting in the whole server. */
  async countByTeam(): Promise<(team: string) => number> {
    const counts = await this.workers?.countPlaces(POOL);
    return (team) => (counts ? (counts.get(team) ?? 0) : this.#places.heldBy(team));
  }

  /** Refuses a request that has no room to wait. It only returns a promise if other workers share the room. */
  ensureSpace(exchange: Exchange): Promise<void> | undefined {
    const { team = '' } = exchange;
    if (!this.workers) return void this.#ensureRoom(team, this.#places.held, this.#places.heldBy(team));
    return this.workers.takePlace(POOL, team).then(({ total, underKey, leave }) => {
      exchange.onClosed(leave);
      this.#ensureRoom(team, total, underKey);
    });
  }

  /** Registers a request until its reply has ended. New events call `onEvents`, or without it wake the request itself. */
  add(exchange: Exchange, topic: Topic, onEvents?: () => void): Waiter {
    const waiter: Waiter = new Waiter(topic, onEvents ?? (() => waiter.wakeUp.notify()));
    const ofTopic = this.#byTopic.get(topic.id) ?? new Set();
    this.#byTopic.set(topic.id, ofTopic.add(waiter));
    const { team = '' } = exchange;
    this.#places.add(team, 1);
    const timer = wakeWhenAccessEnds(exchange, waiter);
    exchange.onClosed(() => {
      clearTimeout(timer);
      waiter.end();
      ofTopic.delete(waiter);
      if (ofTopic.size === 0) this.#byTopic.delete(topic.id);
      this.#places.add(team, -1);
    });
    if (this.#closed) waiter.end();
    return waiter;
  }

  close(): void {
    this.#closed = true;
    for (const ofTopic of this.#byTopic.values()) for (const waiter of ofTopic) waiter.end();
  }

  #ensureRoom(team: string, waiting: number, waitingOfTeam: number): void {
    this.quotas.ensureMayWait(team, waitingOfTeam);
    if (waiting >= this.capacity) throw tooManyWaiting(this.capacity);
    if (roomLeft(team, this.capacity - waiting, waitingOfTeam) <= 0) throw shareOfPollsIsUsed(team, waitingOfTeam);
  }

  #wakeWhere(concerns: (topic: Topic) => boolean): void {
    for (const ofTopic of this.#byTopic.values())
      for (const waiter of ofTopic) if (concerns(waiter.topic)) waiter.wakeUp.notify();
  }
}
