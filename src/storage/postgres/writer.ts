import type { Knex } from 'knex';
import type pg from 'pg';
import type { Logger } from '../../support/logger.js';
import type { Transaction } from '../database.js';
import { driverError, isStorageFailure } from '../errors.js';
import type { Statement } from '../sql.js';
import type { MakeStatements, Scopes, Writer } from '../writer.js';
import type { Connection } from './connection.js';
import { knexOn } from './dialect.js';
import { lockStatement } from './locks.js';
import type { Primary } from './primary.js';
import { BEGIN, COMMIT, WRITING_SESSION } from './sessions.js';
import { recordedTimeline, skipIdsAfterPromotion } from './skip-ids.js';

interface Session {
  connection: Connection;
  trx: Transaction;
}

const opening = (scopes: Scopes): Statement[] => [...BEGIN, lockStatement(scopes)];

/** PostgreSQL answers the commit of a failed transaction with `ROLLBACK`, and no error. */
function ensureCommitted(results: pg.QueryResult[]): void {
  if (results.at(-1)?.command !== 'COMMIT') throw driverError('The transaction was rolled back.');
}

/** Like `Promise.all`, but nothing is still running when it throws. */
async function allFinished<Value>(promises: Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

async function inTransaction<Result>(
  { connection, trx }: Session,
  scopes: Scopes,
  work: (trx: Transaction) => Promise<Result>,
): Promise<Result> {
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

/** Transactions on a node's one writing connection, which is replaced whenever its state is in doubt. */
export class PostgresWriter implements Writer {
  #session: Session | undefined;

  constructor(
    private readonly primary: Primary,
    private readonly timeoutMs: number,
    private readonly reader: Knex,
    private readonly logger: Logger,
  ) {}

  get generation(): number {
    return this.primary.generation;
  }

  async transact<Result>(scopes: Scopes, work: (trx: Transaction) => Promise<Result>): Promise<Result> {
    return inTransaction(await this.#open(), scopes, work);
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

  async #open(): Promise<Session> {
    if (this.#session?.connection.isUsable) return this.#session;
    const connection = await this.primary.connect(this.timeoutMs, WRITING_SESSION);
    const session = { connection, trx: knexOn(connection, this.logger) as Transaction };
    try {
      await this.#followTimeline(session);
    } catch (error) {
      connection.destroy();
      throw error;
    }
    this.#session = session;
    return session;
  }

  async #followTimeline(session: Session): Promise<void> {
    const { timeline } = this.primary;
    if (timeline === undefined || timeline === (await recordedTimeline(session.trx))) return;
    if (await inTransaction(session, 'everything', (trx) => skipIdsAfterPromotion(trx, timeline)))
      this.logger.warn({ timeline }, 'a standby has been promoted, so new ids leap past any that it may have missed');
  }
}
