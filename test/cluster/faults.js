// The same faults for both tiers. Each tier has a file of its own, so that they wait out their leases side by side.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onEnd } from '../support/cleanup.js';
import { FAST_RETRIES } from '../support/data-router.js';
import { Ledger } from '../support/ledger.js';
import { startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { eventually, together } from '../support/waiting.js';

export async function testFaults(file, postgres, nats) {
  const storage = await newStorage(file, { postgres: postgres.url, nats: nats?.url });
  const nodes = await together(3, () => startServer(file, { ...storage, ...FAST_RETRIES }));

  /** The load runs before, during and after the fault. */
  function underLoad(title, fault, check) {
    test(title, async (t) => {
      const ledger = await Ledger.start(t, nodes, { seed: title, pauseMs: 20 });
      await ledger.advance(30);
      await fault(t, ledger);
      await ledger.advance(30);
      const duplicates = await ledger.settle();
      t.diagnostic(`${ledger.files.size} files, ${ledger.events.length} events, twice: ${JSON.stringify(duplicates)}`);
      check?.(duplicates);
    });
  }

  const leaseOf = ({ subscription }) =>
    nodes[0].withDatabase((db) => db('delivery_leases').where('subscription_id', subscription.id).first());

  async function deliveringNode(ledger) {
    const { holder } = await leaseOf(ledger);
    return nodes.find(({ logs }) => logs.some(({ node }) => node === holder));
  }

  async function waitForTakeOver(t, ledger) {
    const [{ holder }, since] = [await leaseOf(ledger), Date.now()];
    await eventually(async () => (await leaseOf(ledger)).holder !== holder, 60_000);
    t.diagnostic(`taken over after ${Date.now() - since} ms`);
    await ledger.advance(10);
  }

  underLoad(
    'with no fault nothing is lost and nothing comes twice',
    (_t, ledger) => ledger.advance(100),
    (duplicates) => assert.deepEqual(duplicates, { files: 0, events: 0 }),
  );

  underLoad('SIGKILL of the delivering node loses nothing, and another takes over', async (t, ledger) => {
    const node = await deliveringNode(ledger);
    await node.kill();
    await waitForTakeOver(t, ledger);
    await node.start();
  });

  underLoad('SIGSTOP of the delivering node past its lease, and then SIGCONT, loses nothing', async (t, ledger) => {
    const { child } = (await deliveringNode(ledger)).process;
    onEnd(t, () => child.kill('SIGCONT'));
    child.kill('SIGSTOP');
    await waitForTakeOver(t, ledger);
    child.kill('SIGCONT');
  });

  underLoad('a crash of PostgreSQL loses nothing: nodes answer 503, and recover by themselves', async (_t, ledger) => {
    await postgres.stop('SIGQUIT');
    for (const node of nodes) {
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
    await ledger.advance(30);
    await leader.start();
  });
}
