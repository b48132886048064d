import type { Knex } from 'knex';
import type { Durations } from '../support/durations.js';
import type { Statement } from './sql.js';

declare const insideTransaction: unique symbol;

/** Only for use until the work that it was given to ends. `Database.read` is not one, and the compiler says so. */
export type Transaction = Knex & { readonly [insideTransaction]: true };

/** What a batch of items writes, decided before its transaction begins. */
export interface Plan<Result> {
  /** They run in order and all or nothing, under the locks of the items' scopes. Each sees all that was committed before. */
  statements: Statement[];

  /**
   * Runs once, when the commit is on disk and before this node plans its next one. It gets the rows that each statement
   * returned, does the batch's follow-up work, and returns a result for each item, in order.
   */
  afterCommit(rows: unknown[][]): Result[];
}

/**
 * It only reads. On PostgreSQL it holds no lock, so another node may change what it read before the statements run.
 * It is called again, with the same items or with some of them, if its plan was not committed.
 */
export type Planner<Item, Result> = (reader: Knex, items: Item[]) => Plan<Result> | Promise<Plan<Result>>;

export interface BatchOptions<Item> {
  /** What the item changes, such as `feed 7`. Items of one scope keep their order, and never run on two nodes at once. */
  scopeOf: (item: Item) => string;
  /** Further scopes that the item's transaction locks. They take no part in its turns. */
  alsoLocks?: (item: Item) => readonly string[];
  /** Teams take turns in a commit before their scopes do. */
  teamOf?: (item: Item) => string | undefined;
  maxItems: number;
  maxBytes?: number;
  bytesOf?: (item: Item) => number;
  /** About how many rows the item writes, 1 by default. A commit takes a few thousand, and scopes take turns for them. */
  rowsOf?: (item: Item) => number;
  /** Called when a plan may not have been committed, before the next is made. It is for planners that remember things. */
  onFailure?: () => void;
}

export interface Database {
  /** Sees every write whose promise has resolved. Never use it inside a write. */
  readonly read: Knex;

  /** Whether no other process can be using this database, so that whatever an earlier one held is free. */
  readonly exclusive: boolean;

  /** Whether other servers may be using it, and it may fail over. If not, only this server's workers share it. */
  readonly clustered: boolean;

  /**
   * Runs `work` all or nothing, and resolves once it is synced to disk. Meanwhile no node writes in any of `scopes`, or,
   * without them, at all. It shares a transaction with other callers, so it only runs queries: no network calls, and no
   * effects that a rollback would not undo.
   */
  write<Result>(work: (trx: Transaction) => Promise<Result>, scopes?: readonly string[]): Promise<Result>;

  /**
   * Makes a write for a hot path: calls that are waiting together reach `plan` as one list, and on PostgreSQL its statements
   * are committed in one round trip. A unique violation makes it plan again, a few times. If the database still refuses
   * the data, or `plan` throws, the list is split until only the items at fault fail.
   */
  batch<Item, Result>(plan: Planner<Item, Result>, options: BatchOptions<Item>): (item: Item) => Promise<Result>;

  /** How long each commit took, from its first statement to its sync. */
  readonly commitTimings: Durations;

  /** What is wrong with writing, if anything. */
  problem(): string | undefined;

  /** Does a bounded amount of the engine's upkeep, such as giving room back to the file system. True if there is more. */
  tidy(): Promise<boolean>;

  /** Rewrites the engine's files without what was deleted or overwritten, where it can. Writes wait meanwhile. */
  eraseDeleted?(): Promise<void>;

  close(): Promise<void>;
}
