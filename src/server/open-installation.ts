import type { AuthMode } from '../http/access.js';
import { ensureEveryKeyIsGiven } from '../storage/secrets/given-keys.js';
import { openStorage, type Storage } from '../storage/storage.js';
import { present } from '../support/collections.js';
import type { Logger } from '../support/logger.js';
import { isServerStart, type WorkerGroup } from '../support/workers/group.js';
import { settleAuthMode } from './auth-mode.js';
import type { Settings } from './settings.js';

/**
 * Opens the storage, refuses it if a secret key is missing, and completes the settings with the remembered mode. Nothing
 * else may be made from the settings before, or it would take a guarded installation for an open one.
 */
export async function openInstallation(
  given: Settings,
  logger: Logger,
  workers: WorkerGroup | undefined,
): Promise<{ storage: Storage; settings: Settings & { auth: AuthMode } }> {
  const storage = await openStorage(given, logger, workers);
  try {
    await ensureEveryKeyIsGiven(given, storage.db.read, 'this installation');
    // A later worker is given the mode that the first one settled.
    const auth = isServerStart(workers) ? await settleAuthMode(storage.db, given.auth, logger) : present(given.auth);
    return { storage, settings: { ...given, auth } };
  } catch (error) {
    await storage.close();
    throw error;
  }
}
