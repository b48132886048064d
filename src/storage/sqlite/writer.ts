import type { Knex } from 'knex';
import { Semaphore } from '../../support/semaphore.js';
import type { Transaction } from '../database.js';
import type { Statement } from '../sql.js';
import type { MakeStatements, Scopes, Writer } from '../writer.js';
import { heldConnectionOf, statementsOf } from './client.js';
import type { Statements } from './statements.js';

/**
 * Transactions on the writer's one connection. Knex's own build a new instance of it for each, which costs more than a
 * small commit's statements. Scopes need no locks here, because there is no other writer.
 */
export class SqliteWriter implements Writer {
  readonly generation = 0;
  readonly #turn = new Semaphore(1);
  /** A `begin` takes no lock, so the next one goes with each commit and saves a trip to the thread pool. */
  #hasBegun = false;

  private constructor(
    private readonly db: Knex,
    private readonly statements: Statements,
  ) {}

  static async on(db: Knex): Promise<SqliteWriter> {
    return new SqliteWriter(db, statementsOf(await heldConnectionOf(db)));
  }

  transact<Result>(_scopes: Scopes, work: (trx: Transaction) => Promise<Result>): Promise<Result> {
    return this.#orRollBack(async () => {
      await this.#begin();
      const result = await work(this.db as Transaction);
      await this.#commit();
      return result;
    });
  }

  /** Each plan is made just before it runs, on this connection, so what it reads is never stale. */
  commitPlans(_scopes: Scopes, plans: readonly MakeStatements[]): Promise<unknown[][][]> {
    return this.#orRollBack(async () => {
      const rows = [];
      for (const plan of plans) {
        const statements = await plan(this.db);
        if (plans.length === 1 && statements.length <= 1) return [await this.#runWithoutTransaction(statements)];
        await this.#begin();
        rows.push(await this.#run(statements));
      }
      await this.#commit();
      return rows;
    });
  }

  checkpoint(): Promise<void> {
    return this.#turn.run(async () => {
      await this.#rollBack();
      await this.statements.executeScript('pragma wal_checkpoint(passive)');
    });
  }

  async #run(statements: Statement[]): Promise<unknown[][]> {
    const rows = [];
    for (const { sql, bindings } of statements) rows.push((await this.statements.execute('all', sql, bindings)).rows);
    return rows;
  }

  /** One statement is atomic by itself. It commits and syncs in one trip, which overlaps with reading the next requests. */
  async #runWithoutTransaction(statements: Statement[]): Promise<unknown[][]> {
    if (this.#hasBegun) await this.statements.executeScript('commit');
    this.#hasBegun = false;
    return this.#run(statements);
  }

  #orRollBack<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#turn.run(async () => {
      try {
        return await work();
      } catch (error) {
        await this.#rollBack();
        throw error;
      }
    });
  }

  async #begin(): Promise<void> {
    if (!this.#hasBegun) await this.statements.executeScript('begin');
    this.#hasBegun = true;
  }

  #commit(): Promise<void> {
    return this.statements.executeScript('commit; begin');
  }

  async #rollBack(): Promise<void> {
    this.#hasBegun = false;
    // After some errors SQLite has rolled back already, and then this fails harmlessly.
    await this.statements.executeScript('rollback').catch(() => undefined);
  }
}
