import { invalidInput } from '../../http/errors.js';
import type { TimeRange } from '../store/history.js';

const MAX_RANGES = 48;

const monthStart = (month: string, offset: number): number =>
  Date.UTC(Number(month.slice(0, 4)), Number(month.slice(4)) - 1 + offset);

/** Reads the `yyyymm` parameter. Without it, the range is this month and the two before. */
export function parseMonths(text: string | undefined, now: Date): TimeRange[] {
  if (text === undefined) return [[Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - 2), Number.MAX_SAFE_INTEGER]];
  const items = text.split(',');
  return items.map((item) => {
    const [, first, dash, last] = /^(\d{4}(?:0[1-9]|1[0-2]))(?:(-)(\d{4}(?:0[1-9]|1[0-2]))?)?$/.exec(item.trim()) ?? [];
    if (first === undefined || (last ?? first) < first || items.length > MAX_RANGES) {
      throw invalidInput(
        `Query parameter yyyymm must be up to ${MAX_RANGES} months or ranges, as in 202701,202703-202705,202707-.`,
      );
    }
    return [monthStart(first, 0), dash && last === undefined ? Number.MAX_SAFE_INTEGER : monthStart(last ?? first, 1)];
  });
}
