import { setTimeout as delay } from 'node:timers/promises';
import { parseAddress } from '../support/networks.js';
import { digestOf } from '../support/secrets.js';
import type { Link } from '../support/workers/link.js';
import { GuessCounts, type Guesses } from './guess-counts.js';
import { SharedGuesses } from './shared-throttle.js';

/** Longer than a password check, so that the time of a refusal does not tell whether the user exists. */
const REFUSAL_MS = 150;

/** Names who is guessing at whose secret. One IPv6 host can use all of its /64, so that counts as one address. */
export function throttleKey(address: string, login: string): string {
  const bytes = address.includes(':') ? parseAddress(address)?.toByteArray() : undefined;
  return `${bytes?.slice(0, 8).join('.') ?? address} ${login}`;
}

let primary: Link | undefined;

/** Makes every throttle of this process count together with those of its name in the other workers. */
export const shareThrottles = (link: Link): void => void (primary = link);

/** Slows the guessing of one login's secret from one address, until a minute passes without a new wrong guess. */
export class LoginThrottle {
  #made: Guesses | undefined;

  constructor(private readonly name: string) {}

  /** Made at first use, because some throttles exist before a worker has its link. */
  get #guesses(): Guesses {
    return (this.#made ??= primary ? new SharedGuesses(primary, this.name) : new GuessCounts());
  }

  failuresOf(key: string): number {
    return this.#guesses.failuresOf(key);
  }

  /** For a password whose check takes time. `guess` is a digest of it. `check` gives undefined if it is wrong. */
  attempt<Login>(key: string, guess: string, check: () => Promise<Login | undefined>): Promise<Login | undefined> {
    return this.#guesses.judge(key, guess, async () => {
      const refuseAt = performance.now() + REFUSAL_MS;
      const login = await check();
      if (login === undefined) await delay(Math.max(refuseAt - performance.now(), 0));
      return login;
    });
  }

  /**
   * For a secret that is compared directly: `isRight` is the result, and this gives it back when it may be told. In a
   * server of one process that is at once, and costs one lookup, unless someone is guessing.
   */
  tell(key: string, given: string, isRight: boolean): boolean | Promise<boolean> {
    if (isRight && this.#guesses.isUnsuspected(key)) return true;
    return this.#guesses
      .judge(key, digestOf(given).toString('base64'), () => Promise.resolve(isRight || undefined))
      .then(Boolean);
  }
}
