// With `--workers` the primary counts the guesses, so that a guesser gains nothing by reaching several workers.
import { defineCall, type Link } from '../support/workers/link.js';
import { ApiError, busy } from './errors.js';
import { GuessCounts, type Guesses } from './guess-counts.js';

interface Guess {
  id: number;
  throttle: string;
  key: string;
  guess: string;
}

/** It is answered when the guess may be checked, or has waited in vain. */
const AWAIT_TURN = defineCall<Guess, { failures: number } | { refusal: string }>('await turn of guess');
/** `isWrong` is undefined if the check failed, which does not count as a guess. */
const CHECKED = defineCall<{ id: number; isWrong: boolean | undefined }>('guess checked');

let lastId = 0;

/** A worker's side. It checks each guess itself, once the primary says that its turn has come. */
export class SharedGuesses implements Guesses {
  /** For the keys whose guesses are being checked here. */
  readonly #checking = new Map<string, { failures: number; checks: number }>();

  constructor(
    private readonly primary: Link,
    private readonly throttle: string,
  ) {}

  failuresOf(key: string): number {
    return this.#checking.get(key)?.failures ?? 0;
  }

  /** Only the primary knows. */
  isUnsuspected(): boolean {
    return false;
  }

  async judge<Login>(key: string, guess: string, check: () => Promise<Login | undefined>): Promise<Login | undefined> {
    const id = ++lastId;
    const turn = await this.primary.call(AWAIT_TURN, { id, throttle: this.throttle, key, guess });
    if ('refusal' in turn) throw busy(turn.refusal);
    const ofKey = this.#checking.get(key) ?? { failures: 0, checks: 0 };
    this.#checking.set(key, ofKey);
    ofKey.failures = turn.failures;
    ofKey.checks++;
    let isWrong: boolean | undefined;
    try {
      const login = await check();
      isWrong = login === undefined;
      return login;
    } finally {
      this.primary.tell(CHECKED, { id, isWrong });
      if (--ofKey.checks === 0) this.#checking.delete(key);
    }
  }
}

/** The primary's side. */
export class ThrottleHost {
  readonly #counts = new Map<string, GuessCounts>();

  add(link: Link): void {
    const checks = new Map<number, (isWrong: boolean | undefined) => void>();
    const outcomeOf = async (id: number): Promise<true | undefined> => {
      const isWrong = link.isClosed ? undefined : await new Promise((resolve) => checks.set(id, resolve));
      checks.delete(id);
      if (isWrong === undefined) throw new Error('The guess was not checked.');
      return isWrong ? undefined : true;
    };
    link.on(CHECKED, ({ id, isWrong }) => checks.get(id)?.(isWrong));
    link.onClose(() => checks.forEach((end) => end(undefined)));
    link.answer(AWAIT_TURN, ({ id, throttle, key, guess }) => {
      const counts = this.#counts.get(throttle) ?? new GuessCounts();
      this.#counts.set(throttle, counts);
      return new Promise((answer) => {
        const check = (): Promise<true | undefined> => {
          answer({ failures: counts.failuresOf(key) });
          return outcomeOf(id);
        };
        counts.judge(key, guess, check).catch((error: unknown) => {
          if (error instanceof ApiError) answer({ refusal: error.message });
        });
      });
    });
  }
}
