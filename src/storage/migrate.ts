import type { Knex } from 'knex';
import { migrations } from '../../db/index.js';
import { present } from '../support/collections.js';
import { UsageError } from '../support/errors.js';
import type { Logger } from '../support/logger.js';

const HISTORY_TABLE = 'knex_migrations';

const migrationSource: Knex.MigrationSource<string> = {
  getMigrations: () => Promise.resolve(Object.keys(migrations)),
  getMigrationName: (name) => name,
  getMigration: (name) =>
    Promise.resolve({
      up: present(migrations[name]),
      down: () => Promise.reject(new Error('Migrations only run forward. Restore a backup to go back.')),
    }),
};

/** The caller makes sure that nobody else is migrating. A lock of Knex's that is found was left by a crash. */
export async function migrate(db: Knex, logger?: Logger): Promise<void> {
  if (await db.schema.hasTable(HISTORY_TABLE)) {
    const applied = await db(HISTORY_TABLE).pluck<string[]>('name');
    const unknown = applied.find((name) => !(name in migrations));
    if (unknown) throw new UsageError(`The data was written by a newer Trunkline (migration ${unknown}). Upgrade.`);
    const pending = Object.keys(migrations).filter((name) => !applied.includes(name));
    if (pending.length > 0) logger?.info({ migrations: pending }, 'migrating the data of an earlier release');
    await db.migrate.forceFreeMigrationsLock({ migrationSource });
  }
  await db.migrate.latest({ migrationSource });
}
