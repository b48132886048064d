// The same faults for both tiers. Each tier has a file of its own, so that they wait out their leases side by side.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isLong, SEED } from '../faults/size.js';
import { onEnd, temporaryDirectory } from '../support/cleanup.js';
import { FAST_RETRIES } from '../support/data-router.js';
import { Ledger } from '../support/ledger.js';
import { mirrorWithCheck } from '../support/mirrors.js';
import { PushLedger } from '../support/push-ledger.js';
import { teamWithQuotas } from '../support/quotas.js';
import { ADMIN, startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { eventually } from '../support/waiting.js';

const FILES_BETWEEN_FAULTS = isLong ? 100 : 20;
const KILLS = isLong ? 12 : 2;

/** Three nodes, of which the second has two workers, carry a team's files and events, two pushes and a mirror. */
export async function testFaults(file, postgres, nats) {
  const storage = await newStorage(file, { postgres: postgres.url, nats: nats?.url });
  const options = { ...storage, ...FAST_RETRIES, auth: 'teams' };
  const [otherSite, ...nodes] = await Promise.all([
    startServer(file, { data: temporaryDirectory(file), workers: 1 }),
    ...[1, 2, 1].map((workers, index) => startServer(file, { ...options, workers, 'node-name': `node${index}` })),
  ]);
  const { auth } = await teamWithQuotas(nodes[0], { storage: 2 ** 34, requestsPerSecond: 10_000 });
  const asTeam = nodes.map((node) => node.as({ auth, headers: { 'X-DMAAP-DR-ON-BEHALF-OF': 'admin' } }));
  for (const node of asTeam) await eventually(() => node.getJson('/api/v1/me'));

  /** The load runs before, during and after the fault. */
  function underLoad(title, fault, check) {
    test(title, async (t) => {
      const seed = `${SEED} ${title}`;
      const ledger = await Ledger.start(t, asTeam, { seed, pauseMs: 20 });
      const pushes = await PushLedger.start(t, nodes, { seed });
      const assertMirrored = await mirrorWithCheck(nodes[0].as({ auth: ADMIN }), ledger.topic.name, otherSite);
      const advance = () => Promise.all([ledger.advance(FILES_BETWEEN_FAULTS), pushes.advance(10)]);
      await advance();
      await fault(t, ledger);
      await advance();
      const twice = { ...(await ledger.settle()), pushed: await pushes.settle() };
      await assertMirrored();
      const counts = `${ledger.files.size} files, ${ledger.events.length} events, ${pushes.taken.single.length} pushed`;
      t.diagnostic(`${counts}, twice: ${JSON.stringify(twice)}`);
      check?.(twice);
    });
  }

  const leaseOf = ({ subscription }) =>
    nodes[0].withDatabase((db) => db('delivery_leases').where('subscription_id', subscription.id).first());

  async function deliveringNode(ledger) {
    const { holder } = await leaseOf(ledger);
    return nodes.find((node) => holder.startsWith(`${node.options['node-name']}.`));
  }

  async function waitForTakeOver(t, ledger, from) {
    const since = Date.now();
    await eventually(async () => ![from, undefined].includes(await deliveringNode(ledger)), 60_000);
    t.diagnostic(`taken over after ${Date.now() - since} ms`);
    await ledger.advance(10);
  }

  underLoad(
    'with no fault nothing is lost and nothing comes twice',
    (_t, ledger) => ledger.advance(FILES_BETWEEN_FAULTS),
    (duplicates) => assert.deepEqual(duplicates, { files: 0, events: 0, pushed: 0 }),
  );

  underLoad('SIGKILL of the delivering node loses nothing, and another takes over', async (t, ledger) => {
    const node = await deliveringNode(ledger);
    await node.kill();
    await waitForTakeOver(t, ledger, node);
    await node.start();
  });

  underLoad(`${KILLS} SIGKILLs of nodes and of single workers, in turn, lose nothing`, async (t, ledger) => {
    const filesBetween = [];
    for (let kill = 0; kill < KILLS; kill++) {
      const before = ledger.files.size;
      await ledger.advance(FILES_BETWEEN_FAULTS);
      filesBetween.push(ledger.files.size - before);
      // Every other kill is of the node with workers.
      await nodes[[1, 0, 1, 2][kill % 4]].crash();
    }
    const fewest = Math.min(...filesBetween);
    assert.ok(fewest >= FILES_BETWEEN_FAULTS, `only ${fewest} files were acknowledged between two kills`);
    t.diagnostic(`at least ${fewest} files between two kills`);
  });

  underLoad('SIGSTOP of the delivering node past its lease, and then SIGCONT, loses nothing', async (t, ledger) => {
    const node = await deliveringNode(ledger);
    const { pids } = node;
    const signal = (name) => pids.forEach((pid) => process.kill(pid, name));
    onEnd(t, () => signal('SIGCONT'));
    signal('SIGSTOP');
    await waitForTakeOver(t, ledger, node);
    signal('SIGCONT');
  });

  underLoad('a crash of PostgreSQL loses nothing: nodes answer 503, and recover by themselves', async (_t, ledger) => {
    await postgres.stop('SIGQUIT');
    for (const node of asTeam) {
      await eventually(async () => (await node.request('GET', '/readyz')).status === 503);
      await node.expect(503, 'POST', `/events/${ledger.topic.name}`, { json: [{}] });
      await node.expect(503, 'GET', `/feedlog/${ledger.feed.id}`);
      await node.expect(200, 'GET', '/healthz');
    }
    await postgres.start();
    for (const node of nodes) await eventually(() => node.expect(200, 'GET', '/readyz'));
  });

  if (!nats) return;
  underLoad("SIGKILL of the leader of the topic's stream loses nothing", async (_t, ledger) => {
    const { id } = await nodes[0].withDatabase((db) => db('topics').where('name', ledger.topic.name).first());
    const { cluster, config } = await withStreams(storage, ({ manager, names }) =>
      manager.streams.info(names.find((name) => name.endsWith(`_topic_${id}`))),
    );
    assert.equal(config.num_replicas, 3);
    const leader = nats.servers.find(({ name }) => name === cluster.leader);
    await leader.stop('SIGKILL');
    await ledger.advance(FILES_BETWEEN_FAULTS);
    await leader.start();
  });
}
