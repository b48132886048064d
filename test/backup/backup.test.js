// The source is always a single machine. The target is the tier under test. test/cluster/backup.test.js has clusters as sources.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as file from 'node:test';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Administrator } from '../support/aaf.js';
import { mustRestore, newTarget, restore, takeBackup } from '../support/backups.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed, FAST_RETRIES, feedWithSubscriber } from '../support/data-router.js';
import { createTopic, Topic } from '../support/message-router.js';
import { feedThatKeeps, operate, subscribe } from '../support/operating.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { storedBodies } from '../support/tiers.js';
import { eventually, times } from '../support/waiting.js';

const scratch = temporaryDirectory(file);
const source = await startServer(file, { data: join(scratch, 'source'), 'delivery-retry-initial': '1h' });

test('a restored server has the ids, waiting files, group positions and logins of the original', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, source, { answer: 503 });
  const bodies = [Buffer.alloc(0), randomBytes(900), randomBytes(1_700_000)];
  const ids = [];
  for (const body of bodies) ids.push(await feed.publish('same-name', body));
  const topic = await createTopic(source);
  const events = times(5000, (n) => `${n} ${'x'.repeat(100)}`);
  await topic.consume('group');
  await topic.publish(events, 'key');
  await topic.consume('group', { limit: 1200 });
  const user = await new Administrator(source).user('local.trunkline.api|components|read');
  await subscription.waitForLog('type=del');

  const archive = join(scratch, 'whole.tar');
  const taken = await source.command(['backup', archive]);
  assert.match(taken.stderr, /Copying {2}100%.*\nWrote and checked/);
  assert.equal(statSync(archive).mode & 0o777, 0o600);
  const before = await source.snapshot();
  const target = await newTarget(t);
  const restored = await restore(archive, target);
  assert.match(restored.stderr, /Reading the backup {2}100%[^]*Copying rows {2}100%[^]*Restored/);

  const server = await startServer(t, { ...target, ...FAST_RETRIES });
  const after = await server.snapshot();
  for (const table of Object.keys(before).filter((name) => !/^(delivery_log|knex_)/.test(name)))
    assert.equal(after[table].length, before[table].length, table);
  subscriber.answer = 204;
  await Object.assign(subscription, { server }).update({});
  const arrived = await subscriber.waitForAccepted(3);
  assert.deepEqual(
    arrived.map(({ publishId }) => publishId),
    ids,
  );
  assert.ok(arrived.every(({ body }, index) => body.equals(bodies[index])));
  const copy = new Topic(server, topic.name);
  assert.equal((await copy.group('group')).position, 1200);
  assert.deepEqual(await copy.consume('group', { limit: 2 }), events.slice(1200, 1202));
  await copy.publish(['new']);
  assert.deepEqual(await copy.readAll(), [...events, 'new']);
  await server.expect(200, 'GET', '/api/v1/components', { auth: user.auth });
  assert.equal((await createFeed(server)).id, feed.id + 1);

  await server.stop();
  assert.match((await restore(archive, target)).stderr, /A server has used this storage/);
});

test("a restored server has a feed's kept files, and a subscription's pause, filter and secrets", async (t) => {
  const feed = await feedThatKeeps(source);
  const subscriber = await startSubscriber(t);
  const body = randomBytes(100_000);
  for (const name of ['a.csv', 'b.txt']) await feed.publish(name, body);
  const { id } = await subscribe(feed, subscriber.url, { paused: true, only: ['*.csv'], bearerToken: 'token' });
  const archive = join(scratch, 'kept.tar');
  await source.output(['backup', archive]);
  const target = await newTarget(t);
  await mustRestore(archive, target);

  const subscription = operate(await startServer(t, target), id);
  assert.equal(await subscription.replay({ from: 'start' }), 2);
  assert.equal((await subscription.report()).health, 'paused');
  await subscription.edit({ paused: false });
  await subscription.drained();
  assert.deepEqual(
    subscriber.requests.map((request) => [request.name, request.headers.authorization, request.body.equals(body)]),
    [['a.csv', 'Bearer token', true]],
  );
});

test('a cut or damaged archive is refused, leaves no body behind, and the target can still be used', async (t) => {
  const archive = join(scratch, 'good.tar');
  const { feed } = await feedWithSubscriber(t, source, { answer: 503 });
  await feed.publish('large', randomBytes(500_000));
  await source.output(['backup', archive]);
  const good = readFileSync(archive);
  const flipped = Buffer.from(good);
  flipped[good.length - 10_000] ^= 1;
  const target = await newTarget(t);
  for (const [bytes, cause] of [
    [good.subarray(0, good.length - 100_000), /not a whole Trunkline backup/],
    [good.subarray(0, good.length - 2048), /ends before its manifest/],
    [gzipSync(good).subarray(0, 100_000), /not a whole Trunkline backup/],
    [flipped, /does not match its checksum/],
    [Buffer.from('feeds: []\n'.repeat(100)), /not a whole Trunkline backup/],
  ]) {
    writeFileSync(join(scratch, 'bad.tar'), bytes);
    const { code, stderr } = await restore(join(scratch, 'bad.tar'), target);
    assert.equal(code, 1);
    assert.match(stderr, cause);
  }
  assert.deepEqual(await storedBodies(target), []);
  assert.equal((await restore(archive, target)).code, 0);
  assert.match((await source.command(['backup', archive])).stderr, /exists. Give --force/);
  writeFileSync(`${archive}.gz`, gzipSync(good));
  await mustRestore(`${archive}.gz`, await newTarget(t));
});

test('files that are delivered while a backup is read are still in it, and are removed afterwards', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, source, { answer: 503 });
  const before = (await source.storedBodies()).length;
  for (const name of ['a', 'b', 'c']) await feed.publish(name, randomBytes(12_000_000));
  const { request, response } = source.open('GET', '/api/v1/backup', { auth: ADMIN });
  request.end();
  const stream = await response;
  await source.expect(409, 'GET', '/api/v1/backup', { auth: ADMIN });
  subscriber.answer = 204;
  await subscription.update({});
  await subscription.drained();

  const archive = join(scratch, 'slow.tar');
  writeFileSync(archive, await buffer(stream));
  await eventually(async () => (await source.storedBodies()).length === before);
  await eventually(() => !readdirSync(source.options.data).some((name) => name.startsWith('backup')));
  const target = await newTarget(t);
  assert.equal((await restore(archive, target)).code, 0);
  assert.equal((await storedBodies(target)).length, before + 3);
});

test('reading every area does not allow a backup', async () => {
  const admin = new Administrator(await startServer(file, { data: join(scratch, 'guarded') }));
  await (await admin.user('local.trunkline.api|*|*')).expect(403, 'GET', '/api/v1/backup');
  await (await admin.user('local.trunkline.backup|*|read')).expect(200, 'GET', '/api/v1/backup');
});

test('a body that is lost or cut short is left out and named, and the rest is restored', async (t) => {
  const damaged = await startServer(t, { data: temporaryDirectory(t), 'delivery-retry-initial': '1h' });
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, damaged, { answer: 503 });
  const body = randomBytes(200_000);
  const ids = {};
  for (const name of ['gone', 'short', 'whole']) ids[name] = await feed.publish(name, body);
  const [gone, short] = await damaged.withDatabase((db) => db('files').orderBy('id').pluck('body_key'));
  rmSync(join(damaged.options.data, 'spool', gone));
  truncateSync(join(damaged.options.data, 'spool', short), 1000);

  const { archive, said } = await takeBackup(t, damaged);
  await damaged.stop();
  const target = await newTarget(t);
  for (const text of [said, await mustRestore(archive, target)]) {
    assert.deepEqual(
      [...text.matchAll(/^warning: The body of (\w+) \(feed 1, publish id (\S+)\) is lost/gm)].map((match) =>
        match.slice(1),
      ),
      [
        ['gone', ids.gone],
        ['short', ids.short],
      ],
    );
  }
  assert.equal((await storedBodies(target)).length, 1);
  subscriber.answer = 204;
  const server = await startServer(t, { ...target, ...FAST_RETRIES });
  await Object.assign(subscription, { server }).update({});
  await subscription.drained();
  assert.deepEqual(
    subscriber.accepted.map((request) => [request.name, request.body.equals(body)]),
    [['whole', true]],
  );
  assert.equal(await server.countRows('dead_letters'), 2);
});
