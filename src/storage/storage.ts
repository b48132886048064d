import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Registry } from 'prom-client';
import type { BackgroundTasks } from '../support/background-tasks.js';
import type { Clock } from '../support/clock.js';
import { exposeDurations } from '../support/durations.js';
import type { Health } from '../support/health.js';
import type { Logger } from '../support/logger.js';
import { expose } from '../support/metrics.js';
import { MINUTE_MS } from '../support/units.js';
import { serverStartTime, type WorkerGroup } from '../support/workers/group.js';
import type { BodyStore } from './body-store.js';
import type { Database } from './database.js';
import { DiskGuard } from './disk-guard.js';
import { pruneIdempotencyKeys } from './idempotency.js';
import { joinInstallation, type Installation } from './installation.js';
import type { Streams, StreamSettings } from './jetstream/streams.js';
import { writeLastSeen } from './last-seen.js';
import { LocalNotifier, type Notifier } from './notifier.js';
import { NO_QUOTAS, type Quotas } from './quotas.js';
import { Spool } from './spool.js';
import { DATABASE_FILE, openSqlite } from './sqlite/database.js';
import { createPrivateDirectory } from './synced-files.js';
import { WorkerNotifier } from './worker-notifier.js';

const CHECK_INTERVAL_MS = 1000;
const UPKEEP_INTERVAL_MS = 2000;

export interface StorageSettings extends StreamSettings {
  data: string;
  databaseUrl?: string | undefined;
  spool?: string | undefined;
  minFreeDiskBytes: number;
}

export interface Storage {
  db: Database;
  bodies: BodyStore;
  notifier: Notifier;
  disk: DiskGuard;
  /** Storage that has just been opened has none. The server puts the teams' quotas here. */
  quotas: Quotas;
  installation: Installation;
  /** With `--nats`. */
  streams: Streams | undefined;
  /** With `--workers` above 1. */
  workers: WorkerGroup | undefined;
  close(): Promise<void>;
}

/** What the server gives to each feature. */
export interface Platform extends Storage {
  tasks: BackgroundTasks;
  clock: Clock;
  health: Health;
  logger: Logger;
  metrics: Registry;
}

const spoolOf = ({ data, spool }: StorageSettings): string => spool ?? join(data, 'spool');

/** False with PostgreSQL, where that cannot be told without connecting. */
export const hasNoDatabaseYet = ({ data, databaseUrl }: StorageSettings): boolean =>
  databaseUrl === undefined && !existsSync(join(data, DATABASE_FILE));

// The drivers of the cluster tiers are only loaded where they are used.
async function openDatabase(
  { data, databaseUrl }: StorageSettings,
  logger: Logger,
  workers: WorkerGroup | undefined,
): Promise<{ db: Database; notifier: LocalNotifier }> {
  if (databaseUrl === undefined) return { db: await openSqlite(data, logger, workers), notifier: new LocalNotifier() };
  if (existsSync(join(data, DATABASE_FILE)))
    logger.warn(
      `With --database, ${DATABASE_FILE} in --data is not used. To move its data, take a backup and restore it.`,
    );
  return (await import('./postgres/database.js')).openPostgres(databaseUrl, logger);
}

async function openStreams(
  settings: StorageSettings,
  { id }: Installation,
  logger: Logger,
): Promise<Pick<Storage, 'streams' | 'bodies'>> {
  const [{ Streams }, { ObjectStore }] = await Promise.all([
    import('./jetstream/streams.js'),
    import('./jetstream/object-store.js'),
  ]);
  const streams = await Streams.open(settings, `trunkline_${id}`);
  if (streams.hasTooFewServers)
    logger.warn('--nats-replicas is above 1, but NATS is a single server. Whatever needs a new stream will get 503.');
  return { streams, bodies: new ObjectStore(streams) };
}

export async function openStorage(settings: StorageSettings, logger: Logger, workers?: WorkerGroup): Promise<Storage> {
  await createPrivateDirectory(settings.data);
  const spool = settings.natsUrls.length === 0 ? spoolOf(settings) : undefined;
  const runId = settings.databaseUrl === undefined ? String(serverStartTime(workers)) : undefined;
  const spooled = spool === undefined ? undefined : await Spool.open(spool, runId);
  const disk = new DiskGuard(
    [settings.databaseUrl === undefined ? settings.data : [], spool ?? []].flat(),
    settings.minFreeDiskBytes,
  );
  await disk.measure();
  const { db, notifier: ofEngine } = await openDatabase(settings, logger, workers);
  const notifier = workers ? new WorkerNotifier(ofEngine, workers, db.clustered) : ofEngine;
  try {
    const installation = await joinInstallation(db, !spooled, db.clustered ? spool : undefined);
    await workers?.join(installation.startNumber);
    const { streams, bodies } = spooled
      ? { streams: undefined, bodies: spooled }
      : await openStreams(settings, installation, logger);
    const close = async (): Promise<void> => void (await Promise.all([db.close(), streams?.close()]));
    return { db, notifier, disk, quotas: NO_QUOTAS, installation, streams, bodies, workers, close };
  } catch (error) {
    await db.close();
    throw error;
  }
}

export function maintainStorage({ db, disk, streams, tasks, clock, health, metrics }: Platform): void {
  exposeDurations(metrics, 'trunkline_commit_duration_seconds', 'Each commit, with its sync.', () => [
    [db.commitTimings],
  ]);
  expose(metrics, 'trunkline_disk_free_bytes', 'On the fullest disk that this node stores on.', [], () =>
    disk.freeBytes === undefined ? [] : [[disk.freeBytes]],
  );
  health.watch('JetStream', () => streams?.problem());
  health.watch('storage', () => db.problem());
  health.watch('the disk', () => disk.problem());
  tasks.every('the storage check', CHECK_INTERVAL_MS, async () => {
    await disk.measure();
    // Read every time, so that an idle server also logs a jump of the clock.
    const now = clock.nowForExpiry();
    // An unready server is sent no requests, so it has to find out for itself that it can write again.
    if (db.problem()) await writeLastSeen(db, now);
  });
  tasks.every('recording the time', MINUTE_MS, () => writeLastSeen(db, clock.nowForExpiry()));
  tasks.every('database upkeep', UPKEEP_INTERVAL_MS, () => db.tidy());
  tasks.every('idempotency key pruning', MINUTE_MS, () => pruneIdempotencyKeys(db, clock));
}
