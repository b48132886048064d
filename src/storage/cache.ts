import { LRUCache } from 'lru-cache';
import type { Awaitable } from '../support/awaitable.js';
import { detached } from '../support/garbage.js';
import { EVERY_KEY, type Notifier } from './notifier.js';

/** Remembers what `load` answered until a notice on `channel` names the key. The values' sizes add up to `maxSize`. */
export class Cache<Value> {
  // A load is entered as soon as it starts, so that a notice also removes one that is still under way.
  readonly #entries: LRUCache<string, { value: Awaitable<Value> }>;

  constructor(
    private readonly notifier: Notifier,
    channel: string,
    maxSize: number,
    private readonly load: (key: string) => Promise<Value>,
    private readonly sizeOf?: (value: Value) => number,
  ) {
    this.#entries = new LRUCache({ maxSize });
    notifier.subscribe(channel, (key) => (key === EVERY_KEY ? this.#entries.clear() : this.forget(key)));
  }

  get(key: string): Awaitable<Value> {
    if (!this.notifier.isCurrent) return this.load(key);
    return (this.#entries.get(key) ?? this.#fill(detached(key))).value;
  }

  forget(key: string): void {
    this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
  }

  #fill(key: string): { value: Awaitable<Value> } {
    const loading = this.load(key);
    const entry = { value: loading };
    this.#entries.set(key, entry, { size: 1 });
    loading.then(
      (value) => {
        if (this.#entries.peek(key) === entry) this.#entries.set(key, { value }, { size: this.sizeOf?.(value) ?? 1 });
      },
      () => this.forget(key),
    );
    return entry;
  }
}
