import type { Knex } from 'knex';
import type { Transaction } from './database.js';
import type { Statement } from './sql.js';

export type Scopes = readonly string[] | 'everything';

export type MakeStatements = (reader: Knex) => Promise<Statement[]>;

/** An engine's way to commit. It gets one call at a time, which resolves once the commit is synced. */
export interface Writer {
  /** Rises when the database has restarted or failed over, after which it may lack what was read from it before. */
  readonly generation: number;

  /** Runs `work` in a transaction that keeps other nodes' writers out of `scopes`. */
  transact<Result>(scopes: Scopes, work: (trx: Transaction) => Promise<Result>): Promise<Result>;

  /** Runs the statements of all the plans in one such transaction. Returns the rows of each statement of each plan. */
  commitPlans(scopes: Scopes, plans: readonly MakeStatements[]): Promise<unknown[][][]>;
}
