import type { Knex } from 'knex';
import { errorMessage, UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import { isDriverError } from '../errors.js';
import { knexPool } from './dialect.js';
import { Primary } from './primary.js';
import { READING_SESSION, STATEMENT_TIMEOUT_MS } from './sessions.js';
import { parseTarget } from './target.js';

/** Gives `look` the database as it is: it is not migrated, and no start is recorded. */
export async function inspectPostgres(url: string, logger: Logger, look: (db: Knex) => Promise<void>): Promise<void> {
  const primary = new Primary(parseTarget(url), logger);
  const db = knexPool(() => primary.connect(STATEMENT_TIMEOUT_MS, READING_SESSION), 1, logger);
  try {
    await look(db);
  } catch (error) {
    if (!isDriverError(error)) throw error;
    throw new UsageError(`--database cannot be used: ${errorMessage(error).replace(/\s+/g, ' ').trim()}.`);
  } finally {
    await db.destroy();
  }
}
