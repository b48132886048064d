import { setTimeout as delay } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { MINUTE_MS } from '../support/units.js';
import { busy } from './errors.js';

const FREE_FAILURES = 5;
/** Longer than a password check, so that the time of a refusal does not tell whether the user exists. */
const REFUSAL_MS = 150;
const MAX_DELAY_MS = 1000;
const MAX_DELAYED = 256;

interface Trouble {
  failures: number;
  /** A client that is merely misconfigured repeats one password, which is no guessing. */
  lastGuess: string;
  delayed: number;
}

/**
 * Slows the guessing of one user's password from one address, and never locks the user out. After a few failures the
 * right password waits as long as a wrong one, or a guesser would take the lack of a quick answer for a no.
 */
export class LoginThrottle {
  readonly #troubles = new LRUCache<string, Trouble>({ max: 50_000, ttl: MINUTE_MS });

  failuresOf(key: string): number {
    return this.#troubles.get(key)?.failures ?? 0;
  }

  /** `key` names the address and the user, and `guess` is a digest of the password. `check` resolves to nothing for no. */
  async attempt<Login>(
    key: string,
    guess: string,
    check: () => Promise<Login | undefined>,
  ): Promise<Login | undefined> {
    const refuseAt = performance.now() + REFUSAL_MS;
    const trouble = this.#troubles.get(key);
    const login = await (trouble && trouble.failures >= FREE_FAILURES ? this.#delayed(trouble, check) : check());
    if (login !== undefined) return login;

    const current = this.#troubles.get(key) ?? { failures: 0, lastGuess: '', delayed: 0 };
    if (guess !== current.lastGuess)
      this.#troubles.set(key, Object.assign(current, { failures: current.failures + 1, lastGuess: guess }));
    await delay(Math.max(refuseAt - performance.now(), 0));
    return undefined;
  }

  async #delayed<Result>(trouble: Trouble, check: () => Promise<Result>): Promise<Result> {
    if (trouble.delayed >= MAX_DELAYED) throw busy('Too many logins for this user are waiting. Try again.');
    trouble.delayed++;
    try {
      await delay(Math.min(REFUSAL_MS * 2 ** (trouble.failures - FREE_FAILURES), MAX_DELAY_MS));
      return await check();
    } finally {
      trouble.delayed--;
    }
  }
}
