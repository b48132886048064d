import { join } from 'node:path';
import { openStorage } from '../../dist/src/storage/storage.js';
import { createLogger } from '../../dist/src/support/logger.js';
import { onEnd, temporaryDirectory } from './cleanup.js';
import { newStorage } from './tiers.js';

const logger = createLogger('silent');

/** Storage inside the test's own process: new, of the tier under test, unless `options` has that of `serve`. */
export async function openTestStorage(owner, options) {
  const { database: databaseUrl, spool, nats } = options ?? (await newStorage(owner));
  const settings = {
    data: join(temporaryDirectory(owner), 'data'),
    databaseUrl,
    spool,
    natsUrls: nats?.split(',') ?? [],
    minFreeDiskBytes: 0,
  };
  const storage = await openStorage(settings, logger);
  onEnd(owner, () => storage.close());
  return storage;
}
