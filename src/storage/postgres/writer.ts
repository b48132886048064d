import type { Knex } from 'knex';
import type pg from 'pg';
import type { Logger } from '../../support/logger.js';
import type { Transaction } from '../database.js';
import { isStorageFailure } from '../errors.js';
import type { Statement } from '../sql.js';
import type { MakeStatements, Scopes, Writer } from '../writer.js';
import { driverError, type Connection } from './connection.js';
import { knexOn } from './dialect.js';
import { lockStatement } from './locks.js';

const statement = (sql: string): Statement => ({ sql, bindings: [] });

/** The session is read-only, so if this fails, the statements that were sent behind it cannot commit one by one. */
const BEGIN = statement('begin isolation level read committed, read write');

/** Set for each transaction, because a reload can change it at any time. Any other value of the operator's is kept. */
const NEVER_UNSYNCED = statement(`select set_config('synchronous_commit',
  coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on'), true)`);

const COMMIT = statement('commit');

const opening = (scopes: Scopes): Statement[] => [BEGIN, NEVER_UNSYNCED, lockStatement(scopes)];

/** PostgreSQL answers the commit of a failed transaction with `ROLLBACK`, and no error. */
function ensureCommitted(results: pg.QueryResult[]): void {
  if (results.at(-1)?.command !== 'COMMIT') throw driverError('The transaction was rolled back.');
}

/** Like `Promise.all`, but nothing is still running when it throws. */
async function allFinished<Value>(promises: Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

/** Transactions on a node's one writing connection, which is replaced whenever its state is in doubt. */
export class PostgresWriter implements Writer {
  #session: { connection: Connection; trx: Transaction } | undefined;

  constructor(
    private readonly connect: () => Promise<Connection>,
    private readonly reader: Knex,
    private readonly logger: Logger,
  ) {}

  async transact<Result>(scopes: Scopes, work: (trx: Transaction) => Promise<Result>): Promise<Result> {
    const { connection, trx } = await this.#open();
    try {
      await connection.pipeline(opening(scopes));
      const result = await work(trx);
      ensureCommitted(await connection.pipeline([COMMIT]));
      return result;
    } catch (error) {
      if (isStorageFailure(error)) connection.destroy();
      else await connection.query('rollback').catch(() => connection.destroy());
      throw error;
    }
  }

  /** Everything from `begin` to `commit` is sent at once, so no lock is held while a message crosses the network. */
  async commitPlans(scopes: Scopes, plans: readonly MakeStatements[]): Promise<unknown[][][]> {
    const { connection } = await this.#open();
    const planned = await allFinished(plans.map((plan) => plan(this.reader)));
    if (planned.every((statements) => statements.length === 0)) return planned.map(() => []);
    const first = opening(scopes);
    try {
      const results = await connection.pipeline([...first, ...planned.flat(), COMMIT]);
      ensureCommitted(results);
      const rows = results.slice(first.length).map((result): unknown[] => result.rows);
      return planned.map((statements) => rows.splice(0, statements.length));
    } catch (error) {
      // After an error in the data, the `commit` that was sent has ended the transaction.
      if (isStorageFailure(error)) connection.destroy();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.#session?.connection.close();
  }

  async #open(): Promise<{ connection: Connection; trx: Transaction }> {
    if (this.#session?.connection.isUsable) return this.#session;
    const connection = await this.connect();
    this.#session = { connection, trx: knexOn(connection, this.logger) as Transaction };
    return this.#session;
  }
}
