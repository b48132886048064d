import { Signal } from './signal.js';
import type { Health } from './health.js';
import type { Logger } from './logger.js';

const RETRY_AFTER_FAILURE_MS = 1000;
const STALLED_AFTER_MS = 60_000;

/** One bounded piece of work. It resolves to `true` if there is more to do right away. */
export type TaskStep = () => Promise<boolean> | Promise<void>;

/** How often to look for things older than `maxAgeMs`, so that none outstays its age by much. */
export const sweepIntervalMs = (maxAgeMs: number, atMostMs = 60_000): number =>
  Math.min(Math.max(maxAgeMs / 10, 50), atMostMs);

/** Runs the background loops. A loop whose last step failed, or does not end, makes the server unready. */
export class BackgroundTasks {
  readonly #loops: { wakeUp: Signal; ended: Promise<void> }[] = [];
  #stopping = false;

  constructor(
    private readonly health: Health,
    private readonly logger: Logger,
  ) {}

  /** Runs `step` now and then every `intervalMs`. Returns a function that brings the next run forward. */
  every(name: string, intervalMs: number, step: TaskStep): () => void {
    const wakeUp = new Signal();
    this.#loops.push({ wakeUp, ended: this.#loop(name, intervalMs, step, wakeUp) });
    return wakeUp.notify;
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    for (const { wakeUp } of this.#loops) wakeUp.notify();
    await Promise.all(this.#loops.map(({ ended }) => ended));
  }

  async #loop(name: string, intervalMs: number, step: TaskStep, wakeUp: Signal): Promise<void> {
    let failing = false;
    let stepStartedAt = Infinity;
    this.health.watch(name, () => {
      if (failing) return 'is failing';
      return performance.now() - stepStartedAt > STALLED_AFTER_MS ? 'has stalled' : undefined;
    });
    while (!this.#stopping) {
      let pauseMs = Math.min(intervalMs, RETRY_AFTER_FAILURE_MS);
      stepStartedAt = performance.now();
      try {
        pauseMs = (await step()) === true ? 0 : intervalMs;
        failing = false;
      } catch (error) {
        if (!failing) this.logger.error({ err: error, task: name }, 'background work is failing');
        failing = true;
      }
      stepStartedAt = Infinity;
      await wakeUp.wait(pauseMs);
    }
  }
}
