import type { Knex } from 'knex';
import { invalidInput } from '../../http/errors.js';
import type { Target } from '../edit.js';

const MAX_ROWS = 10_000;
const MAX_RANGES = 48;

export interface HistoryRow {
  made_at: number;
  actor: string;
  action: 'create' | 'update' | 'delete';
  target: Target;
  subject: string;
  memo: string;
}

type Range = [from: number, before: number];

const monthStart = (month: string, offset: number): number =>
  Date.UTC(Number(month.slice(0, 4)), Number(month.slice(4)) - 1 + offset);

function parseMonths(text: string | undefined, now: Date): Range[] {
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

/** Newest first. */
export async function selectHistory(
  db: Knex,
  where: Knex.QueryCallback | Record<string, string>,
  months: string | undefined,
): Promise<HistoryRow[]> {
  const ranges = parseMonths(months, new Date());
  return db<HistoryRow>('aaf_history')
    .where(where)
    .where((query) => ranges.forEach(([from, before]) => void query.orWhereBetween('made_at', [from, before - 1])))
    .orderBy('id', 'desc')
    .limit(MAX_ROWS);
}
