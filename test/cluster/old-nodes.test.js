// A node of the real release 0.1.0 that the upgrade could not see, and that comes back afterwards.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { onEnd } from '../support/cleanup.js';
import { FAST_RETRIES, onBehalfOf, PUBLISHER } from '../support/data-router.js';
import { startPostgres } from '../support/engines.js';
import { Ledger } from '../support/ledger.js';
import { startOneNats } from '../support/nats.js';
import { startServer } from '../support/server.js';
import { newStorage } from '../support/tiers.js';
import { eventually } from '../support/waiting.js';
import { buildFirstRelease, serverOf } from '../upgrade/first-release.js';

const [postgres, nats, firstRelease] = await Promise.all([
  startPostgres(file),
  startOneNats(file),
  buildFirstRelease(file),
]);

const sessionsOf = (node, condition) =>
  node.withDatabase((db) =>
    db('pg_stat_activity')
      .whereRaw('datname = current_database()')
      .whereLike('application_name', 'trunkline%')
      .whereRaw(condition),
  );

/** Resolves once the node is frozen inside a transaction that has written, whose locks a migration would wait for. */
function freezeWhileWriting(node) {
  const { child } = node.process;
  return eventually(async () => {
    child.kill('SIGSTOP');
    await eventually(
      async () =>
        (await sessionsOf(node, "state = 'active' and wait_event_type is distinct from 'Client'")).length === 0,
    );
    if ((await sessionsOf(node, "state = 'idle in transaction' and backend_xid is not null")).length > 0) return true;
    child.kill('SIGCONT');
    return false;
  }, 120_000);
}

async function testReturningNode(t, engines) {
  const options = { ...(await newStorage(t, engines)), ...FAST_RETRIES };
  const old = await serverOf(t, firstRelease, options).start();
  onEnd(t, () => old.process.child.kill('SIGCONT'));
  const nodes = [old];
  const ledger = await Ledger.start(t, nodes, { pauseMs: 10, ackTimeoutMs: 1000 });
  await ledger.advance(20);
  const resume = await ledger.buildBacklog(30);
  await freezeWhileWriting(old);
  await eventually(async () => (await sessionsOf(old, "state_change > now() - interval '3 seconds'")).length === 0);

  const current = await startServer(t, options);
  nodes.unshift(current);
  old.process.child.kill('SIGCONT');
  resume();
  await eventually(() => old.process.stderr.includes('A newer Trunkline has migrated this database'));
  await old.expect(503, 'PUT', `/publish/${ledger.feed.id}/late`, { auth: PUBLISHER, body: 'late' });
  await old.expect(503, 'POST', `/events/${ledger.topic.name}`, { json: [{}] });
  await old.expect(503, 'DELETE', ledger.feed.path, onBehalfOf('owner'));
  await old.expect(503, 'DELETE', ledger.topic.path);
  await old.expect(503, 'GET', '/readyz');

  const third = await startServer(t, options);
  assert.match(third.process.stderr, /nodes of release 0\.1\.0 are still running/);
  await ledger.advance(30);
  t.diagnostic(`twice: ${JSON.stringify(await ledger.settle())}`);
  assert.equal(
    await current.withDatabase((db) => db('write_probe').update({ written_at: 1 })),
    1,
    "an operator's statement passes",
  );
}

await file.describe(
  'a frozen node of 0.1.0 holds up no upgrade, and cannot write after it',
  { concurrency: true },
  () => {
    test('on PostgreSQL', (t) => testReturningNode(t, { postgres: postgres.url }));
    test('on JetStream', (t) => testReturningNode(t, { postgres: postgres.url, nats: nats.url }));
  },
);
