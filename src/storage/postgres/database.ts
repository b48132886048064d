import { errorMessage, UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import type { Database } from '../database.js';
import { isDriverError } from '../errors.js';
import { GroupCommitter } from '../group-commit.js';
import { migrate } from '../migrate.js';
import type { LocalNotifier } from '../notifier.js';
import { selectRows } from '../sql.js';
import { knexPool } from './dialect.js';
import { evictFrozenWriters, whileAloneMigrating, whileEvictingFrozenWriters } from './locks.js';
import { NoticesDoNotArrive } from './notice-proof.js';
import { PostgresNotifier } from './notifier.js';
import { ensureNoOldNodeIsServing } from './old-nodes.js';
import { namesWithoutEffect } from './parameters.js';
import { Primary } from './primary.js';
import { MIGRATING_SESSION, READING_SESSION, STATEMENT_TIMEOUT_MS } from './sessions.js';
import { parseTarget } from './target.js';
import { PostgresWriter } from './writer.js';

const READ_CONNECTIONS = 6;

/** Longer than the server's own limit, so that a server which still answers is the one that ends a statement. */
const ANSWER_TIMEOUT_MS = STATEMENT_TIMEOUT_MS + 5000;

async function prepare(primary: Primary, logger: Logger): Promise<void> {
  const db = knexPool(() => primary.connect(Infinity, MIGRATING_SESSION), 3, logger);
  try {
    const [settings] = await selectRows<{ encoding: string; fsync: string }>(
      db,
      "select current_setting('server_encoding') as encoding, current_setting('fsync') as fsync",
    );
    if (settings?.encoding !== 'UTF8') throw new UsageError('The database of --database must have the encoding UTF8.');
    if (settings.fsync !== 'on')
      logger.warn('PostgreSQL runs with fsync off, so a power cut can lose what was acknowledged');
    if (primary.timeline === undefined)
      logger.warn('PostgreSQL does not tell its timeline, so ids may repeat after a failover to a standby that lagged');
    await ensureNoOldNodeIsServing(db, logger);
    await whileAloneMigrating(db, () => whileEvictingFrozenWriters(db, () => migrate(db, logger)));
  } finally {
    await db.destroy();
  }
}

export async function openPostgres(url: string, logger: Logger): Promise<{ db: Database; notifier: LocalNotifier }> {
  const target = parseTarget(url);
  for (const parameter of namesWithoutEffect(target.parameters))
    logger.warn({ parameter }, 'this parameter of --database has no effect');
  const timeoutMs = Number(target.parameters.query_timeout ?? 0) || ANSWER_TIMEOUT_MS;
  const primary = new Primary(target, logger);
  const read = knexPool(() => primary.connect(timeoutMs, READING_SESSION), READ_CONNECTIONS, logger);
  const notifier = new PostgresNotifier(primary, read, logger);
  const writer = new PostgresWriter(primary, timeoutMs, read, logger);
  const committer = new GroupCommitter(writer);

  const db: Database = {
    read,
    exclusive: false,
    clustered: true,
    write: (work, scopes) => committer.write(work, scopes),
    batch: (plan, options) => committer.batch(plan, options),
    commitTimings: committer.timings,
    problem: () => notifier.problem() ?? committer.problem(),
    async tidy() {
      await evictFrozenWriters(read);
      return false;
    },
    async close() {
      await committer.idle();
      await notifier.stop();
      await Promise.all([read.destroy(), writer.close()]);
    },
  };

  try {
    await notifier.start();
    await prepare(primary, logger);
    return { db, notifier };
  } catch (error) {
    await db.close();
    if (!isDriverError(error) && !(error instanceof NoticesDoNotArrive)) throw error;
    throw new UsageError(`--database cannot be used: ${errorMessage(error).replace(/\s+/g, ' ').trim()}.`);
  }
}
