import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Knex } from 'knex';
import { connect } from '../../storage/sqlite/client.js';
import { DATABASE_FILE } from '../../storage/sqlite/database.js';
import type { StorageSettings } from '../../storage/storage.js';
import { UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';

/** A server's first start makes the root namespace, which cannot be deleted. */
export async function ensureUnused(db: Knex): Promise<void> {
  if ((await db.schema.hasTable('aaf_namespaces')) && (await db('aaf_namespaces').first())) {
    throw new UsageError(
      'A server has used this storage, or a backup was restored into it. Restore into a new --data or an empty --database.',
    );
  }
}

/** Looks without changing anything. Opening the storage would migrate it, and its own release could then not use it. */
export async function ensureUnusedBeforeOpening({ data, databaseUrl }: StorageSettings, logger: Logger): Promise<void> {
  if (databaseUrl !== undefined) {
    const { inspectPostgres } = await import('../../storage/postgres/inspect.js');
    return inspectPostgres(databaseUrl, logger, ensureUnused);
  }
  const path = join(data, DATABASE_FILE);
  if (!existsSync(path)) return;
  const db = connect(path, 'pragma query_only = on; pragma busy_timeout = 5000;', 1, logger);
  await ensureUnused(db).finally(() => db.destroy());
}
