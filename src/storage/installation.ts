import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { present } from '../support/collections.js';
import { UsageError } from '../support/errors.js';
import { randomText } from '../support/secrets.js';
import type { Database } from './database.js';
import { syncDirectory, writeSyncedFile } from './synced-files.js';

export interface Installation {
  id: string;
  /** Differs for every start of every node. */
  startNumber: number;
}

/** A node with a spool of its own would find other nodes' bodies missing, and a stranger's sweep would delete ours. */
async function ensureSharedSpool(spool: string, id: string, isNew: boolean): Promise<void> {
  const path = join(spool, 'installation');
  const marked = await readFile(path, 'utf8').catch(() => undefined);
  if (marked?.trim() === id) return;
  if (marked !== undefined) throw new UsageError(`--spool ${spool} belongs to another database.`);
  if (!isNew)
    throw new UsageError(
      `--spool ${spool} is not the directory that this database's other nodes use. They must share one.`,
    );
  await writeSyncedFile(path, [Buffer.from(`${id}\n`)]);
  await syncDirectory(spool);
}

/** Records this start, and refuses it if this node would keep events or bodies elsewhere than the others do. */
export function joinInstallation(
  db: Database,
  usesNats: boolean,
  sharedSpool: string | undefined,
): Promise<Installation> {
  return db.write(async (trx) => {
    const table = () => trx<{ id: string; uses_nats: boolean; starts: number }>('installation');
    const isNew = !(await table().first());
    if (isNew) await table().insert({ id: randomText(8), uses_nats: usesNats, starts: 0 });
    const {
      id,
      uses_nats: usedNats,
      starts,
    } = present((await table().update({ starts: trx.raw('starts + 1') }, '*'))[0]);
    if (Boolean(usedNats) !== usesNats) {
      throw new UsageError(
        `This database was set up ${usedNats ? 'with' : 'without'} --nats, and every node must be started so. To change that, restore a backup into an empty database.`,
      );
    }
    if (sharedSpool !== undefined) await ensureSharedSpool(sharedSpool, id, isNew);
    return { id, startNumber: starts };
  });
}
