import { join } from 'node:path';
import type { Registry } from 'prom-client';
import type { Chores } from '../support/chores.js';
import type { Health } from '../support/health.js';
import type { Logger } from '../support/logger.js';
import { MINUTE_MS } from '../support/units.js';
import type { BodyStore } from './body-store.js';
import type { Database } from './database.js';
import { DiskGuard } from './disk-guard.js';
import { pruneIdempotencyKeys } from './idempotency.js';
import { LocalNotifier, type Notifier } from './notifier.js';
import { Spool } from './spool.js';
import { openSqlite } from './sqlite.js';
import { createPrivateDirectory } from './synced-files.js';

const CHECK_INTERVAL_MS = 1000;
const SHRINK_INTERVAL_MS = 5000;

export interface StorageSettings {
  data: string;
  minFreeDiskBytes: number;
}

export interface Storage {
  db: Database;
  bodies: BodyStore;
  notifier: Notifier;
  disk: DiskGuard;
}

/** What the server gives to each feature. */
export interface Platform extends Storage {
  chores: Chores;
  health: Health;
  logger: Logger;
  metrics: Registry;
}

export async function openStorage(settings: StorageSettings, logger: Logger): Promise<Storage> {
  await createPrivateDirectory(settings.data);
  const disk = new DiskGuard(settings.data, settings.minFreeDiskBytes);
  await disk.measure();
  const bodies = await Spool.open(join(settings.data, 'spool'));
  return { db: await openSqlite(settings.data, logger), bodies, notifier: new LocalNotifier(), disk };
}

export function maintainStorage({ db, disk, chores, health }: Platform): void {
  health.watch('storage', () => db.problem());
  health.watch('the disk', () => disk.problem());
  chores.every('the storage check', CHECK_INTERVAL_MS, async () => {
    await disk.measure();
    // An unready server is sent no requests, so it has to find out for itself that it can write again.
    if (db.problem()) await db.write(async (trx) => void (await trx('write_probe').update({ written_at: Date.now() })));
  });
  chores.every('database shrinking', SHRINK_INTERVAL_MS, () => db.shrink());
  chores.every('idempotency key pruning', MINUTE_MS, () => pruneIdempotencyKeys(db));
}
