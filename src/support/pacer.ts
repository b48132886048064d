/**
 * Lets a few callers go on in each turn of the event loop, so that a burst does not keep everything else waiting. Keys
 * take turns, so a burst under one key does not keep the other keys waiting either.
 */
export class Pacer {
  /** A Map keeps its keys in the order in which they were set, which is the order of their turns. */
  readonly #waiting = new Map<unknown, (() => void)[]>();
  readonly #paused = new Set<unknown>();
  #leftInThisTurn: number;

  constructor(private readonly perTurn: number) {
    this.#leftInThisTurn = perTurn;
  }

  /** Returns a promise only if the caller has to wait. */
  turn(key: unknown): Promise<void> | undefined {
    if (this.#leftInThisTurn > 0 && !this.#paused.has(key)) return this.#countOne();
    return new Promise((resolve) => {
      const waiting = this.#waiting.get(key);
      if (waiting) waiting.push(resolve);
      else this.#waiting.set(key, [resolve]);
    });
  }

  /** Callers under this key wait until it is resumed. */
  pause(key: unknown): void {
    this.#paused.add(key);
  }

  resume(key: unknown): void {
    const isNextTurnScheduled = this.#leftInThisTurn < this.perTurn;
    if (this.#paused.delete(key) && !isNextTurnScheduled) this.#startNextTurn();
  }

  #countOne(): undefined {
    if (this.#leftInThisTurn-- === this.perTurn) setImmediate(this.#startNextTurn);
  }

  readonly #startNextTurn = (): void => {
    this.#leftInThisTurn = this.perTurn;
    for (const [key, waiting] of this.#waiting) {
      if (this.#leftInThisTurn === 0) return;
      if (this.#paused.has(key)) continue;
      this.#countOne();
      waiting.shift()?.();
      this.#waiting.delete(key);
      if (waiting.length > 0) this.#waiting.set(key, waiting);
    }
  };
}
