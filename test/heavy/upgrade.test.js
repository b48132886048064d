// The real release 0.1.0 hands over to this one in the middle of traffic, on the tier under test.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { isLong, SEED } from '../faults/size.js';
import { FAST_RETRIES } from '../support/data-router.js';
import { Ledger } from '../support/ledger.js';
import { BIN } from '../support/processes.js';
import { startServer } from '../support/server.js';
import { newStorage, singleMachine } from '../support/tiers.js';
import { together } from '../support/waiting.js';
import { buildFirstRelease, serverOf } from '../upgrade/first-release.js';

const BACKLOG = isLong ? 2000 : 100;
const NODES = singleMachine ? 1 : 2;

const firstRelease = await buildFirstRelease(file);

for (const signal of ['SIGTERM', 'SIGKILL']) {
  test(`after ${signal} of 0.1.0 under load and with backlogs, nothing that it acknowledged is lost`, async (t) => {
    const options = { ...(await newStorage(t)), ...FAST_RETRIES };
    const nodes = await together(NODES, () => serverOf(t, firstRelease, options).start());
    const ledger = await Ledger.start(t, nodes, { seed: SEED, pauseMs: 5, ackTimeoutMs: 1000 });
    await ledger.advance(20);
    // This batch is never acknowledged, so the new release inherits its lease.
    const leased = await ledger.topic.lease('inherited', { from: 'start', limit: 5, ackTimeout: 1000 });
    const resume = await ledger.buildBacklog(BACKLOG);

    await Promise.all(nodes.map((node) => node.process.stop(signal)));
    const waiting = await nodes[0].countRows('deliveries');
    assert.ok(waiting >= BACKLOG, `only ${waiting} files wait`);
    resume();

    await Promise.all(nodes.map((node) => Object.assign(node, { bin: BIN }).start()));
    await ledger.advance(50);
    const duplicates = await ledger.settle();
    const again = await ledger.topic.consume('inherited', { limit: 5, timeout: 30_000 });
    assert.deepEqual(again, leased.events);
    assert.equal(again.length, 5);
    t.diagnostic(`${waiting} files waited, of ${ledger.files.size}; twice: ${JSON.stringify(duplicates)}`);
  });
}

test('0.1.0 refuses to start on what this release has migrated, and changes nothing', async (t) => {
  const server = await startServer(t);
  await server.stop();
  const before = await server.snapshot();
  const { database, spool, nats, data } = server.options;
  const old = serverOf(t, firstRelease, { database, spool, nats, data });
  await assert.rejects(old.start(), /It ended with 1: .*written by a newer Trunkline/);
  assert.deepEqual(await server.snapshot(), before);
});

test('this release refuses to start beside 0.1.0, which goes on working', async (t) => {
  const old = await serverOf(t, firstRelease, await newStorage(t)).start();
  const ledger = await Ledger.start(t, [old], { pauseMs: 20 });
  const refusal = singleMachine
    ? /Another server is using/
    : /0\.1\.0 is still running on this database, from 127\.0\.0\.1\./;
  await assert.rejects(startServer(t, old.options), refusal);
  assert.equal(await old.countRows('knex_migrations'), 6);
  await ledger.advance(10);
  assert.deepEqual(await ledger.settle(), { files: 0, events: 0 });
});
