import { LRUCache } from 'lru-cache';
import type { Database as Connection, RunResult, Statement } from 'sqlite3';
import { MIB } from '../../support/units.js';

export interface Answer {
  rows: unknown[];
  context: Pick<RunResult, 'lastID' | 'changes'>;
}

const CACHE_BYTES = 2 * MIB;
const MAX_STATEMENT_BYTES = MIB;

/** Roughly what a compiled statement takes for each character of its text. */
const BYTES_PER_CHARACTER = 40;

// A pragma may do its work while it is being compiled, and the rest run only once.
const IS_REUSABLE = /^(select|insert|update|delete|with) /;

const sizeOf = (value: unknown): number => (typeof value === 'string' || Buffer.isBuffer(value) ? value.length : 0);

export const bytesOf = (bindings: readonly unknown[]): number =>
  bindings.reduce<number>((sum, value) => sum + sizeOf(value), 0);

/**
 * One connection's compiled statements. Compiling is a trip to the thread pool of its own, and a commit's time is mostly
 * such trips. A statement holds on to its last values, so they count towards the cache's size.
 */
export class Statements {
  readonly #idle = new LRUCache<string, Statement>({
    maxSize: CACHE_BYTES,
    dispose: (statement, _sql, reason) => void (reason !== 'delete' && statement.finalize()),
  });

  constructor(readonly connection: Connection) {}

  /** `run` gives the number of changes and no rows, and `all` the reverse. */
  execute(method: 'run' | 'all', sql: string, bindings: readonly unknown[]): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const statement = this.#idle.get(sql) ?? this.connection.prepare(sql, (error) => error && reject(error));
      this.#idle.delete(sql);
      statement[method](bindings, (error: Error | null, rows: unknown[] = []) => {
        const { lastID, changes } = statement as RunResult;
        const size = bytesOf(bindings) + sql.length * BYTES_PER_CHARACTER;
        if (!error && size <= MAX_STATEMENT_BYTES && IS_REUSABLE.test(sql)) this.#idle.set(sql, statement, { size });
        else statement.finalize();
        if (error) reject(error);
        else resolve({ rows, context: { lastID, changes } });
      });
    });
  }

  /** Several statements without values, in one trip. */
  executeScript(sql: string): Promise<void> {
    return new Promise((resolve, reject) => this.connection.exec(sql, (error) => (error ? reject(error) : resolve())));
  }

  /** A connection cannot close while it has statements. */
  finalizeAll(): void {
    this.#idle.forEach((statement) => statement.finalize());
    this.#idle.clear();
  }
}
