/** Runs a few pieces of work in each turn of the event loop, so that a burst does not keep everything else waiting. */
export class Pacer {
  readonly #waiting: (() => void)[] = [];
  #isRunning = false;

  constructor(private readonly perTurn: number) {}

  run(work: () => void): void {
    this.#waiting.push(work);
    if (!this.#isRunning) this.#runSome();
  }

  readonly #runSome = (): void => {
    const some = this.#waiting.splice(0, this.perTurn);
    this.#isRunning = some.length > 0;
    if (this.#isRunning) setImmediate(this.#runSome);
    for (const work of some) work();
  };
}
