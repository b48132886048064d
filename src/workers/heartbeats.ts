import { distinct } from '../support/collections.js';
import type { Logger } from '../support/logger.js';
import { HEARTBEAT } from './calls.js';
import type { Supervisor } from './supervisor.js';
import type { WorkerProcess } from './worker-process.js';

const INTERVAL_MS = 250;

/** 20 seconds. Beats are counted and not timed, so that a suspended machine does not wake up to kill its workers. */
const MAX_UNANSWERED = 80;

/** Tells each worker the troubles of the others, and kills one that has stopped answering, since it can block them all. */
export class Heartbeats {
  readonly #known = new WeakMap<WorkerProcess, { problems: string[]; unanswered: number }>();
  readonly #timer = setInterval(() => this.#beat(), INTERVAL_MS).unref();

  constructor(
    private readonly supervisor: Supervisor,
    private readonly logger: Logger,
  ) {}

  stop(): void {
    clearInterval(this.#timer);
  }

  #beat(): void {
    const { workers, started, count } = this.supervisor;
    const serving = started.filter(({ state }) => state === 'serving').length;
    const warnings = serving < count ? [`only ${serving} of ${count} workers are serving`] : [];
    for (const worker of workers) {
      const known = this.#known.get(worker) ?? { problems: [], unanswered: 0 };
      this.#known.set(worker, known);
      if (known.unanswered++ === MAX_UNANSWERED) {
        this.logger.error({ worker: worker.number, pid: worker.pid }, 'a worker does not answer, and is killed');
        worker.kill();
      }
      if (known.unanswered > 1) continue;
      const problems = started.flatMap((other) => (other === worker ? [] : (this.#known.get(other)?.problems ?? [])));
      worker.link.call(HEARTBEAT, { problems: distinct(problems), warnings }).then(
        (own) => Object.assign(known, { problems: own, unanswered: 0 }),
        () => undefined,
      );
    }
  }
}
