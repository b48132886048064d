import pg from 'pg';
import { markDriverError } from '../errors.js';
import type { Statement } from '../sql.js';

const CLOSE_TIMEOUT_MS = 1000;

/** Every number that is stored is a safe integer, so none needs to come back as text. */
const types = new pg.TypeOverrides();
for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) types.setTypeParser(type, Number);

export class NoAnswer extends Error {}

/** Turns each `?` into `$1`, `$2` and so on. As in Knex, `\?` is a question mark. */
function numberPlaceholders(sql: string): string {
  let count = 0;
  return sql.replace(/\\?\?/g, (found) => (found === '?' ? `$${++count}` : '?'));
}

/** One connection. After a time-out, or any error that is not the server's answer to a statement, it is never used again. */
export class Connection {
  readonly client: pg.Client;
  /** Why it cannot be used any more. */
  #endedBy: Error | undefined;

  constructor(
    config: pg.ClientConfig,
    /** How long an answer may take. */
    public timeoutMs: number,
  ) {
    this.client = new pg.Client({ ...config, types, pipeline: true });
    this.client.on('error', (error) => this.destroy(error));
    this.client.on('notice', ({ routine }) => {
      // PostgreSQL reports such a commit as a success, with only a warning, though no standby may have it.
      if (routine === 'SyncRepWaitForLSN') this.destroy(new Error('The wait for a synchronous standby was cancelled.'));
    });
  }

  get isUsable(): boolean {
    return this.#endedBy === undefined;
  }

  async open(): Promise<void> {
    await this.#bounded(() => this.client.connect());
  }

  /** `text` has numbered placeholders. */
  query<Row extends pg.QueryResultRow>(text: string, values: readonly unknown[] = []): Promise<pg.QueryResult<Row>> {
    return this.#bounded(() => this.client.query<Row>(text, values as unknown[]));
  }

  /** Sends the statements without waiting between them. When all are answered, it throws the first error, if any. */
  pipeline(statements: readonly Statement[]): Promise<pg.QueryResult[]> {
    return this.#bounded(async () => {
      const { stream } = this.client.connection;
      stream.cork();
      const answers = statements.map(({ sql, bindings }) => this.client.query(numberPlaceholders(sql), [...bindings]));
      stream.uncork();
      await Promise.allSettled(answers);
      return Promise.all(answers);
    });
  }

  /** Whatever is waiting for an answer fails, and the server rolls back an open transaction. */
  destroy(reason = new Error('The connection was given up.')): void {
    this.#endedBy ??= reason;
    this.client.connection.stream.destroy();
  }

  async close(): Promise<void> {
    if (!this.isUsable) return;
    this.#endedBy = new Error('The connection was closed.');
    const timer = setTimeout(() => this.destroy(), CLOSE_TIMEOUT_MS);
    await this.client.end();
    clearTimeout(timer);
  }

  async #bounded<Result>(send: () => Promise<Result>): Promise<Result> {
    const { timeoutMs } = this;
    const giveUp = (): void => this.destroy(new NoAnswer(`PostgreSQL did not answer within ${timeoutMs / 1000} s`));
    const timer = Number.isFinite(timeoutMs) ? setTimeout(giveUp, timeoutMs) : undefined;
    try {
      this.#ensureUsable();
      const result = await send();
      // An answer that was already on its way when the connection was given up is not to be trusted either.
      this.#ensureUsable();
      return result;
    } catch (error) {
      const isAnswer = error instanceof pg.DatabaseError;
      if (!isAnswer) this.destroy(error as Error);
      const reason = isAnswer ? error : this.#endedBy;
      markDriverError(reason);
      throw reason as Error;
    } finally {
      clearTimeout(timer);
    }
  }

  #ensureUsable(): void {
    if (this.#endedBy) throw this.#endedBy;
  }
}
