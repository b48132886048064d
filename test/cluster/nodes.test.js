import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { Administrator } from '../support/aaf.js';
import { onEnd, temporaryDirectory } from '../support/cleanup.js';
import { createFeed, feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { startPostgres } from '../support/engines.js';
import { createTopic, Topic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { newStorage } from '../support/tiers.js';
import { eventually, gate, times, together } from '../support/waiting.js';

const postgres = await startPostgres(file);
const storage = await newStorage(file, { postgres: postgres.url });
const OPTIONS = { ...storage, 'delivery-concurrency': 2, 'delivery-retry-initial': '1h' };
const nodes = await together(3, () => startServer(file, OPTIONS));
const [first, second, third] = nodes;

const publishAt = (node, feed, name, body = name) =>
  node.expect(204, 'PUT', `/publish/${feed.id}/${name}`, { auth: PUBLISHER, body });

const cutListeners = () =>
  first.withDatabase((db) =>
    db.raw(
      "select pg_terminate_backend(pid) from pg_stat_activity where query like 'select count(pg_notify(%$1%' and application_name = 'trunkline'",
    ),
  );

test('nodes that start at once migrate once, and make one super-user', async () => {
  const names = await first.withDatabase((db) => db('knex_migrations').pluck('name'));
  assert.equal(new Set(names).size, names.length);
  assert.equal(await first.countRows('installation'), 1);
  assert.equal(await first.countRows('aaf_credentials'), 1);
});

test('a node is refused if it would keep bodies elsewhere than the others', async (t) => {
  await assert.rejects(startServer(t, { ...storage, spool: temporaryDirectory(t) }), /must share one/);
  const other = await newStorage(t, { postgres: postgres.url });
  await assert.rejects(startServer(t, { ...other, spool: storage.spool }), /belongs to another database/);
  await assert.rejects(startServer(t, { database: storage.database, nats: 'nats://127.0.0.1:1' }), /without --nats/);
});

test('a database that cannot be reached stops the start, without showing its password', (t) =>
  assert.rejects(
    startServer(t, { database: 'postgres://me:hunter2@127.0.0.1:1/db' }),
    ({ message }) => /--database cannot be used/.test(message) && !message.includes('hunter2'),
  ));

test('a publish on one node wakes a poll on another, also after the notices were cut off', async () => {
  const topic = await createTopic(first);
  for (const group of ['connected', 'cut']) {
    const { reply } = await new Topic(second, topic.name).startWaiting(group, { timeout: 600_000 });
    if (group === 'cut') assert.equal((await cutListeners()).rows.length, nodes.length);
    await topic.publish([group]);
    assert.deepEqual((await reply).json, [group]);
  }
});

test('members on different nodes share a group, while all nodes publish: every event comes exactly once', async () => {
  const { name } = await createTopic(first);
  const views = nodes.map((node) => new Topic(node, name));
  await views[0].consume('group');
  const seen = [];
  await Promise.all([
    together(9, async (worker) => {
      for (let n = 0; n < 30; n++) await views[worker % 3].publish([`${worker} ${n}`]);
    }),
    together(3, (member) =>
      eventually(
        async () => seen.push(...(await views[member].consume('group', { member, limit: 7, timeout: 50 }))) >= 270,
        120_000,
      ),
    ),
  ]);
  assert.deepEqual(
    seen.sort(),
    times(9, (worker) => times(30, (n) => `${worker} ${n}`))
      .flat()
      .sort(),
  );
});

test('a revocation and a changed feed are in force a second later on a node that had cached them', async () => {
  const admin = new Administrator(first);
  const user = await admin.user('local.trunkline.api|components|read');
  const feed = await createFeed(first);
  await second.expect(200, 'GET', '/api/v1/components', { auth: user.auth });
  await publishAt(second, feed, 'before');
  await Promise.all([admin.revoke(user), feed.update({ suspend: true })]);
  await delay(1000);
  await second.expect(403, 'GET', '/api/v1/components', { auth: user.auth });
  await second.expect(403, 'PUT', `/publish/${feed.id}/after`, { auth: PUBLISHER, body: 'x' });
});

test('a node that cannot hear of changes stops trusting its caches', async (t) => {
  const feed = await createFeed(first);
  await publishAt(second, feed, 'cached');
  // With the listeners' server processes frozen no notice gets through, and no connection breaks.
  const { rows } = await first.withDatabase((db) =>
    db.raw(
      "select pid from pg_stat_activity where query like 'select count(pg_notify(%$1%' and application_name = 'trunkline'",
    ),
  );
  onEnd(t, () => rows.forEach(({ pid }) => process.kill(pid, 'SIGCONT')));
  for (const { pid } of rows) process.kill(pid, 'SIGSTOP');
  await first.withDatabase((db) => db('feeds').where('id', feed.id).update({ suspended: true }));
  await delay(1000);
  await second.expect(403, 'PUT', `/publish/${feed.id}/after`, { auth: PUBLISHER, body: 'x' });
});

test('same-name order and the limit of files in flight hold whichever node takes the publish', async (t) => {
  let [inFlight, most] = [0, 0];
  const allPublished = gate();
  const answer = async () => {
    most = Math.max(most, ++inFlight);
    await allPublished.opened;
    inFlight--;
    return 204;
  };
  const { feed, subscriber } = await feedWithSubscriber(t, first, { answer });
  for (let n = 0; n < 30; n++) await publishAt(nodes[n % 3], feed, n % 2 === 0 ? 'same' : `other-${n}`, String(n));
  await subscriber.waitForRequests(2);
  allPublished.open();
  const accepted = await subscriber.waitForAccepted(30);
  assert.equal(most, 2);
  assert.deepEqual(
    accepted.filter(({ name }) => name === 'same').map(({ body }) => Number(body)),
    times(15, (n) => n * 2),
  );
  assert.equal(new Set(accepted.map(({ publishId }) => publishId)).size, 30);
});

test('back-off outlasts the node that began it, and a change on any node ends it', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, third, { answer: 429 });
  const leaseOf = () =>
    first.withDatabase((db) => db('delivery_leases').where('subscription_id', subscription.id).first());
  await publishAt(third, feed, 'refused');
  const { holder } = await eventually(async () => (await leaseOf()).failed_rounds > 0 && leaseOf());
  await nodes.find(({ logs }) => logs.some(({ node }) => node === holder)).restart();
  await publishAt(second, feed, 'waits');
  await eventually(async () => (await leaseOf()).holder !== holder);
  await subscription.log();
  assert.equal(subscriber.requests.length, 1);

  subscriber.answer = 204;
  await subscription.update({});
  await subscriber.waitForAccepted(2);
});

test('a lease is renewed during a long transfer, and a node that has lost it records nothing', async (t) => {
  const mayAnswer = gate();
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, first, { answer: () => mayAnswer.opened });
  const lease = (work) =>
    first.withDatabase((db) => work(db('delivery_leases').where('subscription_id', subscription.id)));
  await publishAt(first, feed, 'slow');
  await subscriber.waitForRequests(1);
  const before = await lease((row) => row.first());
  const renewed = await eventually(() => lease((row) => row.where('expires_at', '>', before.expires_at).first()));
  assert.equal(renewed.holder, before.holder);

  await lease((row) => row.update({ holder: 'another node', expires_at: Date.now() + 2000 }));
  subscriber.answer = 202;
  mayAnswer.open(200);
  await subscription.drained();
  assert.deepEqual(
    (await subscription.log('type=del')).map(({ statusCode }) => statusCode),
    [202],
  );
});
