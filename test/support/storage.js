import { join } from 'node:path';
import { openStorage } from '../../dist/src/storage/storage.js';
import { createLogger } from '../../dist/src/support/logger.js';
import { onEnd, temporaryDirectory } from './cleanup.js';

/** Fresh storage inside the test's own process. */
export async function openTestStorage(owner) {
  const storage = await openStorage(
    { data: join(temporaryDirectory(owner), 'data'), minFreeDiskBytes: 0 },
    createLogger('silent'),
  );
  onEnd(owner, () => storage.db.close());
  return storage;
}
