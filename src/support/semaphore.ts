/** Runs at most `slots` pieces of work at a time, in the order they came. */
export class Semaphore {
  readonly #waiting = new Set<() => void>();

  constructor(private slots: number) {}

  get waiting(): number {
    return this.#waiting.size;
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.slots > 0) this.slots--;
    else await new Promise<void>((resolve) => this.#waiting.add(resolve));
    try {
      return await work();
    } finally {
      const [next] = this.#waiting;
      if (next) this.#waiting.delete(next);
      else this.slots++;
      next?.();
    }
  }
}
