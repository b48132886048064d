import { HOUR_MS } from '../../support/units.js';
import type { RetrySettings } from '../settings.js';

/** The status of an attempt that got no answer. */
export const NO_ANSWER = -1;

const JITTER = 0.15;

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

export const isRetryable = (status: number): boolean => status === NO_ANSWER || status === 429 || status >= 500;

/** The wait after the `failures`th failure in a row. `random` lies in [0, 1). */
export function retryDelayMs(failures: number, settings: RetrySettings, random: number): number {
  const { deliveryRetryInitialMs, deliveryRetryMaxMs } = settings;
  const delayMs = Math.min(deliveryRetryInitialMs * 2 ** (failures - 1), deliveryRetryMaxMs);
  return Math.round(Math.min(delayMs * (1 - JITTER + 2 * JITTER * random), deliveryRetryMaxMs));
}

/** The wait that a `Retry-After` header asks for, capped so that a wrong one cannot stop a subscription for days. */
export function retryAfterMs(header: string | undefined, settings: RetrySettings, now: number): number {
  if (header === undefined) return 0;
  const askedMs = /^\d+$/.test(header) ? Number(header) * 1000 : header.endsWith('GMT') ? Date.parse(header) - now : 0;
  return askedMs > 0 ? Math.min(askedMs, Math.max(settings.deliveryRetryMaxMs, HOUR_MS)) : 0;
}

export interface Pause {
  failedRounds: number;
  resumesAt: number;
}

/** When a subscription may next be sent anything. One failure pauses all of its files. */
export class BackOff {
  #failedRounds: number;
  #pausedUntil: number;
  #askedToWaitUntil = 0;

  constructor(
    private readonly settings: RetrySettings,
    stored?: Pause,
  ) {
    [this.#failedRounds, this.#pausedUntil] = [stored?.failedRounds ?? 0, stored?.resumesAt ?? 0];
  }

  get pause(): Pause {
    return { failedRounds: this.#failedRounds, resumesAt: this.resumesAt };
  }

  get resumesAt(): number {
    return Math.max(this.#pausedUntil, this.#askedToWaitUntil);
  }

  fail(now: number, random: number, askedMs: number): void {
    this.#askedToWaitUntil = Math.max(this.#askedToWaitUntil, now + askedMs);
    // Attempts that were in flight together fail together, and count as one.
    if (now < this.#pausedUntil) return;
    this.#pausedUntil = now + retryDelayMs(++this.#failedRounds, this.settings, random);
  }

  /** The subscriber answered for good. A wait that it asked for still holds. */
  succeed(): void {
    this.#failedRounds = 0;
    this.#pausedUntil = 0;
  }
}
