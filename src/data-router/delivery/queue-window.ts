import { LISTS, listOf, type Delivery, type ListName } from '../store/queue.js';

export type ReadDeliveries = (lists: readonly ListName[], except: number[], limit: number) => Promise<Delivery[]>;

interface List {
  /** Due, and not yet started. */
  waiting: Delivery[];
  /** The earliest time at which storage may hold something due that is not in memory. */
  readAt: number;
}

const unread = (): Record<ListName, List> => ({
  live: { waiting: [], readAt: 0 },
  replay: { waiting: [], readAt: 0 },
  retry: { waiting: [], readAt: 0 },
});

/** The part of one subscription's queue that is in memory: at most `size` of each list, and what is being worked on. */
export class QueueWindow {
  size = 1;
  lists = unread();
  /** The ids of the deliveries that are in flight, or whose outcome is not yet on disk. */
  readonly unfinished = new Set<number>();
  #listsBeingRead: readonly ListName[] = [];

  constructor(private readonly readDeliveries: ReadDeliveries) {}

  get isReading(): boolean {
    return this.#listsBeingRead.length > 0;
  }

  start(list: ListName): Delivery | undefined {
    const delivery = this.lists[list].waiting.shift();
    if (delivery) this.unfinished.add(delivery.id);
    return delivery;
  }

  /** `dueAt` is given if the delivery is still queued. */
  finish(delivery: Delivery, dueAt?: number): void {
    this.unfinished.delete(delivery.id);
    if (dueAt !== undefined) this.expect(listOf(dueAt), dueAt);
  }

  /** Storage has something for the list that is due at that time. */
  expect(list: ListName, dueAt = 0): void {
    this.lists[list].readAt = Math.min(this.lists[list].readAt, dueAt);
  }

  /** New deliveries that were just committed. They need not be read back, unless older ones are still in storage. */
  offer(deliveries: readonly Delivery[]): void {
    const { waiting, readAt } = this.lists.live;
    const isCaughtUp = readAt === Infinity && !this.#listsBeingRead.includes('live');
    if (!isCaughtUp || waiting.length >= this.size) return this.expect('live');
    // A read may have found them before the commit was answered.
    const known = new Set(waiting.map(({ id }) => id));
    for (const one of deliveries) if (!known.has(one.id) && !this.unfinished.has(one.id)) waiting.push(one);
  }

  /** Fills lists that are empty. */
  async read(names: readonly ListName[], isDue: (delivery: Delivery) => boolean): Promise<void> {
    // If these lists are forgotten meanwhile, the result goes nowhere.
    const lists = { ...this.lists };
    const { size } = this;
    // Set first, so that a notice that arrives during the query is not overwritten.
    for (const name of names) lists[name].readAt = Infinity;
    this.#listsBeingRead = names;
    const found = await this.readDeliveries(names, [...this.unfinished], size).finally(() => {
      this.#listsBeingRead = [];
    });
    for (const name of names) {
      const list = lists[name];
      let count = 0;
      for (const delivery of found) {
        if (listOf(delivery.dueAt) !== name) continue;
        // A delivery of another list may have been started, and have failed into this one, during the query.
        if (!isDue(delivery) || this.unfinished.has(delivery.id)) list.readAt = Math.min(list.readAt, delivery.dueAt);
        else count = list.waiting.push(delivery);
      }
      if (count === size) list.readAt = 0;
    }
  }

  forget(names: readonly ListName[] = LISTS): void {
    for (const name of names) this.lists[name] = { waiting: [], readAt: 0 };
  }
}
