import { ApiError } from '../http/errors.js';
import type { OperatorHandlers } from '../http/operations.js';
import { Encoded } from '../http/reply.js';
import type { Platform } from '../storage/storage.js';
import { MINUTE_MS } from '../support/units.js';
import { writeArchive } from './archive.js';
import { Backup, removeScratchFiles, type BackupSettings } from './backup.js';
import { sourceOf } from './store/source.js';

const CATCH_UP_INTERVAL_MS = 1000;

/** The route that copies a running installation, and this node's part in a backup that any node takes. */
export async function createBackup(platform: Platform, settings: BackupSettings) {
  const { bodies, tasks, logger } = platform;
  const source = sourceOf(platform, settings.data);
  bodies.removals.deferWhile(() => source.isLocked());
  tasks.every('removing the bodies that were kept for a backup', CATCH_UP_INTERVAL_MS, () =>
    bodies.removals.catchUp().catch((error: unknown) => {
      logger.warn({ err: error }, 'bodies could not be removed; they are left to the sweep');
      return false;
    }),
  );
  // Nodes on one machine may have the same --data, and the files may be another's.
  if (!(await source.isLocked())) await removeScratchFiles(settings.data);

  const operations = {
    async getBackup({ exchange }) {
      const lock = await source.lock();
      if (!lock) throw new ApiError(409, 'backup_running', 'Another backup is being taken. Wait for it to end.');
      const backup = new Backup(platform, settings, source, lock);
      exchange.onReplyEnded(() => void backup.end());
      // A body may have to wait for JetStream's election.
      exchange.allowSilence(MINUTE_MS);
      const headers = { 'X-Content-Bytes': String(await backup.contentBytes()), 'Cache-Control': 'no-store' };
      const archive = writeArchive(backup.entries(), (error) =>
        logger.error({ err: error }, 'a backup was broken off'),
      );
      return { status: 200, headers, body: new Encoded<string>(archive) };
    },
  } satisfies Partial<OperatorHandlers>;

  return { operations };
}
