import type { Knex } from 'knex';
import { Semaphore } from '../../support/semaphore.js';
import type { Transactor } from '../group-commit.js';
import { heldConnectionOf, statementsOf } from './client.js';

/**
 * Transactions on the writer's one connection. Knex's own build a new instance of it for each, which costs more than a
 * small commit's statements. A `begin` takes no lock, so the next one goes with each commit and saves a trip.
 */
export async function createTransactor(writer: Knex): Promise<{ transact: Transactor; checkpoint(): Promise<void> }> {
  const statements = statementsOf(await heldConnectionOf(writer));
  const turn = new Semaphore(1);
  let hasBegun = false;

  async function rollBack(): Promise<void> {
    hasBegun = false;
    // After some errors SQLite has rolled back already, and then this fails harmlessly.
    await statements.executeScript('rollback').catch(() => undefined);
  }

  /** If this fails, nothing may run in the belief that it commits by itself. */
  async function endEmpty(): Promise<void> {
    await statements.executeScript('commit');
    hasBegun = false;
  }

  const transact: Transactor = (work, isOneWrite) =>
    turn.run(async () => {
      try {
        if (isOneWrite) {
          // Its statement commits and syncs in the same trip, so all of that overlaps with reading the next requests.
          if (hasBegun) await endEmpty();
          return await work(writer);
        }
        if (!hasBegun) await statements.executeScript('begin');
        const result = await work(writer);
        await statements.executeScript('commit; begin');
        hasBegun = true;
        return result;
      } catch (error) {
        await rollBack();
        throw error;
      }
    });

  const checkpoint = () =>
    turn.run(() => rollBack().then(() => statements.executeScript('pragma wal_checkpoint(passive)')));
  return { transact, checkpoint };
}
