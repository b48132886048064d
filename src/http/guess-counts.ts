import { LRUCache } from 'lru-cache';
import { atMostEntries } from '../support/collections.js';
import { MINUTE_MS } from '../support/units.js';
import { GuessTurns } from './guess-turns.js';

/** The guesses under each key, until a minute passes without a new wrong one. */
export interface Guesses {
  failuresOf(key: string): number;
  /** Whether it is certain that nobody is guessing. */
  isUnsuspected(key: string): boolean;
  /** See `GuessTurns.judge`. */
  judge<Login>(key: string, guess: string, check: () => Promise<Login | undefined>): Promise<Login | undefined>;
}

/** Keeps them in this process. */
export class GuessCounts implements Guesses {
  readonly #turns = new LRUCache<string, GuessTurns>({ ...atMostEntries(50_000), ttl: MINUTE_MS });

  failuresOf(key: string): number {
    return this.#turns.get(key)?.failures ?? 0;
  }

  isUnsuspected(key: string): boolean {
    return this.#turns.get(key) === undefined;
  }

  async judge<Login>(key: string, guess: string, check: () => Promise<Login | undefined>): Promise<Login | undefined> {
    const turns = this.#turnsOf(key);
    try {
      return await turns.judge(guess, check);
    } finally {
      if (turns.isUnused && this.#turns.peek(key) === turns) this.#turns.delete(key);
    }
  }

  #turnsOf(key: string): GuessTurns {
    const known = this.#turns.get(key);
    if (known) return known;
    const turns: GuessTurns = new GuessTurns(() => this.#turns.set(key, turns));
    this.#turns.set(key, turns);
    return turns;
  }
}
