/** About 10 MB of keys. Any more are left to the sweep for stray bodies, as all are after a restart. */
const MAX_DEFERRED = 100_000;
const KEYS_PER_STEP = 100;

/** Removes a store's bodies, or puts that off while a backup may still have to copy them. */
export class Removals {
  readonly #deferred: string[] = [];
  #isHeld: () => Promise<boolean> = () => Promise.resolve(false);

  constructor(private readonly erase: (key: string) => Promise<void>) {}

  /**
   * `isHeld` is asked for each body, after its row is gone. A backup begins its hold before it takes its snapshot, so
   * either the answer is yes, or the snapshot does not name the body.
   */
  deferWhile(isHeld: () => Promise<boolean>): void {
    this.#isHeld = () => isHeld().catch(() => true);
  }

  async remove(key: string): Promise<void> {
    if (!(await this.#isHeld())) await this.erase(key);
    else if (this.#deferred.length < MAX_DEFERRED) this.#deferred.push(key);
  }

  /** Removes some of the bodies that were put off, if the hold is over. Returns whether to go on at once. */
  async catchUp(): Promise<boolean> {
    // Counted before asking, since a key that comes later may be needed by a backup that begins later.
    const count = Math.min(this.#deferred.length, KEYS_PER_STEP);
    if (count === 0 || (await this.#isHeld())) return false;
    for (const key of this.#deferred.splice(0, count)) await this.erase(key);
    return true;
  }
}
