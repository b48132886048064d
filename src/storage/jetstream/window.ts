import { present } from '../../support/collections.js';

/** What one transfer may have in flight besides the piece that it waits for. */
const EXTRA_FOR_EACH = 3;

/** What all transfers together may, so that memory does not follow their number. */
const EXTRA_FOR_ALL = 24;

/** Lets a transfer send its next requests before the last is answered. With no room left, it sends one at a time. */
export class Window {
  #free = EXTRA_FOR_ALL;

  /** Starts `request` for each item in order, and yields the results in that order. None is still running when it ends. */
  async *map<Item, Result>(
    items: AsyncIterable<Item> | Iterable<Item>,
    request: (item: Item) => Promise<Result>,
  ): AsyncGenerator<Result> {
    const inFlight: Promise<Result>[] = [];
    let taken = 0;
    try {
      for await (const item of items) {
        const requested = request(item);
        // A failure is thrown when its turn comes.
        requested.catch(() => undefined);
        inFlight.push(requested);
        if (taken < EXTRA_FOR_EACH && this.#free > 0) {
          taken++;
          this.#free--;
        } else {
          yield await present(inFlight.shift());
        }
      }
      while (inFlight.length > 0) yield await present(inFlight.shift());
    } finally {
      await Promise.allSettled(inFlight);
      this.#free += taken;
    }
  }
}
