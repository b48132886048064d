import type { Knex } from 'knex';
import type { Transaction } from '../database.js';
import type { Statement } from '../sql.js';
import type { MakeStatements, Scopes, Writer } from '../writer.js';
import type { Checkpointer } from './checkpointer.js';
import { heldConnectionOf, statementsOf } from './client.js';
import type { CommitThread } from './commit-thread.js';
import { Procedures } from './procedures.js';
import { bytesOf, type Statements } from './statements.js';
import type { WriteTurns } from './write-turns.js';

interface SideConnections {
  thread: CommitThread;
  checkpointer: Checkpointer;
}

/**
 * Runs one commit at a time, on the connection of `db`. Only a plan that cannot be made one statement goes to the commit thread.
 * Knex's own transactions build a new instance of it for each, which costs more than a small commit's statements. Scopes
 * need no locks here, because there is no other writer.
 */
export class SqliteWriter implements Writer {
  readonly generation = 0;
  readonly #procedures: Procedures;
  /** A `begin` takes no lock, so the next one goes with each commit and saves a trip to the thread pool. */
  #hasBegun = false;

  private constructor(
    private readonly db: Knex,
    private readonly statements: Statements,
    private readonly side: SideConnections,
    private readonly turns: WriteTurns,
  ) {
    this.#procedures = new Procedures(statements);
  }

  static async on(db: Knex, side: SideConnections, turns: WriteTurns): Promise<SqliteWriter> {
    return new SqliteWriter(db, statementsOf(await heldConnectionOf(db)), side, turns);
  }

  transact<Result>(_scopes: Scopes, work: (trx: Transaction) => Promise<Result>): Promise<Result> {
    return this.#orRollBack(async () => {
      await this.#begin();
      const result = await work(this.db as Transaction);
      await this.#commit();
      return result;
    });
  }

  /** What a plan reads is all that has been committed, without the writes of the other plans of its commit. */
  commitPlans(_scopes: Scopes, plans: readonly MakeStatements[]): Promise<unknown[][][]> {
    return this.#orRollBack(async () => {
      // A transaction that has read would go on seeing the database as it was before the thread's commit.
      if (this.#hasBegun) await this.statements.executeScript('commit');
      this.#hasBegun = false;
      const planned: Statement[][] = [];
      for (const plan of plans) planned.push(await plan(this.db));
      const all = planned.flat();
      const rows = await this.#commitStatements(all);
      this.side.checkpointer.noteCommitted(all.reduce((sum, { bindings }) => sum + bytesOf(bindings), 0));
      return planned.map(({ length }) => rows.splice(0, length));
    });
  }

  checkpoint(): Promise<void> {
    return this.turns.run(async () => {
      await this.#rollBack();
      await this.side.checkpointer.idle();
      await this.statements.executeScript('pragma wal_checkpoint(passive)');
    });
  }

  /** Leaves no free page and an empty log. The temporary copy goes into `directory`, since memory may not hold it. */
  rewriteFile(directory: string): Promise<void> {
    return this.turns.run(async () => {
      await this.#rollBack();
      await this.side.checkpointer.idle();
      this.#procedures.forget();
      const quoted = `'${directory.replaceAll("'", "''")}'`;
      try {
        await this.statements.executeScript(
          `pragma temp_store = file; pragma temp_store_directory = ${quoted}; vacuum`,
        );
      } finally {
        await this.statements.executeScript("pragma temp_store_directory = ''; pragma temp_store = memory");
      }
      const { rows } = await this.statements.execute('all', 'pragma wal_checkpoint(truncate)', []);
      if ((rows as { busy: number }[])[0]?.busy) throw new Error('its log is in use');
    });
  }

  /** None of the three ways waits for the event loop before the sync, so a commit overlaps with reading the next requests. */
  async #commitStatements(all: Statement[]): Promise<unknown[][]> {
    if (all.length > 1) return this.#procedures.canRun(all) ? this.#procedures.run(all) : this.side.thread.commit(all);
    const [only] = all;
    return only ? [(await this.statements.execute('all', only.sql, only.bindings)).rows] : [];
  }

  #orRollBack<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.turns.run(async () => {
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
