import {
  ASK_ALL,
  AWAIT_OTHERS,
  COUNT_PLACES,
  ECHO,
  JOIN,
  LEAVE_PLACE,
  ROSTER_CHANGED,
  TAKE_PLACE,
  TELL_OTHERS,
  type HeldBefore,
  type Roster,
} from './calls.js';
import { defineCall, type Call, type Link } from './link.js';

/** What the primary tells a worker about the server that it belongs to. */
export interface ServerFacts {
  /** The first worker starts alone, and does what must be done once for each start of the server. */
  isFirst: boolean;
  /** Random for each start of the server. It never leaves the server's processes. */
  secret: string;
  startedAt: number;
}

/** With `--workers`, one worker's way to the other workers and to what the primary keeps for all of them. */
export class WorkerGroup {
  readonly #endListeners: (() => void)[] = [];
  #roster: Roster = { running: [], ended: [] };

  constructor(
    readonly primary: Link,
    readonly server: ServerFacts,
  ) {
    primary.answer(ECHO, () => undefined);
    primary.on(ROSTER_CHANGED, (roster) => {
      const hasLostOne = this.#roster.running.some((startNumber) => !roster.running.includes(startNumber));
      this.#roster = roster;
      if (hasLostOne) for (const listener of this.#endListeners) listener();
    });
  }

  /** A worker is listed as running before it can hold anything, and as ended only once its process is gone. */
  get roster(): Roster {
    return this.#roster;
  }

  join(startNumber: number): Promise<undefined> {
    return this.primary.call(JOIN, startNumber);
  }

  onWorkerEnded(listener: () => void): void {
    this.#endListeners.push(listener);
  }

  /** They listen with `primary.on`. */
  tellOthers<Input>(name: Call<Input>, input: Input): void {
    this.primary.tell(TELL_OTHERS, { name, input });
  }

  /** Resolves once every other worker that takes requests has handled what this one has told it. */
  awaitOthers(): Promise<undefined> {
    return this.primary.call(AWAIT_OTHERS, undefined);
  }

  /** Takes one of a pool's places, which are counted over all workers. It is free again if this worker ends. */
  async takePlace(pool: string, key = ''): Promise<HeldBefore & { leave: () => void }> {
    const before = await this.primary.call(TAKE_PLACE, { pool, key });
    let hasLeft = false;
    const leave = (): void => {
      if (!hasLeft) this.primary.tell(LEAVE_PLACE, { pool, key });
      hasLeft = true;
    };
    return { ...before, leave };
  }

  /** By key. */
  countPlaces(pool: string): Promise<Map<string, number>> {
    return this.primary.call(COUNT_PLACES, pool);
  }
}

/** Whether this process does the work that belongs to a start of the server, such as migrating. */
export const isServerStart = (workers: WorkerGroup | undefined): boolean => workers?.server.isFirst ?? true;

export const serverStartTime = (workers: WorkerGroup | undefined): number =>
  workers?.server.startedAt ?? performance.timeOrigin;

/** Makes a function that runs `answer` in each process that takes requests. The oldest one's answer comes first. */
export function onEveryWorker<Output, Input = undefined>(
  workers: WorkerGroup | undefined,
  name: string,
  answer: (input: Input) => Output | Promise<Output>,
): (input: Input) => Promise<Output[]> {
  if (!workers) return async (input) => [await answer(input)];
  workers.primary.answer(defineCall<Input, Output>(name), answer);
  return (input) => workers.primary.call(ASK_ALL, { name, input }) as Promise<Output[]>;
}
