import knex, { type Knex } from 'knex';
import pg from 'pg';
import { errorMessage, UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import type { Database } from '../database.js';
import { isDriverError, markDriverError } from '../errors.js';
import { GroupCommitter } from '../group-commit.js';
import { migrate } from '../migrate.js';
import type { Notifier } from '../notifier.js';
import { knexOptions, selectRows } from '../sql.js';
import { evictFrozenWriters, lockScopes, whileAloneMigrating, WRITER_NAME } from './locks.js';
import { PostgresNotifier } from './notifier.js';

const READ_CONNECTIONS = 6;
const CONNECT_TIMEOUT_MS = 3000;
const QUERY_TIMEOUT_MS = 30_000;

/** A stricter setting of the operator's, such as `remote_apply`, is left as it is. */
const NEVER_UNSYNCED =
  "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'";

/** Every number that is stored is a safe integer, so none needs to come back as text. */
const types = new pg.TypeOverrides();
for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) types.setTypeParser(type, Number);

function connect(config: pg.ClientConfig, connections: number, logger: Logger): Knex {
  const afterCreate = (client: pg.Client, done: (error?: unknown) => void): void =>
    void client.query(NEVER_UNSYNCED).then(() => done(), done);
  const db = knex({
    ...knexOptions(logger),
    client: 'pg',
    connection: config as Knex.PgConnectionConfig,
    acquireConnectionTimeout: QUERY_TIMEOUT_MS,
    // Without the last, requests would wait for a database that is away instead of being refused.
    pool: { min: 0, max: connections, idleTimeoutMillis: 300_000, afterCreate, propagateCreateError: true },
  });
  const client = db.client as { acquireConnection(): Promise<unknown> };
  const acquire = client.acquireConnection.bind(client);
  client.acquireConnection = () => {
    const acquiring = acquire();
    acquiring.catch(markDriverError);
    return acquiring;
  };
  db.on('query-error', markDriverError);
  return db;
}

async function prepare(config: pg.ClientConfig, logger: Logger): Promise<void> {
  const db = connect(config, 3, logger);
  try {
    const [settings] = await selectRows<{ encoding: string; fsync: string }>(
      db,
      "select current_setting('server_encoding') as encoding, current_setting('fsync') as fsync",
    );
    if (settings?.encoding !== 'UTF8') throw new UsageError('The database of --database must have the encoding UTF8.');
    if (settings.fsync !== 'on')
      logger.warn('PostgreSQL runs with fsync off, so a power cut can lose what was acknowledged');
    await whileAloneMigrating(db, () => migrate(db));
  } catch (error) {
    throw isDriverError(error) ? new UsageError(`--database cannot be used: ${errorMessage(error)}.`) : error;
  } finally {
    await db.destroy();
  }
}

export async function openPostgres(url: string, logger: Logger): Promise<{ db: Database; notifier: Notifier }> {
  const config = {
    connectionString: url,
    types,
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'trunkline',
  };
  await prepare(config, logger);
  const notifier = new PostgresNotifier(config, logger);
  await notifier.start();
  const bounded = { ...config, query_timeout: QUERY_TIMEOUT_MS };
  const [read, writer] = [
    connect(bounded, READ_CONNECTIONS, logger),
    connect({ ...bounded, application_name: WRITER_NAME }, 1, logger),
  ];
  const committer = new GroupCommitter((work) => writer.transaction(work), lockScopes);

  const db: Database = {
    read,
    exclusive: false,
    write: (work) => committer.write(work),
    batch: (apply, options) => committer.batch(apply, options),
    commitTimings: committer.timings,
    problem: () => notifier.problem() ?? committer.problem(),
    async tidy() {
      await evictFrozenWriters(read);
      return false;
    },
    async close() {
      await committer.idle();
      await Promise.all([notifier.stop(), read.destroy(), writer.destroy()]);
    },
  };
  return { db, notifier };
}
