import type { Delivery } from '../store/queue.js';

/** The part of one subscription's queue that is in memory: what has been read ahead, and what is being worked on. */
export class Window {
  /** The deliveries that are in flight or whose outcome is not yet on disk. */
  readonly busy = new Set<number>();
  /** The earliest time at which storage may hold something due that is not in here. */
  nextReadAt = 0;
  /** Rises whenever something read before an `await` may no longer be true after it. */
  revision = 0;
  readonly #ahead = new Map<number, Delivery>();
  #isReading = false;

  constructor(
    readonly size: number,
    private readonly readNext: (except: number[], limit: number) => Promise<Delivery[]>,
  ) {}

  get needsReading(): boolean {
    return this.#ahead.size === 0 && Date.now() >= this.nextReadAt;
  }

  take(): Delivery | undefined {
    const [next] = this.#ahead.values();
    if (next) this.#ahead.delete(next.id);
    return next;
  }

  /** Deliveries that were just committed. They need not be read back, unless older ones are still in storage. */
  offer(deliveries: readonly Delivery[]): void {
    const isCaughtUp = !this.#isReading && Date.now() < this.nextReadAt;
    if (!isCaughtUp || this.#ahead.size >= this.size) return void (this.nextReadAt = 0);
    // A read may have found them before the commit was answered.
    for (const delivery of deliveries) if (!this.busy.has(delivery.id)) this.#ahead.set(delivery.id, delivery);
  }

  async read(): Promise<void> {
    const { revision } = this;
    // Set first, so that a notice that arrives during the query is not overwritten.
    [this.nextReadAt, this.#isReading] = [Infinity, true];
    const next = await this.readNext([...this.busy], this.size).finally(() => (this.#isReading = false));
    if (revision !== this.revision) return;
    const now = Date.now();
    const due = next.filter((delivery) => delivery.due_at <= now);
    for (const delivery of due) this.#ahead.set(delivery.id, delivery);
    this.nextReadAt = Math.min(this.nextReadAt, due.length === this.size ? 0 : (next[due.length]?.due_at ?? Infinity));
  }

  forget(): void {
    this.revision++;
    this.#ahead.clear();
    this.nextReadAt = 0;
  }
}
