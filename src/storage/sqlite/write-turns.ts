import { Semaphore } from '../../support/semaphore.js';
import { END_WRITE_TURN, TAKE_WRITE_TURN } from '../../support/workers/calls.js';
import type { WorkerGroup } from '../../support/workers/group.js';

/**
 * Lets one writer at a time use the database, in the order in which they asked. Another process may write between two
 * turns, so `work` must leave no lock and no snapshot behind. A `begin` that has run no statement holds neither.
 */
export interface WriteTurns {
  run<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** Workers get their turns from the primary. SQLite's own waiting sleeps between tries, and lets one starve another. */
export function writeTurnsOf(workers: WorkerGroup | undefined): WriteTurns {
  const inThisProcess = new Semaphore(1);
  if (!workers) return inThisProcess;
  const { primary } = workers;
  return {
    run: (work) =>
      inThisProcess.run(async () => {
        const turn = primary.call(TAKE_WRITE_TURN, undefined);
        primary.flush();
        await turn;
        try {
          return await work();
        } finally {
          // At once, so that the next worker writes while this one sends its replies.
          primary.tell(END_WRITE_TURN, undefined);
          primary.flush();
        }
      }),
  };
}
