import { Semaphore } from '../../support/semaphore.js';
import { END_WRITE_TURN, TAKE_WRITE_TURN } from '../../support/workers/calls.js';
import type { WorkerGroup } from '../../support/workers/group.js';
import type { Link } from '../../support/workers/link.js';

/**
 * Lets one writer at a time use the database, in the order in which they asked. Another process may write between two
 * turns, so `work` must leave no lock and no snapshot behind. A `begin` that has run no statement holds neither.
 */
export interface WriteTurns {
  run<Result>(work: () => Promise<Result>): Promise<Result>;

  /** Waits for the turn that the next `run` will use. That `run` must follow at once, since all others wait for it. */
  readonly reserve?: () => Promise<void>;
}

/** Workers get their turns from the primary. SQLite's own waiting sleeps between tries, and lets one starve another. */
class SharedTurns implements WriteTurns {
  readonly #inThisProcess = new Semaphore(1);
  #reserved: Promise<void> | undefined;

  constructor(private readonly primary: Link) {}

  readonly reserve = (): Promise<void> => (this.#reserved ??= this.#take());

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#inThisProcess.run(async () => {
      const turn = this.#reserved ?? this.#take();
      this.#reserved = undefined;
      await turn;
      try {
        return await work();
      } finally {
        // At once, so that the next worker writes while this one sends its replies.
        this.primary.tell(END_WRITE_TURN, undefined);
        this.primary.flush();
      }
    });
  }

  #take(): Promise<void> {
    const turn = this.primary.call(TAKE_WRITE_TURN, undefined);
    this.primary.flush();
    return turn;
  }
}

export const writeTurnsOf = (workers: WorkerGroup | undefined): WriteTurns =>
  workers ? new SharedTurns(workers.primary) : new Semaphore(1);
