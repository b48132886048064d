import type { Knex } from 'knex';
import { MIB } from '../../support/units.js';
import { selectRows } from '../sql.js';

const START_AFTER_BYTES = 3 * MIB;

/**
 * Copies the write-ahead log into the database file on a connection of its own, while commits go on. SQLite still makes
 * its own checkpoint in the commit that fills the log, but then finds most of that work done.
 */
export class Checkpointer {
  #connection: Knex | undefined;
  #running: Promise<unknown> | undefined;
  #bytes = 0;

  constructor(private readonly connect: () => Knex) {}

  /** Call it after a commit, with the size of its values. */
  noteCommitted(bytes: number): void {
    this.#bytes += bytes;
    if (this.#running || this.#bytes < START_AFTER_BYTES) return;
    this.#bytes = 0;
    this.#connection ??= this.connect();
    this.#running = selectRows(this.#connection, 'pragma wal_checkpoint(passive)')
      // The log still holds everything, and a commit reports what is wrong with the disk.
      .catch(() => undefined)
      .finally(() => (this.#running = undefined));
  }

  async idle(): Promise<void> {
    await this.#running;
  }

  async close(): Promise<void> {
    await this.idle();
    await this.#connection?.destroy();
  }
}
