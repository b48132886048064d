import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed, FAST_RETRIES } from '../support/data-router.js';
import { editFeed, feedThatKeeps, operate, operatedFeed, publishMany, subscribe } from '../support/operating.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, times } from '../support/waiting.js';

const server = await startServer(file, FAST_RETRIES);
const root = server.as({ auth: ADMIN });
const contentOf = (publishId, headers) => root.request('GET', `/api/v1/files/${publishId}/content`, { headers });
const filesOf = (feed) => server.countRows('files', { feed_id: feed.id });
const idsOf = (requests) => requests.map(({ publishId }) => publishId);

/** A time that lies after every publish so far, and before every later one. */
async function momentBetween() {
  await delay(3);
  const moment = new Date().toISOString();
  await delay(3);
  return moment;
}

test('kept files leave the disk when their time is up, but not before a subscription is done with them', async (t) => {
  const feed = await feedThatKeeps(server);
  const subscriber = await startSubscriber(t, ({ name }) => (name === 'refused' ? 400 : 204));
  const subscription = await subscribe(feed, subscriber.url);
  await publishMany(feed, ['delivered', 'refused'], randomBytes(100_000));
  await subscription.drained();
  assert.deepEqual([await filesOf(feed), (await server.storedBodies()).length], [2, 2]);
  assert.match((await server.expect(200, 'GET', '/metrics')).text, /^trunkline_kept_bytes 200000$/m);

  await editFeed(feed, { keep: { maxAgeMs: 100 } });
  await eventually(async () => (await server.storedBodies()).length === 1);
  await root.expect(200, 'DELETE', `${subscription.path}/dead-letters`);
  await eventually(async () => (await server.storedBodies()).length === 0 && (await filesOf(feed)) === 0);
});

test('a size limit keeps the newest files that fit, and an edit keeps the limit that it leaves out', async () => {
  const made = await server.output(['feed', 'create', 'sized', '--keep', '7d', '--json']);
  const edited = await server.output(['feed', 'edit', 'sized', '--keep-size', '2500B', '--json']);
  assert.deepEqual(edited.keep, { maxAgeMs: 7 * 86_400_000, maxBytes: 2500 });
  const ids = [];
  for (const name of ['a', 'b', 'c', 'd'])
    ids.push(
      (await root.expect(201, 'PUT', `/api/v1/feeds/${made.id}/files/${name}`, { body: 'x'.repeat(1000) })).json
        .publishId,
    );
  await eventually(async () => (await root.getJson(`/api/v1/feeds/${made.id}`)).kept.files === 2);
  assert.deepEqual(await Promise.all(ids.map(async (id) => (await contentOf(id)).status)), [404, 404, 200, 200]);

  assert.equal((await server.output(['feed', 'edit', 'sized', '--keep', 'off', '--json'])).keep, undefined);
  await eventually(async () => (await filesOf(made)) === 0);
});

test('a feed keeps nothing unless it is asked to, and says so to a replay', async (t) => {
  const { feed, subscriber, subscription } = await operatedFeed(t, server);
  const publishId = await feed.publish('a');
  await subscription.drained();
  assertStatus(await contentOf(publishId), 404, /only stays if its feed keeps files/);
  assertStatus(await root.request('POST', `${subscription.path}/replay`, { json: { from: 'start' } }), 409, /--keep/);
  const json = { feedId: feed.id, url: subscriber.url, from: '1h' };
  assertStatus(await root.request('POST', '/api/v1/subscriptions', { json }), 409, /--keep/);
  assert.equal((await root.getJson(`/api/v1/feeds/${feed.id}`)).subscriptions, 1);
});

test('a late subscriber is backfilled from the start, a time or an age, with retractions and metadata', async (t) => {
  const feed = await feedThatKeeps(server);
  const early = [await feed.publish('same', '1', { 'X-DMAAP-DR-META': '{"v":1}' }), await feed.retract('same')];
  const moment = await momentBetween();
  const late = await feed.publish('same', randomBytes(100_000));
  for (const [from, expected] of [
    ['start', [...early, late]],
    ['1h', [...early, late]],
    [moment, [late]],
  ]) {
    const subscriber = await startSubscriber(t);
    const { id } = await server.output(['sub', 'create', String(feed.id), subscriber.url, '--from', from, '--json']);
    await operate(server, id).drained();
    assert.deepEqual(idsOf(subscriber.requests), expected, from);
    assert.equal(subscriber.requests[0].headers['x-dmaap-dr-meta'], from === moment ? undefined : '{"v":1}');
  }
});

test('a replay sends its range to one subscription only, under its filter, and takes over its dead letters', async (t) => {
  const feed = await feedThatKeeps(server);
  const [subscriber, other] = [await startSubscriber(t, 400), await startSubscriber(t)];
  const [subscription, untouched] = [await subscribe(feed, subscriber.url), await subscribe(feed, other.url)];
  await feed.publish('before.csv');
  const from = await momentBetween();
  const inside = await feed.publish('inside.csv');
  await feed.publish('inside.txt');
  const to = await momentBetween();
  await feed.publish('after.csv');
  assert.equal((await subscription.drained()).deadLetters, 4);

  subscriber.answer = 204;
  await subscription.edit({ only: ['*.csv'] });
  assert.match(
    await server.output(['sub', 'replay', String(subscription.id), '--from', from, '--to', to]),
    /2 kept files/,
  );
  assert.equal((await subscription.drained()).deadLetters, 3);
  assert.deepEqual(idsOf(subscriber.accepted), [inside]);
  await untouched.drained();
  assert.equal(other.requests.length, 4);

  for (const [json, cause] of [
    [{ from: 'yesterday' }, /must be start, a time/],
    [{ from: '30' }, /must be start, a time/],
    [{ from: '2999-01-01T00:00:00Z' }, /future/],
    [{ from: '1h', to: '2h' }, /after to/],
  ])
    assertStatus(await root.request('POST', `${subscription.path}/replay`, { json }), 400, cause);
});

test('files published during a long backfill arrive once, after the older ones of their names, also across a kill', async (t) => {
  const feed = await feedThatKeeps(server);
  const old = await publishMany(
    feed,
    times(2500, (index) => `name-${index % 500}`),
  );
  const subscriber = await startSubscriber(t);
  let isSubscribed = false;
  const publishing = (async () => {
    const ids = [];
    for (let index = 0; index < 2000 && (!isSubscribed || index < 50); index++)
      ids.push(await feed.publish(`name-${499 - (index % 500)}`));
    return ids;
  })();
  const subscription = await subscribe(feed, subscriber.url, { from: 'start', paused: true });
  isSubscribed = true;
  const all = [...old, ...(await publishing)].sort();
  await server.kill();
  await server.start();
  await subscription.edit({ paused: false });
  await subscription.drained(120_000);
  assert.deepEqual(idsOf(subscriber.requests).sort(), all);
  const newest = new Map();
  for (const { name, publishId } of subscriber.requests) {
    assert.ok(publishId > (newest.get(name) ?? ''), `${name} went back`);
    newest.set(name, publishId);
  }
});

test('new files take turns with a backfill, and do not wait for its end', async (t) => {
  const feed = await feedThatKeeps(server);
  await publishMany(
    feed,
    times(300, (index) => `old-${index}`),
  );
  const subscriber = await startSubscriber(t);
  const subscription = await subscribe(feed, subscriber.url, { from: 'start', concurrency: 1, paused: true });
  await feed.publish('new');
  await subscription.edit({ paused: false });
  await subscription.drained();
  assert.ok(subscriber.requests.findIndex(({ name }) => name === 'new') <= 1);
});

test('a held file is downloaded whole or in ranges, and never as something that a browser would run', async () => {
  const feed = await feedThatKeeps(server);
  for (const body of [randomBytes(1000), randomBytes(1_500_000)]) {
    const id = await feed.publish('%22p%C3%A4ge%0D.html', body, { 'Content-Type': 'text/html' });
    const { headers, body: whole } = assertStatus(await contentOf(id), 200);
    assert.ok(whole.equals(body));
    assert.deepEqual(
      ['content-type', 'x-content-type-options', 'content-security-policy', 'content-disposition'].map(
        (name) => headers[name],
      ),
      [
        'application/octet-stream',
        'nosniff',
        "sandbox; default-src 'none'",
        `attachment; filename="_p_ge_.html"; filename*=UTF-8''%22p%C3%A4ge%0D.html`,
      ],
    );
    const size = body.length;
    for (const [range, start, end] of [
      ['0-0', 0, 1],
      [`${size - 600}-`, size - 600, size],
      [`${size / 4}-${size / 2}`, size / 4, size / 2 + 1],
      ['-10', size - 10, size],
      ['5-99999999', 5, size],
    ]) {
      const part = assertStatus(await contentOf(id, { Range: `bytes=${range}`, 'If-Range': headers.etag }), 206);
      assert.equal(part.headers['content-range'], `bytes ${start}-${end - 1}/${size}`);
      assert.ok(part.body.equals(body.subarray(start, end)), range);
    }
    const outside = assertStatus(await contentOf(id, { Range: `bytes=${size}-` }), 416);
    assert.equal(outside.headers['content-range'], `bytes */${size}`);
    for (const asked of [{ Range: 'bytes=0-1,5-6' }, { Range: 'bytes=0-1', 'If-Range': '"another"' }])
      assert.equal(assertStatus(await contentOf(id, asked), 200).body.length, size);
    await server.expect(401, 'GET', `/api/v1/files/${id}/content`);
  }
  assert.equal(assertStatus(await contentOf(await feed.publish('empty', '')), 200).text, '');
  assertStatus(await contentOf(await feed.retract('gone')), 404, /retraction/);
});

test('feed get saves a dead letter byte for byte, and replaces no file unasked', async (t) => {
  const feed = await createFeed(server);
  const subscription = await subscribe(feed, (await startSubscriber(t, 400)).url);
  const body = randomBytes(300_000);
  const publishId = await feed.publish('refused', body);
  await subscription.drained();
  const output = join(temporaryDirectory(t), 'saved');
  await server.output(['feed', 'get', publishId, '--output', output]);
  assert.ok(readFileSync(output).equals(body));
  assert.match((await server.command(['feed', 'get', publishId, '--output', output])).stderr, /exists/);
});
