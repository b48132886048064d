import { join } from 'node:path';
import type { Knex } from 'knex';
import type { Logger } from '../../support/logger.js';
import { MIB } from '../../support/units.js';
import { isServerStart, type WorkerGroup } from '../../support/workers/group.js';
import type { Database } from '../database.js';
import { GroupCommitter } from '../group-commit.js';
import { migrate } from '../migrate.js';
import { selectRows } from '../sql.js';
import { Checkpointer } from './checkpointer.js';
import { connect } from './client.js';
import { CommitThread } from './commit-thread.js';
import { lockDirectory, lockDirectoryAsWorker } from './directory-lock.js';
import { writeTurnsOf } from './write-turns.js';
import { SqliteWriter } from './writer.js';

export const DATABASE_FILE = 'trunkline.db';

const READ_CONNECTIONS = 4;

// Free pages up to this many are left for the next rows, or a busy queue would shrink and grow the file all the time.
const SPARE_PAGES = 1024;
const PAGES_PER_SHRINK = 1024;

// These only take effect before anything else touches a new file. The second writes, so no later connection may repeat it.
// Pages of twice the usual size halve the system calls for events and small files.
const FIRST_PRAGMAS = 'pragma page_size = 8192; pragma auto_vacuum = incremental;';

const WRITER_PRAGMAS = `
  pragma journal_mode = wal;
  pragma synchronous = full;
  pragma fullfsync = on;
  pragma foreign_keys = on;
  pragma busy_timeout = 5000;
  pragma temp_store = memory;
  pragma cache_size = -4000;
  pragma wal_autocheckpoint = 4000;
  pragma journal_size_limit = ${48 * MIB};`;

const READER_PRAGMAS = 'pragma query_only = on; pragma busy_timeout = 5000;';

/** Writes the database as it is at one moment into a new file, while the server goes on, and opens that for reading. */
export async function copySqlite(directory: string, target: string, logger: Logger): Promise<Knex> {
  const source = connect(join(directory, DATABASE_FILE), 'pragma busy_timeout = 5000;', 1, logger);
  try {
    await source.raw('vacuum into ?', [target]);
    return connect(target, READER_PRAGMAS, 1, logger);
  } finally {
    await source.destroy();
  }
}

/** Opens the database in `directory`, creating and migrating it as needed. */
export async function openSqlite(directory: string, logger: Logger, workers?: WorkerGroup): Promise<Database> {
  const filename = join(directory, DATABASE_FILE);
  const unlock = await (workers ? lockDirectoryAsWorker : lockDirectory)(directory);
  const isFirstToOpen = isServerStart(workers);
  const writer = connect(filename, (isFirstToOpen ? FIRST_PRAGMAS : '') + WRITER_PRAGMAS, 'held', logger);
  try {
    await writer.raw('select 1');
    if (isFirstToOpen) await migrate(writer, logger);
  } catch (error) {
    await writer.destroy();
    await unlock();
    throw error;
  }
  const read = connect(filename, READER_PRAGMAS, READ_CONNECTIONS, logger);
  const thread = new CommitThread({ filename, pragmas: WRITER_PRAGMAS });
  const turns = writeTurnsOf(workers);
  const checkpointer = new Checkpointer(() => connect(filename, WRITER_PRAGMAS, 1, logger));
  const transactions = await SqliteWriter.on(writer, { thread, checkpointer }, turns);
  const committer = new GroupCommitter(transactions, { awaitStart: turns.reserve, startsAtOnce: !workers });

  return {
    read,
    exclusive: !workers,
    clustered: false,
    write: (work, scopes) => committer.write(work, scopes),
    batch: (plan, options) => committer.batch(plan, options),
    commitTimings: committer.timings,
    problem: () => committer.problem(),
    async tidy() {
      const [row] = await selectRows<{ freelist_count: number }>(read, 'pragma freelist_count');
      if ((row?.freelist_count ?? 0) <= SPARE_PAGES) return false;
      await committer.write((trx) => selectRows(trx, `pragma incremental_vacuum(${PAGES_PER_SHRINK})`));
      // The file is only cut when the log is copied into it.
      await transactions.checkpoint();
      return true;
    },
    eraseDeleted: () => transactions.rewriteFile(directory),
    async close() {
      await committer.idle();
      await thread.close();
      await checkpointer.close();
      await read.destroy();
      await writer.destroy();
      await unlock();
    },
  };
}
