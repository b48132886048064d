import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { FAST_RETRIES, feedWithSubscriber, onBehalfOf } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, gate, together } from '../support/waiting.js';

const server = await startServer(file, { ...FAST_RETRIES, 'delivery-concurrency': 4 });
const names = (requests) => requests.map(({ name }) => name);
const deadLetters = (of, subscription) => of.countRows('dead_letters', { subscription_id: subscription.id });

test('without a fault every subscriber gets every file exactly once', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
  const other = await startSubscriber(t, 200);
  const otherSubscription = await feed.subscribe(other.url);
  const ids = (await together(300, (index) => feed.publish(`file-${index % 100}`))).sort();
  await Promise.all([subscription.drained(), otherSubscription.drained()]);
  for (const { requests } of [subscriber, other])
    assert.deepEqual(requests.map(({ publishId }) => publishId).sort(), ids);
});

test('408, 429, 5xx and a reset are retried with the same publish id, and each attempt is logged', async (t) => {
  const answers = [() => 408, () => 429, () => 500, (res) => void res.destroy(), () => 204];
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, {
    answer: (_, res) => answers.shift()(res),
  });
  const publishId = await feed.publish('a');
  const log = await subscription.waitForLog('type=del', 5);
  assert.deepEqual(
    log.map(({ statusCode }) => statusCode),
    [408, 429, 500, -1, 204],
  );
  assert.deepEqual(
    subscriber.requests.map((request) => request.publishId),
    Array(5).fill(publishId),
  );
  assert.equal(new Set(subscriber.requests.map(({ headers }) => headers['x-invocationid'])).size, 5);
});

test('3xx and other 4xx give a file up at once as a dead letter, and later files still go', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, {
    answer: ({ name }) => Number(name),
  });
  for (const status of [302, 401, 404, 409, 204]) await feed.publish(String(status));
  await subscription.drained();
  assert.equal(subscriber.requests.length, 5);
  const givenUp = await subscription.log('type=exp');
  assert.deepEqual(
    givenUp.map(({ expiryReason, attempts }) => [expiryReason, attempts]),
    Array(4).fill(['notRetryable', 1]),
  );
  assert.equal(await deadLetters(server, subscription), 4);
});

test('Retry-After holds the next attempt back', async (t) => {
  const answers = [{ status: 503, headers: { 'Retry-After': '1' } }, 204];
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: () => answers.shift() });
  await feed.publish('a');
  const [first, second] = await subscriber.waitForRequests(2);
  assert.ok(second.at - first.at >= 1000);
});

test('one file that keeps failing does not block the others', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, {
    answer: ({ name }) => (name === 'bad' ? 500 : 204),
  });
  await feed.publish('bad');
  await together(20, (index) => feed.publish(`good-${index}`));
  assert.equal((await subscriber.waitForAccepted(20)).length, 20);
  await subscription.delete();
});

test('items of one name arrive in publish order, however the first is delayed', async (t) => {
  let failures = 3;
  const answer = ({ name, body }) => (name === 'same' && String(body) === '1' && failures-- > 0 ? 503 : 204);
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer });
  const ids = [await feed.publish('same', '1'), await feed.retract('same'), await feed.publish('s%61me', '2')];
  assert.deepEqual(
    (await subscriber.waitForAccepted(3)).map(({ publishId }) => publishId),
    ids,
  );
});

test('a hanging subscriber gets only its share of connections, and delays nobody else', async (t) => {
  const hang = gate();
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: () => hang.opened });
  const healthy = await startSubscriber(t);
  await feed.subscribe(healthy.url);
  await together(50, (index) => feed.publish(`file-${index}`));
  await healthy.waitForAccepted(50);
  assert.equal((await subscriber.waitForRequests(4)).length, 4);
  hang.open(204);
  await subscriber.waitForAccepted(50);
});

test('a suspended subscription keeps what waits and misses what is published meanwhile', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { answer: 503 });
  await feed.publish('waiting');
  await subscriber.waitForRequests(1);
  await subscription.update({ suspend: true });
  await feed.publish('missed');
  await subscription.update({ suspend: false });
  subscriber.answer = 204;
  await subscription.drained();
  assert.deepEqual(names(subscriber.accepted), ['waiting']);
});

test('a long back-off ends when the subscription is mended or told to resume', async (t) => {
  const patient = await startServer(t, { 'delivery-retry-initial': '1h' });
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, patient, { answer: 503 });
  await subscription.update({ delivery: { url: CLOSED_URL } });
  await feed.publish('a');
  assert.match((await subscription.waitForLog('statusCode=-1&type=del'))[0].error, /ECONNREFUSED/);
  await subscription.update({ delivery: { url: subscriber.url } });
  await subscription.waitForLog('statusCode=503&type=del');
  subscriber.answer = 204;
  await patient.expect(202, 'POST', subscription.path, onBehalfOf('owner', 'subscription-control', { failed: false }));
  await subscriber.waitForFile('a');
  assert.equal(subscriber.requests.length, 2);
});

test('a subscriber that never answers times out and is tried again', async (t) => {
  const impatient = await startServer(t, { ...FAST_RETRIES, 'delivery-timeout': '300ms' });
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, impatient, { answer: () => undefined });
  await feed.publish('small');
  await feed.publish('large', randomBytes(200_000));
  await eventually(
    async () => new Set((await subscription.log('type=del&statusCode=-1')).map((r) => r.publishId)).size === 2,
  );
  subscriber.answer = 204;
  await Promise.all([subscriber.waitForFile('small'), subscriber.waitForFile('large')]);
});

test('a file that grows too old becomes a dead letter, which keeps its body for the stated time', async (t) => {
  const hasty = await startServer(t, { ...FAST_RETRIES, 'delivery-max-age': '500ms' });
  const { feed, subscription } = await feedWithSubscriber(t, hasty, { answer: 503 });
  await feed.publish('a', randomBytes(100_000));
  assert.equal((await subscription.waitForLog('type=exp'))[0].expiryReason, 'retriesExhausted');
  assert.deepEqual([await deadLetters(hasty, subscription), (await hasty.storedBodies()).length], [1, 1]);
  await hasty.restart({ 'dead-letter-max-age': '1ms' });
  await eventually(async () => (await hasty.storedBodies()).length === 0);
  assert.deepEqual([await deadLetters(hasty, subscription), await hasty.countRows('files')], [0, 0]);
});

test("a deleted subscription's files leave the disk, and a deleted feed's become dead letters", async (t) => {
  const [first, second] = await together(2, () => feedWithSubscriber(t, server, { answer: 503 }));
  await first.feed.publish('a', randomBytes(100_000));
  await first.subscription.delete();
  await eventually(async () => (await server.storedBodies()).length === 0);

  await second.feed.publish('a');
  await server.expect(204, 'DELETE', second.feed.path, onBehalfOf('owner'));
  assert.equal((await second.subscription.waitForLog('type=exp'))[0].expiryReason, 'other');
  assert.equal(await deadLetters(server, second.subscription), 1);
});

test('waiting files go out after a restart with no further prompting, under their first ids', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: 503 });
  const body = randomBytes(100_000);
  const publishId = await feed.publish('a', body);
  await server.kill();
  subscriber.answer = 204;
  await server.start();
  const delivered = await subscriber.waitForFile('a');
  assert.equal(delivered.publishId, publishId);
  assert.ok(delivered.body.equals(body));
});
