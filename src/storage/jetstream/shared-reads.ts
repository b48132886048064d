import { LRUCache } from 'lru-cache';
import type { Message } from './streams.js';

/** For all bodies together. A piece has at most 512 KiB. */
const MAX_KEPT_PIECES = 32;

type Reading = Promise<Message | undefined>;

/**
 * Lets those who read a body at the same time, such as a feed's subscriptions, fetch each piece once. No reader waits
 * for another: one that has fallen too far behind fetches for itself. Nothing is kept of a body that nobody is reading.
 */
export class SharedReads {
  readonly #pieces = new LRUCache<string, Reading>({ max: MAX_KEPT_PIECES });
  readonly #readerCounts = new Map<string, number>();

  /** Call `leave` once for each call of this. */
  join(key: string): void {
    this.#readerCounts.set(key, (this.#readerCounts.get(key) ?? 0) + 1);
  }

  leave(key: string): void {
    const others = (this.#readerCounts.get(key) ?? 0) - 1;
    if (others > 0) return void this.#readerCounts.set(key, others);
    this.#readerCounts.delete(key);
    for (const name of [...this.#pieces.keys()]) if (name.startsWith(`${key} `)) this.#pieces.delete(name);
  }

  /** A piece that could not be read is not remembered, so the next reader tries again. */
  piece(key: string, sequence: number, read: () => Reading): Reading {
    const name = `${key} ${sequence}`;
    const known = this.#pieces.get(name);
    if (known) return known;
    const reading = read();
    this.#pieces.set(name, reading);
    const forget = (): void => void this.#pieces.delete(name);
    reading.then((piece) => (piece ? undefined : forget()), forget);
    return reading;
  }
}
