import type pg from 'pg';
import { errorMessage, UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import type { Database } from '../database.js';
import { isDriverError } from '../errors.js';
import { GroupCommitter } from '../group-commit.js';
import { migrate } from '../migrate.js';
import type { Notifier } from '../notifier.js';
import { selectRows } from '../sql.js';
import { Connection } from './connection.js';
import { knexPool } from './dialect.js';
import { evictFrozenWriters, whileAloneMigrating } from './locks.js';
import { PostgresNotifier } from './notifier.js';
import { PostgresWriter } from './writer.js';

const READ_CONNECTIONS = 6;
const CONNECT_TIMEOUT_MS = 3000;
const QUERY_TIMEOUT_MS = 30_000;

async function connect(config: pg.ClientConfig, timeoutMs: number, setUp?: string): Promise<Connection> {
  const connection = new Connection(config, timeoutMs);
  await connection.open();
  if (setUp) await connection.query(setUp);
  return connection;
}

async function prepare(config: pg.ClientConfig, logger: Logger): Promise<void> {
  const db = knexPool(() => connect(config, Infinity), 3, logger);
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
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'trunkline',
  };
  await prepare(config, logger);
  const notifier = new PostgresNotifier(config, logger);
  await notifier.start();
  const read = knexPool(() => connect(config, QUERY_TIMEOUT_MS), READ_CONNECTIONS, logger);
  const connectWriter = () => connect(config, QUERY_TIMEOUT_MS, 'set default_transaction_read_only = on');
  const writer = new PostgresWriter(connectWriter, read, logger);
  const committer = new GroupCommitter(writer);

  const db: Database = {
    read,
    exclusive: false,
    write: (work, scopes) => committer.write(work, scopes),
    batch: (plan, options) => committer.batch(plan, options),
    batchWithTransaction: (apply, options) => committer.batchWithTransaction(apply, options),
    commitTimings: committer.timings,
    problem: () => notifier.problem() ?? committer.problem(),
    async tidy() {
      await evictFrozenWriters(read);
      return false;
    },
    async close() {
      await committer.idle();
      await Promise.all([notifier.stop(), read.destroy(), writer.close()]);
    },
  };
  return { db, notifier };
}
