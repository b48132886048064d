import { HOUR_MS } from '../support/units.js';
import type { Attempt } from './sender.js';

const JITTER = 0.15;

export interface RetryPolicy {
  initialMs: number;
  maxMs: number;
}

/**
 * What an attempt says about the item that was sent, and about the endpoint.
 * - `accepted`: a 2xx.
 * - `rejected`: the item is wrong, and always will be.
 * - `refused`: the same, unless it happens again and again, which shows that the endpoint is wrong.
 * - `failed`: the endpoint is up, and could not handle this item.
 * - `unavailable`: the same, unless it happens again and again, which shows that the endpoint is down.
 * - `down`: the endpoint takes nothing now.
 */
export type AttemptResult = 'accepted' | 'rejected' | 'refused' | 'failed' | 'unavailable' | 'down';

const BY_STATUS: Partial<Record<number, AttemptResult>> = {
  401: 'refused',
  403: 'refused',
  404: 'refused',
  405: 'refused',
  407: 'down',
  408: 'failed',
  410: 'refused',
  421: 'refused',
  429: 'down',
  502: 'unavailable',
  503: 'unavailable',
  504: 'unavailable',
};

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

export function resultOf({ status, failure }: Pick<Attempt, 'status' | 'failure'>): AttemptResult {
  if (failure) return failure === 'unreachable' ? 'down' : 'unavailable';
  if (isSuccess(status)) return 'accepted';
  // A redirect that was not followed may well be a login page or a maintenance page, which every item would meet.
  if (status >= 300 && status < 400) return 'refused';
  return BY_STATUS[status] ?? (status >= 400 && status < 500 ? 'rejected' : 'failed');
}

/** The wait after the `failures`th failure in a row. `random` lies in [0, 1). */
export function retryDelayMs(failures: number, { initialMs, maxMs }: RetryPolicy, random: number): number {
  const delayMs = Math.min(initialMs * 2 ** (failures - 1), maxMs);
  return Math.round(Math.min(delayMs * (1 - JITTER + 2 * JITTER * random), maxMs));
}

/** The wait that a `Retry-After` header asks for, capped so that a wrong one cannot stop a subscription for days. */
export function retryAfterMs(header: string | undefined, { maxMs }: RetryPolicy, now: number): number {
  if (header === undefined) return 0;
  const askedMs = /^\d+$/.test(header) ? Number(header) * 1000 : header.endsWith('GMT') ? Date.parse(header) - now : 0;
  return askedMs > 0 ? Math.min(askedMs, Math.max(maxMs, HOUR_MS)) : 0;
}
