// With TEST_WORKERS=2, most of the kills hit a single worker.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { FAST_RETRIES } from '../support/data-router.js';
import { Ledger } from '../support/ledger.js';
import { mirrorWithCheck } from '../support/mirrors.js';
import { PushLedger } from '../support/push-ledger.js';
import { teamWithQuotas } from '../support/quotas.js';
import { seededRandom } from '../support/random.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';
import { isLong, SEED } from './size.js';

const KILLS = isLong ? 100 : 6;
const FILES_BETWEEN_KILLS = isLong ? 100 : 10;
const EARLY_KILLS = isLong ? 20 : 3;

async function assertLeftClean(server) {
  // What a killed worker was uploading is swept at the server's next start.
  if (server.workerPids.size > 0) await server.restart();
  await eventually(async () => (await server.storedBodies()).length === 0);
  assert.equal(await server.countRows('files'), 0);
  assert.deepEqual(await server.withDatabase((db) => db.raw('pragma integrity_check')), [{ integrity_check: 'ok' }]);
}

test(`${KILLS} SIGKILLs under a team's files and events, with pushes and a mirror, lose nothing`, async (t) => {
  const [server, random] = [await startServer(t, { ...FAST_RETRIES, auth: 'teams' }), seededRandom(SEED)];
  const team = await teamWithQuotas(server, { storage: 2 ** 34, requestsPerSecond: 10_000 });
  const ledger = await Ledger.start(t, [team], { seed: SEED, ackTimeoutMs: 1000 });
  const pushes = await PushLedger.start(t, [server], { seed: SEED });
  const otherSite = await startServer(t, { workers: 1 });
  const assertMirrored = await mirrorWithCheck(server.as({ auth: ADMIN }), ledger.topic.name, otherSite);

  const filesBetween = [];
  for (let kill = 0; kill < KILLS; kill++) {
    const before = ledger.files.size;
    await Promise.all([ledger.advance(FILES_BETWEEN_KILLS), pushes.advance(3)]);
    await delay(random.below(200));
    filesBetween.push(ledger.files.size - before);
    await server.crash();
  }
  await ledger.advance(5);
  const fewest = Math.min(...filesBetween);
  assert.ok(fewest >= FILES_BETWEEN_KILLS, `only ${fewest} files were acknowledged between two kills`);

  const twice = { ...(await ledger.settle()), pushed: await pushes.settle() };
  await assertMirrored();
  t.diagnostic(`${ledger.files.size} files, at least ${fewest} between two kills, and ${ledger.events.length} events`);
  t.diagnostic(`${pushes.taken.single.length} events pushed singly. Twice: ${JSON.stringify(twice)}`);
  await assertLeftClean(server);
});

test(`${EARLY_KILLS} SIGKILLs of a server that is still recovering from the last lose nothing`, async (t) => {
  const [server, random] = [await startServer(t, FAST_RETRIES), seededRandom(SEED)];
  const ledger = await Ledger.start(t, [server], { seed: SEED, ackTimeoutMs: 1000 });
  const endBacklog = await ledger.buildBacklog(50);
  endBacklog();
  for (let kill = 0; kill < EARLY_KILLS; kill++) {
    await server.crash();
    await delay(random.below(100));
  }
  await ledger.advance(5);
  await ledger.settle();
  await assertLeftClean(server);
});
