import type { Logger } from './logger.js';
import { HOUR_MS, MINUTE_MS } from './units.js';

/** Smaller corrections of the system's clock are followed at once. */
const JUMP_MS = 1000;

/** The time of everything that is stored, waited for or expired. All values are epoch milliseconds. */
export interface Clock {
  now(): number;

  /** The time by which to judge that something is old enough to purge or give up. It is never later than `now`. */
  nowForExpiry(): number;

  /** Calls back when `now` has jumped, after which a stored deadline may lie further ahead than its limit allows. */
  onJump(listener: () => void): void;
}

export interface TimeSources {
  wallMs(): number;
  monotonicMs(): number;
}

const SYSTEM: TimeSources = { wallMs: () => Date.now(), monotonicMs: () => performance.now() };

/**
 * Follows the system's clock, except when that jumps. It then goes on counting from where it was, and takes the new
 * time only once that has lasted for `jumpWaitMs`. So a clock that is wrong for a short while changes nothing.
 */
export class SteadyClock implements Clock {
  /** `now` is the monotonic time plus this. */
  #offsetMs: number;
  /** A jump that has not been followed yet. `since` is a monotonic time. */
  #jump: { offsetMs: number; since: number } | undefined;
  /**
   * After a start whose time is far from the last run's, nothing shows which is right. So until `until`, expiry goes by
   * the last run's.
   */
  #beforeStop: { offsetMs: number; until: number } | undefined;
  readonly #listeners: (() => void)[] = [];

  constructor(
    private readonly jumpWaitMs: number,
    private readonly logger: Pick<Logger, 'info' | 'warn'>,
    private readonly sources = SYSTEM,
  ) {
    this.#offsetMs = sources.wallMs() - sources.monotonicMs();
  }

  /** Takes the time at which a server last ran on this storage, to find a jump that happened while none did. */
  resumeFrom(lastSeenAt: number): void {
    const monotonic = this.sources.monotonicMs();
    const stoppedMs = this.now() - lastSeenAt;
    const offsetMs = lastSeenAt - monotonic;
    if (stoppedMs >= -MINUTE_MS && stoppedMs <= HOUR_MS) return;
    this.#beforeStop = { offsetMs, until: monotonic + this.jumpWaitMs };
    if (stoppedMs < 0) this.#offsetMs = offsetMs;
    else this.logger.info({ stoppedMs }, 'the clock jumped, or the server was stopped for long; expiry is put off');
  }

  now(): number {
    const wall = this.sources.wallMs();
    const monotonic = this.sources.monotonicMs();
    const offsetMs = wall - monotonic;
    if (Math.abs(offsetMs - this.#offsetMs) < JUMP_MS) {
      if (this.#jump) this.logger.info('the system clock is back in step');
      this.#jump = undefined;
      this.#offsetMs = offsetMs;
      return wall;
    }
    if (!this.#jump || Math.abs(offsetMs - this.#jump.offsetMs) >= JUMP_MS) {
      this.#jump = { offsetMs, since: monotonic };
      this.logger.warn({ jumpMs: Math.round(offsetMs - this.#offsetMs) }, 'the system clock jumped');
    }
    // A time that was doubtful at the start gives way at once to any that does not lie before the last run.
    const before = this.#beforeStop;
    const givesWay = before !== undefined && monotonic < before.until && offsetMs > before.offsetMs - MINUTE_MS;
    if (!givesWay && monotonic - this.#jump.since < this.jumpWaitMs) return Math.round(monotonic + this.#offsetMs);
    if (givesWay && offsetMs > this.#offsetMs) before.until = monotonic + this.jumpWaitMs;

    this.logger.warn({ jumpMs: Math.round(offsetMs - this.#offsetMs) }, "the system clock's new time is now used");
    this.#jump = undefined;
    this.#offsetMs = offsetMs;
    for (const listener of this.#listeners) queueMicrotask(listener);
    return wall;
  }

  nowForExpiry(): number {
    const now = this.now();
    const monotonic = this.sources.monotonicMs();
    const before = this.#beforeStop;
    return before && monotonic < before.until ? Math.min(now, Math.round(monotonic + before.offsetMs)) : now;
  }

  onJump(listener: () => void): void {
    this.#listeners.push(listener);
  }
}
