import { setTimeout as delay } from 'node:timers/promises';
import { errorMessage } from '../support/errors.js';
import type { Logger } from '../support/logger.js';
import { RELOAD, STOP, type Started, type StartOrder } from './calls.js';
import { WorkerProcess } from './worker-process.js';

/** A worker that has run for this long is replaced at once. */
const STEADY_AFTER_MS = 30_000;
const FIRST_PAUSE_MS = 100;
const MAX_PAUSE_MS = 10_000;

/** The pause before a replacement, after this many workers in a row have ended soon after their start. */
export const pauseBeforeReplacing = (earlyEnds: number): number =>
  earlyEnds === 0 ? 0 : Math.min(FIRST_PAUSE_MS * 2 ** (earlyEnds - 1), MAX_PAUSE_MS);

export interface SupervisorHooks {
  /** `first` is what the first worker has settled, and is undefined for that worker itself. */
  orderFor(first: Started | undefined): Omit<StartOrder, 'number'>;
  onForked(worker: WorkerProcess): void;
  onServing(): void;
}

/** Keeps `count` workers running. */
export class Supervisor {
  /** Oldest first. */
  readonly workers = new Set<WorkerProcess>();
  replacements = 0;
  readonly #stopping = new AbortController();

  constructor(
    readonly count: number,
    private readonly hooks: SupervisorHooks,
    private readonly logger: Logger,
  ) {}

  /** Those that have finished their start, whether or not they are stopping. */
  get started(): WorkerProcess[] {
    return [...this.workers].filter(({ state }) => state !== 'starting');
  }

  /** Resolves once all are serving. If it rejects, call `stop`. */
  async start(): Promise<Started> {
    const firstWorker = this.#fork(1);
    // The others load their code meanwhile.
    const others = Array.from({ length: this.count - 1 }, (_, index) => this.#fork(index + 2));
    const first = await this.#start(firstWorker, undefined);
    await Promise.all(others.map((worker) => this.#start(worker, first)));
    for (const worker of [firstWorker, ...others]) void this.#keepReplacing(worker, first);
    return first;
  }

  reload(): void {
    for (const { link } of this.workers) link.tell(RELOAD, undefined);
  }

  /** Resolves to a sentence for each worker that did not finish its drain. */
  async stop(): Promise<string[]> {
    this.#stopping.abort();
    const failures = [...this.workers].map(async (worker) => {
      const wasStarting = worker.state === 'starting';
      if (wasStarting) worker.kill();
      else worker.link.tell(STOP, undefined);
      const cause = await worker.ended;
      return wasStarting || cause === 0 ? [] : [`Worker ${worker.number} did not finish its drain (${cause}).`];
    });
    return (await Promise.all(failures)).flat();
  }

  #fork(number: number): WorkerProcess {
    const worker = new WorkerProcess(number);
    this.workers.add(worker);
    worker.link.onClose(() => this.workers.delete(worker));
    this.hooks.onForked(worker);
    return worker;
  }

  async #start(worker: WorkerProcess, first: Started | undefined): Promise<Started> {
    const started = await worker.start(this.hooks.orderFor(first));
    this.logger.info({ worker: worker.number, pid: worker.pid }, 'a worker has started');
    this.hooks.onServing();
    return started;
  }

  async #keepReplacing(original: WorkerProcess, first: Started): Promise<void> {
    const { signal } = this.#stopping;
    const { number } = original;
    let worker: WorkerProcess | undefined = original;
    for (let earlyEnds = 0; ;) {
      const startedAt = performance.now();
      const cause = await worker?.ended;
      if (signal.aborted) return;
      earlyEnds = performance.now() - startedAt < STEADY_AFTER_MS ? earlyEnds + 1 : 0;
      const pauseMs = pauseBeforeReplacing(earlyEnds);
      if (worker) {
        const fields = { worker: number, pid: worker.pid, cause, pauseMs };
        this.logger[cause === 0 ? 'info' : 'error'](fields, 'a worker has ended, and will be replaced');
      }
      if (!(await delay(pauseMs, true, { signal }).catch(() => false))) return;
      worker = await this.#replace(number, first);
    }
  }

  /** Resolves to undefined if the new worker could not start. */
  async #replace(number: number, first: Started): Promise<WorkerProcess | undefined> {
    this.replacements++;
    try {
      const worker = this.#fork(number);
      await this.#start(worker, first);
      return worker;
    } catch (error) {
      if (!this.#stopping.signal.aborted)
        this.logger.error({ worker: number, cause: errorMessage(error) }, 'a worker could not start');
      return undefined;
    }
  }
}
