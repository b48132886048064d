import { setTimeout as delay } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { MINUTE_MS } from '../support/units.js';
import { busy } from './errors.js';

const FAILURES_BEFORE_DELAY = 5;
/** Longer than a password check, so that the time of a refusal does not tell whether the user exists. */
const REFUSAL_MS = 150;
const MAX_DELAY_MS = 1000;
const MAX_DELAYED = 256;

interface FailedLogins {
  failures: number;
  /** A misconfigured client repeats one wrong password, so a repeat is not counted as a new failure. */
  lastGuess: string;
  /** How many logins are waiting out their delay now. */
  delayed: number;
}

/**
 * Slows the guessing of one user's password from one address, and never locks the user out. After a few failures the
 * right password waits as long as a wrong one, or a guesser could stop waiting as soon as an answer was slow.
 */
export class LoginThrottle {
  readonly #recentFailures = new LRUCache<string, FailedLogins>({ max: 50_000, ttl: MINUTE_MS });

  failuresOf(key: string): number {
    return this.#recentFailures.get(key)?.failures ?? 0;
  }

  /** `key` names the address and the user. `guess` is a digest of the password. `check` gives undefined if it is wrong. */
  async attempt<Login>(
    key: string,
    guess: string,
    check: () => Promise<Login | undefined>,
  ): Promise<Login | undefined> {
    const refuseAt = performance.now() + REFUSAL_MS;
    const failed = this.#recentFailures.get(key);
    const login = await (failed && failed.failures >= FAILURES_BEFORE_DELAY ? this.#delayed(failed, check) : check());
    if (login !== undefined) return login;

    const current = this.#recentFailures.get(key) ?? { failures: 0, lastGuess: '', delayed: 0 };
    if (guess !== current.lastGuess)
      this.#recentFailures.set(key, Object.assign(current, { failures: current.failures + 1, lastGuess: guess }));
    await delay(Math.max(refuseAt - performance.now(), 0));
    return undefined;
  }

  async #delayed<Result>(failed: FailedLogins, check: () => Promise<Result>): Promise<Result> {
    if (failed.delayed >= MAX_DELAYED) throw busy('Too many logins for this user are waiting. Try again.');
    failed.delayed++;
    try {
      await delay(Math.min(REFUSAL_MS * 2 ** (failed.failures - FAILURES_BEFORE_DELAY), MAX_DELAY_MS));
      return await check();
    } finally {
      failed.delayed--;
    }
  }
}
