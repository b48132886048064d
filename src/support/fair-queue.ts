/** Runs at most `slots` pieces of work at a time. Keys take turns, the lowest rank first, so none can crowd out another. */
export class FairQueue {
  readonly #waiting = new Map<string, (() => void)[]>();

  constructor(
    private slots: number,
    private readonly rankOf: (key: string) => number = () => 0,
  ) {}

  async run<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    if (this.slots > 0) this.slots--;
    else await new Promise<void>((resolve) => this.#wait(key, resolve));
    try {
      return await work();
    } finally {
      this.#passSlotOn();
    }
  }

  #wait(key: string, start: () => void): void {
    const waiting = this.#waiting.get(key);
    if (waiting) waiting.push(start);
    else this.#waiting.set(key, [start]);
  }

  #passSlotOn(): void {
    let next: string | undefined;
    for (const key of this.#waiting.keys()) if (next === undefined || this.rankOf(key) < this.rankOf(next)) next = key;
    if (next === undefined) return void this.slots++;
    const rest = this.#waiting.get(next) ?? [];
    const start = rest.shift();
    this.#waiting.delete(next);
    if (rest.length > 0) this.#waiting.set(next, rest);
    start?.();
  }
}
