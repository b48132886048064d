import type { Knex } from 'knex';
import type { Timings } from '../support/metrics.js';

/** Only for use until the work that it was given to ends. */
export type Transaction = Knex;

/** Stores all the items with a few statements, and answers with a result for each, in order. */
export type ApplyBatch<Item, Result> = (trx: Transaction, items: Item[]) => Promise<Result[]>;

export interface BatchOptions<Item> {
  /** What the item reads and changes, such as `feed 7`. Items of one scope never run on two nodes at once. */
  scopeOf: (item: Item) => string;
  maxItems: number;
  maxBytes?: number;
  bytesOf?: (item: Item) => number;
  /** Whether these items take a single writing statement, which is atomic without a transaction around it. */
  isOneWrite?: (items: readonly Item[]) => boolean;
  /** Called when a batch was not committed, before any other runs. */
  onFailure?: () => void;
}

export interface Database {
  /** Sees every write whose promise has resolved. Never use it inside a write. */
  readonly read: Knex;

  /** Whether no other process can be using this database, so that whatever an earlier one held is free. */
  readonly exclusive: boolean;

  /**
   * Runs `work` all or nothing, while no other write runs on any node, and resolves once it is synced to disk. It shares a
   * transaction with other callers, so it only runs queries: no network calls, and no effects that a rollback would not undo.
   */
  write<Result>(work: (trx: Transaction) => Promise<Result>): Promise<Result>;

  /**
   * Makes a write for a hot path: calls that are waiting together reach `apply` as one list. A throw from `apply`
   * fails every caller in that commit, so it reports an item's own refusal in the item's result.
   */
  batch<Item, Result>(apply: ApplyBatch<Item, Result>, limits: BatchOptions<Item>): (item: Item) => Promise<Result>;

  /** How long each commit took, from its first statement to its sync. */
  readonly commitTimings: Timings;

  /** What is wrong with writing, if anything. */
  problem(): string | undefined;

  /** Does a bounded amount of the engine's upkeep, such as giving room back to the file system. True if there is more. */
  tidy(): Promise<boolean>;

  close(): Promise<void>;
}
