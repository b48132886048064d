// Backups of clusters. test/backup has those of one machine, restored onto each tier.
import assert from 'node:assert/strict';
import { hash, randomBytes } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as file from 'node:test';
import { describe, test } from 'node:test';
import { beginBackup, mustRestore, newTarget, takeBackup } from '../support/backups.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { FAST_RETRIES, feedWithSubscriber } from '../support/data-router.js';
import { startPostgres } from '../support/engines.js';
import { Ledger } from '../support/ledger.js';
import { createTopic, Topic } from '../support/message-router.js';
import { startOneNats } from '../support/nats.js';
import { ADMIN, startServer } from '../support/server.js';
import { newStorage, storedBodies, withDatabase, withStreams } from '../support/tiers.js';
import { eventually, times, together } from '../support/waiting.js';

const [postgres, nats] = await Promise.all([startPostgres(file), startOneNats(file)]);
const TIERS = {
  SQLite: {},
  PostgreSQL: { postgres: postgres.url },
  JetStream: { postgres: postgres.url, nats: nats.url },
};

async function startNodes(t, tier, count, options) {
  const storage = await newStorage(t, TIERS[tier]);
  return together(count, () => startServer(t, { ...storage, ...FAST_RETRIES, ...options }));
}

async function startRestored(t, archive, tier) {
  const target = await newTarget(t, TIERS[tier]);
  const said = await mustRestore(archive, target);
  return Object.assign(await startServer(t, { ...target, ...FAST_RETRIES }), { said });
}

async function saved(t, reply) {
  const archive = join(temporaryDirectory(t), 'backup.tar');
  writeFileSync(archive, await buffer(reply));
  return archive;
}

/** A backup that begins inside `work` has taken its snapshot, and then waits. No node needs this table meanwhile. */
const whileCopyingIsStalled = (node, work) =>
  node.withDatabase((db) =>
    db.transaction(async (trx) => {
      await trx.raw('lock table deployments');
      return work();
    }),
  );

/** Three bodies that together are more than the sockets between a node and a client hold. */
async function publishWaitingFiles(t, node) {
  const parties = await feedWithSubscriber(t, node, { answer: 503 });
  const body = randomBytes(8_000_000);
  for (const name of ['a', 'b', 'c']) await parties.feed.publish(name, body);
  return { ...parties, body };
}

describe('a backup of a cluster', { concurrency: 2 }, () => {
  for (const [tier, targetTier] of [
    ['PostgreSQL', 'JetStream'],
    ['JetStream', 'SQLite'],
  ]) {
    test(`on ${tier}, under load on two nodes, restores onto ${targetTier} with all that was acknowledged`, async (t) => {
      const nodes = await startNodes(t, tier, 2);
      const ledger = await Ledger.start(t, nodes, { pauseMs: 30 });
      await ledger.advance(15);
      const files = new Map(ledger.files);
      const events = [...ledger.events];
      const { archive, said } = await takeBackup(t, nodes[0]);
      assert.doesNotMatch(said, /warning/);
      await ledger.stop();
      await Promise.all(nodes.map((node) => node.stop()));

      // The archive must hold each file that it does not know as delivered, so the first run's deliveries are forgotten.
      ledger.delivered.length = 0;
      const server = await startRestored(t, archive, targetTier);
      await eventually(async () => (await server.countRows('deliveries')) === 0, 60_000);
      assert.equal(await server.countRows('dead_letters'), 0);
      for (const { name, digest } of ledger.delivered) assert.ok(name.endsWith(digest));
      const log = await server.getJson(`/sublog/${ledger.subscription.id}?type=del&statusCode=success`);
      const delivered = new Set(log.map(({ publishId }) => publishId));
      assert.deepEqual(
        [...files.keys()].filter((publishId) => !delivered.has(publishId)),
        [],
      );

      const topic = new Topic(server, ledger.topic.name);
      const stored = await topic.readAll();
      assert.deepEqual(
        events.filter((event) => !stored.includes(event)),
        [],
      );
      assert.deepEqual(stored.filter((event) => event.endsWith('first')).length * 2, stored.length);
      assert.ok((await topic.group('group')).position <= stored.length);
    });

    test(`on ${tier}, keeps the bodies that another node delivers meanwhile, and then lets them go`, async (t) => {
      const storage = { ...(await newStorage(t, TIERS[tier])), ...FAST_RETRIES };
      const deliverer = await startServer(t, storage);
      const { subscriber, subscription, body } = await publishWaitingFiles(t, deliverer);
      await subscriber.waitForRequests(1);
      const node = await startServer(t, storage);
      const reply = await whileCopyingIsStalled(node, async () => {
        const begun = await beginBackup(node);
        await deliverer.expect(409, 'GET', '/api/v1/backup', { auth: ADMIN });
        subscriber.answer = 204;
        await subscription.drained();
        // The reply goes on although no row is being copied, so no client takes it for dead.
        await eventually(() => begun.readableLength >= 1024);
        return begun;
      });
      const archive = await saved(t, reply);
      await eventually(async () => (await storedBodies(storage)).length === 0);
      assert.deepEqual(
        readdirSync(node.options.data).filter((name) => name.startsWith('backup')),
        [],
      );

      subscriber.requests.length = 0;
      const server = await startRestored(t, archive, tier);
      assert.doesNotMatch(server.said, /warning/);
      const arrived = await subscriber.waitForAccepted(3);
      assert.deepEqual(
        arrived.map((request) => hash('sha256', request.body)),
        times(3, () => hash('sha256', body)),
      );
    });
  }

  test('has the same rows and next ids after a restore', async (t) => {
    const [node] = await startNodes(t, 'PostgreSQL', 1, { 'delivery-retry-initial': '1h', 'delivery-retry-max': '1h' });
    const { feed, subscription } = await feedWithSubscriber(t, node, { answer: 503 });
    await feed.publish('same-name', Buffer.alloc(0));
    await together(100, () => feed.publish('same-name', randomBytes(60_000)));
    await subscription.waitForLog('type=del');
    const topic = await createTopic(node);
    await topic.publish(['"quoted" \\ ü 😀']);
    await topic.consume('group', { from: 'start' });
    await node.withDatabase(async (db) => {
      await db('blacklist').insert(times(5000, (n) => ({ address: `10.0.${n >> 8}.${n & 255}` })));
      await db.raw("select setval('feeds_id_seq', 41)");
    });
    const { archive } = await takeBackup(t, node);
    await node.stop();
    const target = await newTarget(t, TIERS.PostgreSQL);
    await mustRestore(archive, target);

    const restored = Object.assign(Object.create(node), { options: target });
    const [before, after] = await Promise.all([node.snapshot(), restored.snapshot()]);
    for (const table of Object.keys(before).filter((name) => !/^(knex_|installation)/.test(name)))
      assert.deepEqual(after[table], before[table], table);
    const { rows } = await withDatabase(target, (db) => db.raw("select nextval('feeds_id_seq') as id"));
    assert.equal(rows[0].id, '42');
  });

  test('is refused by a node that is older than the database', async (t) => {
    const [node] = await startNodes(t, 'PostgreSQL', 1);
    await node.withDatabase((db) => db('knex_migrations').insert({ name: '999-later' }));
    const { code, stderr } = await node.command(['backup', join(temporaryDirectory(t), 'backup.tar')]);
    assert.equal(code, 1);
    await eventually(() => /A newer Trunkline has migrated/.test(stderr + node.process.stderr));
  });

  test('holds no removal once its node is killed, and fails if it loses its lock', async (t) => {
    const storage = { ...(await newStorage(t, TIERS.PostgreSQL)), ...FAST_RETRIES };
    const survivor = await startServer(t, storage);
    const { subscriber, subscription } = await publishWaitingFiles(t, survivor);
    await subscriber.waitForRequests(1);
    const doomed = await startServer(t, storage);
    await beginBackup(doomed);
    await doomed.kill();

    const reply = await eventually(() => beginBackup(survivor));
    subscriber.answer = 204;
    await subscription.drained();
    assert.equal((await storedBodies(storage)).length, 3);
    await survivor.withDatabase(async (db) => {
      const idle = "datname = current_database() and state = 'idle in transaction' and query = 'select 1'";
      const end = () => db.raw(`select pg_terminate_backend(pid) from pg_stat_activity where ${idle}`);
      await eventually(async () => (await end()).rows.length > 0);
    });
    await eventually(async () => (await storedBodies(storage)).length === 0);
    await assert.rejects(buffer(reply));
    await eventually(() => survivor.logs.some(({ err }) => /lost its lock/.test(err?.message)));
    await takeBackup(t, survivor);
  });

  test('accounts for events that retention or a deletion removes meanwhile, and blocks no topic', async (t) => {
    const [node, other] = await startNodes(t, 'JetStream', 2);
    const [trimmed, deleted] = await together(2, () => createTopic(other));
    for (const event of ['one', 'two', 'three'])
      await Promise.all([trimmed.publish([event]), deleted.publish([event])]);
    await trimmed.consume('group', { from: 'start', limit: 1 });
    const reply = await whileCopyingIsStalled(node, async () => {
      const begun = await beginBackup(node);
      await other.expect(200, 'PUT', `${trimmed.path}/retention`, { json: { maxBytes: 1 } });
      await other.expect(200, 'DELETE', deleted.path);
      await eventually(async () => (await messageCount(node)) === 1);
      return begun;
    });

    const server = await startRestored(t, await saved(t, reply), 'JetStream');
    assert.match(server.said, new RegExp(`${trimmed.name}.* 0 to 1 .*removed while the backup`));
    const copies = [trimmed, deleted].map(({ name }) => new Topic(server, name));
    for (const topic of copies) await topic.publish(['new']);
    assert.deepEqual(await copies[0].consume('group'), ['three', 'new']);
    assert.deepEqual(await copies[1].readAll(), ['new']);
    assert.equal((await server.getJson(`${deleted.path}/retention`)).endOffset, 4);
  });

  test('leaves out and names what JetStream has lost, and blocks no topic', async (t) => {
    const [node] = await startNodes(t, 'JetStream', 1, { 'delivery-retry-initial': '1h', 'delivery-retry-max': '1h' });
    const { feed, subscription } = await feedWithSubscriber(t, node, { answer: 503 });
    for (let n = 0; n < 2; n++) await feed.publish('same-name', randomBytes(1_200_000));
    await subscription.waitForLog('type=del');
    const topic = await createTopic(node);
    await topic.consume('group');
    const events = ['lost first', 'kept 1', 'lost between', 'kept 2', 'kept 3', 'lost last'];
    for (const event of events) await topic.publish([event]);
    await withStreams(node.options, async ({ manager, names }) => {
      for (const name of names) {
        for (let seq = 1; seq <= (await manager.streams.info(name)).state.last_seq; seq++) {
          const message = await manager.streams.getMessage(name, { seq });
          const isLost = name.startsWith('OBJ_') ? seq === 2 : message?.string().includes('lost');
          if (isLost) await manager.streams.deleteMessage(name, seq, false);
        }
      }
    });

    const { archive, said } = await takeBackup(t, node);
    assert.equal(said.match(/The body of same-name .* is lost/g).length, 1);
    assert.deepEqual(said.match(/(?<=offsets? )\d+(?= .*JetStream has lost)/g), ['0', '2', '5']);
    const server = await startRestored(t, archive, 'PostgreSQL');
    assert.equal((await server.storedBodies()).length, 1);
    const copy = new Topic(server, topic.name);
    await copy.publish(['new']);
    const consumed = [];
    for (let batch; (batch = await copy.consume('group')).length > 0;) consumed.push(...batch);
    assert.deepEqual(consumed, ['kept 1', 'kept 2', 'kept 3', 'new']);
    assert.equal((await server.getJson(`${topic.path}/retention`)).endOffset, 7);
  });
});

function messageCount(node) {
  return withStreams(node.options, async ({ manager, names }) => {
    const infos = await Promise.all(names.map((name) => manager.streams.info(name)));
    return infos.reduce((sum, { state }) => sum + state.messages, 0);
  });
}
