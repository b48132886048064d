import { COUNT_PLACES, LEAVE_PLACE, TAKE_PLACE } from '../support/workers/calls.js';
import type { Link } from '../support/workers/link.js';

/** Counts by pool and key. A count of 0 takes no memory. */
class Tally {
  readonly pools = new Map<string, { total: number; byKey: Map<string, number> }>();

  of(name: string) {
    const pool = this.pools.get(name) ?? { total: 0, byKey: new Map<string, number>() };
    this.pools.set(name, pool);
    return pool;
  }

  add(name: string, key: string, amount: number): void {
    const pool = this.of(name);
    const count = (pool.byKey.get(key) ?? 0) + amount;
    pool.total += amount;
    if (count === 0) pool.byKey.delete(key);
    else pool.byKey.set(key, count);
  }
}

/** Counts what all workers hold together, such as waiting polls. It never refuses: the worker applies the limit. */
export class Places {
  readonly #ofAll = new Tally();

  add(link: Link): void {
    const ofWorker = new Tally();
    const add = (pool: string, key: string, amount: number): void => {
      for (const tally of [ofWorker, this.#ofAll]) tally.add(pool, key, amount);
    };
    link.answer(TAKE_PLACE, ({ pool, key }) => {
      const { total, byKey } = this.#ofAll.of(pool);
      const before = { total, underKey: byKey.get(key) ?? 0 };
      add(pool, key, 1);
      return before;
    });
    link.on(LEAVE_PLACE, ({ pool, key }) => add(pool, key, -1));
    link.answer(COUNT_PLACES, (pool) => this.#ofAll.of(pool).byKey);
    link.onClose(() => {
      for (const [pool, { byKey }] of ofWorker.pools)
        for (const [key, count] of byKey) this.#ofAll.add(pool, key, -count);
    });
  }
}
