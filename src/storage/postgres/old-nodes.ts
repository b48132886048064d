// Keeps an upgrade from beginning under nodes of release 0.1.0. Migration 020 refuses the writes of any that is missed here.
import type { Knex } from 'knex';
import { UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import { selectRows } from '../sql.js';

/**
 * Such a node sends this statement four times a second, and no later release does. The time leaves out the sessions of
 * machines that have vanished, which PostgreSQL may keep for hours.
 */
const RUNNING = `select coalesce(host(client_addr), 'a local socket') as address from pg_stat_activity
  where datname = current_database() and state_change > now() - interval '3 seconds'
    and query like 'select pg_notify(''trunkline'', payload) from unnest%'
  order by address`;

export async function ensureNoOldNodeIsServing(db: Knex, logger: Logger): Promise<void> {
  const addresses = (await selectRows<{ address: string }>(db, RUNNING)).map(({ address }) => address);
  if (addresses.length === 0) return;
  // After the migration they are harmless, and must not keep a node that restarts from coming back.
  if (await db('knex_migrations').where('name', '020-old-nodes').first()) {
    logger.warn({ addresses }, 'nodes of release 0.1.0 are still running, and cannot write; stop them');
    return;
  }
  throw new UsageError(
    `Release 0.1.0 is still running on this database, from ${addresses.join(', ')}. Stop all of its nodes, and then start this one again. Nothing was changed.`,
  );
}
