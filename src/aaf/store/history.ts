import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { startsWith } from './starts-with.js';

const MAX_ROWS = 10_000;

export type HistoryAction = 'create' | 'update' | 'delete';

export type HistoryTarget = 'ns' | 'role' | 'perm' | 'user_role' | 'cred';

export interface HistoryRow {
  made_at: number;
  actor: string;
  action: HistoryAction;
  target: HistoryTarget;
  subject: string;
  ns: string;
  memo: string;
}

export interface HistoryFilter {
  actor?: string;
  ns?: string;
  target?: string;
  subject?: string;
  /** Matches this subject, and those that begin with it and a `|`, as the memberships of an identity do. */
  about?: string;
}

export type TimeRange = [from: number, before: number];

const historyTable = (db: Knex) => db<HistoryRow>('aaf_history');

export async function insertHistory(trx: Transaction, row: HistoryRow): Promise<void> {
  await historyTable(trx).insert(row);
}

/** Newest first. */
export async function selectHistory(
  db: Knex,
  { about, ...columns }: HistoryFilter,
  ranges: TimeRange[],
): Promise<HistoryRow[]> {
  const query = historyTable(db).where(columns);
  if (about !== undefined) {
    query.where((either) => void either.where('subject', about).orWhere(startsWith('subject', `${about}|`)));
  }
  return query
    .where((either) => ranges.forEach(([from, before]) => void either.orWhereBetween('made_at', [from, before - 1])))
    .orderBy('id', 'desc')
    .limit(MAX_ROWS);
}
