import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { FAST_RETRIES } from '../support/data-router.js';
import { Ledger } from '../support/ledger.js';
import { seededRandom } from '../support/random.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';
import { isLong, SEED } from './size.js';

const KILLS = isLong ? 100 : 6;

test(`${KILLS} SIGKILLs at random moments under mixed load lose nothing, and leave no stray body`, async (t) => {
  const [server, random] = [await startServer(t, FAST_RETRIES), seededRandom(SEED)];
  const ledger = await Ledger.start(t, [server], { seed: SEED, ackTimeoutMs: 1000 });
  for (let kill = 0; kill < KILLS; kill++) {
    // Most kills meet a server that is taking work, and some one that is still recovering from the last.
    if (random.below(5) > 0) await ledger.advance(5);
    await delay(random.below(200));
    await server.kill();
    await server.start();
  }
  await ledger.advance(5);
  const duplicates = await ledger.settle();
  t.diagnostic(`${ledger.files.size} files, ${ledger.events.length} events, twice: ${JSON.stringify(duplicates)}`);

  await eventually(async () => (await server.storedBodies()).length === 0);
  assert.equal(await server.countRows('files'), 0);
  assert.deepEqual(await server.withDatabase((db) => db.raw('pragma integrity_check')), [{ integrity_check: 'ok' }]);
});
