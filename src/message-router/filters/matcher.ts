import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Clock } from '../../support/clock.js';
import { Semaphore } from '../../support/semaphore.js';
import type { FilterJob } from './filter-thread.js';
import type { Filter } from './filter.js';

/** How long filtering may keep the event loop before other requests get a turn. */
const SLICE_MS = 2;

/** Some 10 ms of the slowest pattern. More than this for one event is done in a thread. */
const MAX_STEPS_ON_EVENT_LOOP = 1_000_000;
const THREADS = 4;
const THREAD_IDLE_MS = 5000;

/** Applies filters without holding up other requests, however long the backlog or slow the pattern. */
export class Matcher {
  readonly #threads = new Semaphore(THREADS);
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  #spentMs = 0;

  constructor(private readonly clock: Clock) {}

  /** Mostly answers at once. Rejects if `signal` aborts while a thread is at work. */
  matches(filter: Filter, message: Buffer, signal: AbortSignal): boolean | Promise<boolean> {
    if (filter.cost * message.length > MAX_STEPS_ON_EVENT_LOOP) return this.#inThread(filter, message, signal);
    const startedAt = performance.now();
    const matched = filter.matches(message, this.clock.now());
    this.#spentMs += performance.now() - startedAt;
    if (this.#spentMs < SLICE_MS) return matched;
    this.#spentMs = 0;
    return nextTurn(matched);
  }

  #inThread({ source }: Filter, message: Buffer, signal: AbortSignal): Promise<boolean> {
    return this.#threads.run(async () => {
      signal.throwIfAborted();
      const thread = this.#takeThread();
      try {
        // A view would be cloned with all of the memory behind it.
        thread.postMessage({ source, message: new Uint8Array(message), now: this.clock.now() } satisfies FilterJob);
        const [matched] = (await once(thread, 'message', { signal })) as [boolean];
        this.#idle.set(thread, setTimeout(() => this.#end(thread), THREAD_IDLE_MS).unref());
        thread.unref();
        return matched;
      } catch (error) {
        this.#end(thread);
        throw error;
      }
    });
  }

  #takeThread(): Worker {
    for (const [thread, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(thread);
      return thread;
    }
    return new Worker(new URL('./filter-thread.js', import.meta.url)).on('error', () => undefined);
  }

  #end(thread: Worker): void {
    this.#idle.delete(thread);
    void thread.terminate();
  }
}
