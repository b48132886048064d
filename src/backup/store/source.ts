// Whatever the engine, a backup holds its rows as one SQLite file.
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Knex } from 'knex';
import type { DiskGuard } from '../../storage/disk-guard.js';
import { migrate } from '../../storage/migrate.js';
import { isBackupLocked, lockForBackup, type BackupLock } from '../../storage/postgres/backup-lock.js';
import { lastIdOf, snapshotPages, tableBytes, withSnapshot } from '../../storage/postgres/snapshot.js';
import { StorageRefused } from '../../storage/refusals.js';
import { insertRows, isPostgres, skipIdsUpTo } from '../../storage/sql.js';
import { connect } from '../../storage/sqlite/client.js';
import { copySqlite, DATABASE_FILE } from '../../storage/sqlite/database.js';
import type { Platform } from '../../storage/storage.js';
import type { WorkerGroup } from '../../support/workers/group.js';
import { ChunkStreams } from '../../message-router/store/log/chunk-streams.js';
import type { LeftOut } from '../left-out.js';
import { bytesInStreams, takeEventsFrom } from './events.js';
import { tablesToCopy } from './rows.js';

export type { BackupLock };

export interface CopyJob {
  path: string;
  /** Of the disk that `path` is on. */
  disk: DiskGuard;
  leftOut: LeftOut;
  signal: AbortSignal;
}

export interface Source {
  /** Undefined if another backup is being taken. */
  lock(): Promise<BackupLock | undefined>;
  /** Whether any node is taking a backup. */
  isLocked(): Promise<boolean>;
  /** About how large the copy will be. */
  estimateBytes(): Promise<number>;
  /** Writes all rows as they are at one moment into a new file, and returns that open. */
  copy(job: CopyJob): Promise<Knex>;
}

// The file is thrown away after any failure, so it needs neither a journal nor a sync.
const COPY_PRAGMAS = 'pragma journal_mode = off; pragma synchronous = off;';

type Locking = Pick<Source, 'lock' | 'isLocked'>;

const heldUntil = (release: () => void): BackupLock => ({
  ensureHeld: () => Promise.resolve(),
  release: () => Promise.resolve(release()),
});

function lockingInThisProcess(): Locking {
  let isLocked = false;
  return {
    lock() {
      if (isLocked) return Promise.resolve(undefined);
      isLocked = true;
      return Promise.resolve(heldUntil(() => (isLocked = false)));
    },
    isLocked: () => Promise.resolve(isLocked),
  };
}

const lockingAmong = (workers: WorkerGroup): Locking => ({
  async lock() {
    const { total: others, leave } = await workers.takePlace('backups');
    return others === 0 ? heldUntil(leave) : void leave();
  },
  isLocked: async () => (await workers.countPlaces('backups')).size > 0,
});

function sqliteSource({ logger, workers }: Platform, data: string): Source {
  const estimateBytes = async (): Promise<number> => (await stat(join(data, DATABASE_FILE))).size;
  return {
    ...(workers ? lockingAmong(workers) : lockingInThisProcess()),
    estimateBytes,
    async copy({ path, disk }) {
      disk.ensureRoom(await estimateBytes());
      return copySqlite(data, path, logger);
    },
  };
}

/** During a rolling upgrade, a node of the older release would leave out the tables and columns that it does not know. */
async function ensureSameMigrations(snapshot: Knex, copy: Knex): Promise<void> {
  const known = await copy('knex_migrations').pluck<string[]>('name');
  if (await snapshot('knex_migrations').whereNotIn('name', known).first())
    throw new StorageRefused(
      'A newer Trunkline has migrated the database. Take the backup from a node of that release.',
    );
}

async function copyTables(snapshot: Knex, copy: Knex, beforePage: () => Promise<void>): Promise<void> {
  await ensureSameMigrations(snapshot, copy);
  for (const table of await tablesToCopy(copy)) {
    await copy(table).delete();
    for await (const page of snapshotPages(snapshot, table, Object.keys(await copy(table).columnInfo()))) {
      await beforePage();
      await insertRows(copy, table, page);
    }
    const lastId = await lastIdOf(snapshot, table);
    if (lastId !== undefined) await skipIdsUpTo(copy, table, lastId);
  }
}

function postgresSource({ db: { read }, streams, logger }: Platform): Source {
  return {
    lock: () => lockForBackup(read),
    isLocked: () => isBackupLocked(read),
    estimateBytes: async () => (await tableBytes(read)) + (streams ? await bytesInStreams(read) : 0),
    async copy({ path, disk, leftOut, signal }) {
      const beforePage = async (): Promise<void> => {
        signal.throwIfAborted();
        await disk.measure();
        disk.ensureRoom(0);
      };
      const copy = connect(path, COPY_PRAGMAS, 'held', logger);
      try {
        await migrate(copy);
        await withSnapshot(read, (snapshot) => copyTables(snapshot, copy, beforePage));
        if (streams) await takeEventsFrom(new ChunkStreams(streams), { live: read, copy, leftOut, beforePage });
        return copy;
      } catch (error) {
        await copy.destroy();
        throw error;
      }
    },
  };
}

export const sourceOf = (platform: Platform, data: string): Source =>
  isPostgres(platform.db.read) ? postgresSource(platform) : sqliteSource(platform, data);
