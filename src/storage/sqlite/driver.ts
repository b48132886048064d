import { createRequire } from 'node:module';
import type sqlite3 from 'sqlite3';
import { errorMessage, UsageError } from '../../support/errors.js';

/** Knex would report a failure with a stack, and with advice that does not help. */
export function loadDriver(): typeof sqlite3 {
  try {
    return createRequire(import.meta.url)('sqlite3') as typeof sqlite3;
  } catch (error) {
    const cause = errorMessage(error).replace(/( Tried:)?\n.*/s, '');
    throw new UsageError(
      `SQLite's compiled part cannot be loaded: ${cause}\nIt is made by the install script of the package sqlite3. Run npm rebuild sqlite3 where Trunkline is installed, or use PostgreSQL with --database.`,
    );
  }
}
