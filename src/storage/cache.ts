import { LRUCache } from 'lru-cache';
import type { Notifier } from './notifier.js';

/** Remembers what `load` answered, for up to `maxEntries` keys, until a notice on `channel` names the key. */
export class Cache<Value> {
  // It holds the promise, not the value, so that a notice also removes a load that is still under way.
  readonly #entries: LRUCache<string, Promise<Value>>;

  constructor(
    notifier: Notifier,
    channel: string,
    maxEntries: number,
    private readonly load: (key: string) => Promise<Value>,
  ) {
    this.#entries = new LRUCache({ maxSize: maxEntries, sizeCalculation: () => 1 });
    notifier.subscribe(channel, (key) => this.#entries.delete(key));
  }

  get(key: string): Promise<Value> {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = this.load(key);
      this.#entries.set(key, entry);
      entry.catch(() => this.#entries.delete(key));
    }
    return entry;
  }
}
