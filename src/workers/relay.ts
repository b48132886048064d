// The primary's side of what workers say to each other, and of the roster.
import { ASK_ALL, AWAIT_OTHERS, ECHO, JOIN, ROSTER_CHANGED, TELL_OTHERS } from '../support/workers/calls.js';
import { defineCall, type Call } from '../support/workers/link.js';
import type { Supervisor } from './supervisor.js';
import type { WorkerProcess } from './worker-process.js';

/** On PostgreSQL, what an earlier one held has expired long before it leaves the list. SQLite does not use the list. */
const MAX_ENDED = 100;

/** A worker that dies before it answers is left out. */
export async function askEach<Input, Output>(
  workers: readonly WorkerProcess[],
  name: Call<Input, Output>,
  input: Input,
): Promise<Output[]> {
  const answers = workers.map(async ({ link }) => {
    try {
      return [await link.call(name, input)];
    } catch (error) {
      if (link.isClosed) return [];
      throw error;
    }
  });
  return (await Promise.all(answers)).flatMap((answer) => answer);
}

export class Relay {
  readonly #startNumbers = new Map<WorkerProcess, number>();
  #ended: number[] = [];

  constructor(private readonly supervisor: Supervisor) {}

  add(worker: WorkerProcess): void {
    const { link } = worker;
    link.on(TELL_OTHERS, ({ name, input }) => {
      for (const other of this.#startNumbers.keys()) if (other !== worker) other.link.tell(defineCall(name), input);
    });
    link.answer(ASK_ALL, ({ name, input }) => askEach(this.supervisor.started, defineCall(name), input));
    link.answer(AWAIT_OTHERS, () => this.#awaitOthers(worker));
    link.answer(JOIN, (startNumber) => {
      this.#startNumbers.set(worker, startNumber);
      this.#sendRoster();
      return this.#awaitOthers(worker);
    });
    link.onClose(() => {
      const startNumber = this.#startNumbers.get(worker);
      if (startNumber === undefined) return;
      this.#startNumbers.delete(worker);
      this.#ended = [...this.#ended, startNumber].slice(-MAX_ENDED);
      this.#sendRoster();
    });
  }

  /** One that is still starting is not waited for. It gets its messages before it gets a connection. */
  async #awaitOthers(worker: WorkerProcess): Promise<undefined> {
    const others = this.supervisor.started.filter((other) => other !== worker);
    await askEach(others, ECHO, undefined);
  }

  #sendRoster(): void {
    const roster = { running: [...this.#startNumbers.values()], ended: this.#ended };
    for (const { link } of this.#startNumbers.keys()) link.tell(ROSTER_CHANGED, roster);
  }
}
