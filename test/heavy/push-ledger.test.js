// test/cluster/push-ledger.test.js does the same on the cluster tiers.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { PushLedger } from '../support/push-ledger.js';
import { QUICK_RETRIES } from '../support/push.js';
import { startServer } from '../support/server.js';

const server = await startServer(file, QUICK_RETRIES);

test('with failing endpoints and SIGKILLs, no pushed event is lost and each key stays in order', async (t) => {
  const ledger = await PushLedger.start(t, [server]);
  for (let kill = 0; kill < 5; kill++) {
    await ledger.advance(100);
    await server.crash();
  }
  await ledger.advance(100);
  const repeats = await ledger.settle();
  assert.ok(ledger.failures > 0);
  t.diagnostic(`${ledger.taken.single.length} taken singly, ${ledger.failures} failures, ${repeats} repeats`);
});

test('with failing endpoints and an orderly restart, each event is taken exactly once', async (t) => {
  const ledger = await PushLedger.start(t, [server], { seed: 2 });
  await ledger.advance(100);
  await server.restart();
  await ledger.advance(100);
  assert.equal(await ledger.settle(), 0);
});
