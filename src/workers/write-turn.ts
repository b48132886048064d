import { Semaphore } from '../support/semaphore.js';
import { END_WRITE_TURN, TAKE_WRITE_TURN } from '../support/workers/calls.js';
import type { Link } from '../support/workers/link.js';

/** Lets one worker at a time write to SQLite, in the order in which they asked. A worker's turn ends with its process. */
export class WriteTurn {
  readonly #turn = new Semaphore(1);

  add(link: Link): void {
    let endTurn: (() => void) | undefined;
    link.on(END_WRITE_TURN, () => endTurn?.());
    link.onClose(() => endTurn?.());
    link.answer(
      TAKE_WRITE_TURN,
      () =>
        new Promise<undefined>((grant) => {
          void this.#turn.run(async () => {
            grant(undefined);
            if (!link.isClosed) await new Promise<void>((resolve) => (endTurn = resolve));
          });
        }),
    );
  }
}
