import { parseDurationMs, parseTimeMs } from './units.js';

export const POSITION_FORMS = 'start, end, an offset, a time such as 2026-12-18T21:00:00Z, or an age such as 10m';

/** A place in a topic, as people type it. */
export function parsePosition(
  text: string,
  nowMs: number,
): { to?: 'start' | 'end'; offset?: number; time?: number } | undefined {
  if (text === 'start' || text === 'end') return { to: text };
  if (/^\d{1,15}$/.test(text)) return { offset: Number(text) };
  const time = parseTimeMs(text) ?? Math.max(nowMs - (parseDurationMs(text) ?? NaN), 0);
  return Number.isNaN(time) ? undefined : { time };
}
