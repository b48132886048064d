import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { createFeed, FAST_RETRIES, feedWithSubscriber, onBehalfOf } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { operate, operatedFeed, publishMany } from '../support/operating.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, gate, times } from '../support/waiting.js';

// On the first no back-off ends during a test, so what arrives has not waited for one.
const [patient, hasty] = await Promise.all([
  startServer(file, { 'delivery-retry-initial': '1h' }),
  startServer(file, { 'delivery-retry-initial': '1h', 'delivery-max-age': '1s' }),
]);
const root = patient.as({ auth: ADMIN });
const named = (prefix, count) => times(count, (index) => `${prefix}-${index}`);
const badOnly = (answer) => (request, res) => (request.name.startsWith('bad') ? answer(res) : 204);

/** The files are all waiting before the subscriber gives its first answer. */
async function backlogFor(t, server, names, answer) {
  const published = gate();
  const made = await feedWithSubscriber(t, server, {
    answer: (...args) => published.opened.then(() => answer(...args)),
  });
  await publishMany(made.feed, names);
  published.open();
  return { ...made, operated: operate(server, made.subscription.id) };
}

test('600 files that get 500 do not hold back the 20 good ones behind them', async (t) => {
  const names = [...named('bad', 600), ...named('good', 20)];
  const { subscriber, operated } = await backlogFor(
    t,
    patient,
    names,
    badOnly(() => 500),
  );
  await subscriber.waitForAccepted(20);
  assert.equal((await subscriber.waitForRequests(620)).length, 620);
  assert.equal((await operated.report()).deadLetters, 0);
});

test('one file that fails, in whichever way, does not hold back the next', async (t) => {
  for (const answer of [() => 500, () => 503, () => 504, () => 408, (res) => void res.destroy()]) {
    const { feed, subscriber, subscription } = await feedWithSubscriber(t, patient, { answer: badOnly(answer) });
    await feed.publish('bad');
    await subscription.waitForLog('type=del');
    await feed.publish('good');
    await subscriber.waitForFile('good');
    assert.equal((await operate(patient, subscription.id).report()).deadLetters, 0);
  }
});

test('a subscriber that is down is not sent its whole backlog', async (t) => {
  for (const status of [429, 502, 503]) {
    const { subscriber, operated } = await backlogFor(t, patient, named('file', 100), () => status);
    await eventually(async () => Date.parse((await operated.report()).nextAttemptAt) > Date.now() + 600_000);
    assert.ok(subscriber.requests.length <= 16 + 2, `${subscriber.requests.length} requests got ${status}`);
  }
});

test('a run of refusals costs three dead letters, and the rest of the backlog arrives afterwards', async (t) => {
  for (const [status, count] of [[404, 501], ...[401, 403, 405, 302].map((other) => [other, 40])]) {
    const { subscriber, subscription, operated } = await backlogFor(t, patient, named('file', count), () => status);
    await eventually(async () => (await subscription.log('type=del')).length === subscriber.requests.length);
    await eventually(async () => Date.parse((await operated.report()).nextAttemptAt) > Date.now() + 600_000);
    subscriber.answer = 204;
    await operated.edit({});
    assert.equal((await operated.drained()).deadLetters, 3, `after ${status}`);
    assert.equal(subscriber.accepted.length, count - 3);
  }
});

test('refusals among successes, refusals of the content and refused retractions are each given up at once', async (t) => {
  const answer = ({ method, name }) => (method === 'DELETE' ? 404 : Number(name.split('-')[0]));
  const { feed, subscription } = await operatedFeed(t, patient, { answer, concurrency: 1 });
  for (const name of ['403', '404', '204', '404', '403', '204', ...named('400', 5)]) await feed.publish(name);
  for (const name of named('unknown', 5)) await feed.retract(name);
  await feed.publish('204');
  assert.equal((await subscription.drained()).deadLetters, 14);
});

test('no file is given up untried, even while its subscriber is backed off or another of its name waits', async () => {
  const feed = await createFeed(hasty);
  const subscription = operate(hasty, (await feed.subscribe(CLOSED_URL)).id);
  await publishMany(feed, [...named('file', 40), ...Array(5).fill('same')]);
  await subscription.drained();
  const deadLetters = await subscription.deadLetters();
  assert.equal(deadLetters.length, 45);
  for (const { attempts, reason, lastError } of deadLetters)
    assert.ok(attempts >= 1 && reason === 'retriesExhausted' && /ECONNREFUSED/.test(lastError));
});

test('a paused subscription misses nothing, however long the pause lasts', async (t) => {
  const { feed, subscriber, subscription } = await operatedFeed(t, hasty);
  await hasty.output(['sub', 'pause', String(subscription.id)]);
  const ids = await publishMany(feed, named('file', 5));
  // Longer than --delivery-max-age.
  await delay(1200);
  const { health, waiting, nextAttemptAt } = await subscription.report();
  assert.deepEqual([health, waiting, nextAttemptAt, subscriber.requests.length], ['paused', 5, undefined, 0]);

  await hasty.output(['sub', 'resume', String(subscription.id)]);
  await subscription.drained();
  assert.deepEqual(subscriber.accepted.map(({ publishId }) => publishId).sort(), ids.sort());
  assert.match((await hasty.command(['sub', 'suspend', String(subscription.id)])).stderr, /will be missed/);
});

test('the time that a subscription was paused does not count towards the age of its files', async (t) => {
  const { feed, subscription } = await operatedFeed(t, patient, { answer: 500, paused: true });
  await feed.publish('a');
  await patient.withDatabase((db) =>
    db('deliveries').where('subscription_id', subscription.id).update({ queued_at: 1 }),
  );
  await subscription.edit({ paused: false });
  await eventually(async () => (await subscription.report()).lastAttempt);
  assert.equal((await subscription.waitingFiles())[0]?.attempts, 1);
});

test("a failed attempt keeps the start of the answer and its duration, but not the subscription's secrets", async (t) => {
  const answer = ({ headers }, res) => {
    res.writeHead(403).end(`token expired\n\x1b[2J\0 ${headers.authorization} ${'é'.repeat(2000)}`);
  };
  const { feed, subscription } = await operatedFeed(t, patient, { answer, bearerToken: 'very-secret-token' });
  const publishId = await feed.publish('a');
  const { lastAttempt } = await subscription.drained();
  const [{ lastAnswer, lastDurationMs }] = await subscription.deadLetters();
  const [step] = (await root.getJson(`/api/v1/files/${publishId}`)).deliveries[0].steps;
  assert.equal(lastAnswer, `token expired\n\x1b[2J\ufffd Bearer [secret] ${'é'.repeat(493)}`);
  assert.deepEqual([step.answer, lastAttempt.answer], [lastAnswer, lastAnswer]);
  assert.ok(Number.isInteger(lastDurationMs) && step.durationMs === lastDurationMs);
  for (const args of [
    ['sub', 'dead', String(subscription.id)],
    ['feed', 'trace', publishId],
  ])
    assert.match(await patient.output(args), /HTTP 403 in \d+ ms: token expired \\u001b\[2J/);
});

test("a deleted feed's waiting files become dead letters that can be redelivered, whoever deletes it", async (t) => {
  const deletions = [
    (feed) => patient.expect(204, 'DELETE', feed.path, onBehalfOf('owner')),
    (feed) => root.expect(204, 'DELETE', `/api/v1/feeds/${feed.id}`),
    (feed) => patient.expect(204, 'DELETE', `/webapi/feeds/${feed.id}`),
  ];
  for (const deleteFeed of deletions) {
    const { feed, subscriber, subscription } = await operatedFeed(t, patient, { answer: 500 });
    const ids = [await feed.publish('same', '1'), await feed.publish('same', '2')];
    await subscriber.waitForRequests(1);
    await deleteFeed(feed);
    assert.equal((await subscription.drained()).deadLetters, 2);
    subscriber.answer = 204;
    await root.expect(200, 'POST', `${subscription.path}/dead-letters/redeliver`);
    assert.deepEqual(
      (await subscriber.waitForAccepted(2)).map(({ publishId }) => publishId),
      ids,
    );
  }
});

test("a blueprint's subscriber keeps its dead letters when its feed is destroyed, and goes once they are gone", async (t) => {
  const server = await startServer(t, { ...FAST_RETRIES, 'dead-letter-max-age': '10s' });
  const admin = server.as({ auth: ADMIN });
  const subscriber = await startSubscriber(t, 500);
  const { hostname: host, port } = new URL(subscriber.url);
  const stream = { kind: 'subscribe_to_files', target: 'files', scheme: 'http', host, port, route: 'in' };
  const json = {
    feeds: [{ node: 'files', use: 'new', name: 'files' }],
    components: [{ node: 'reader', name: 'reader', type: 'reader', config: {}, streams: [stream] }],
  };
  await admin.expect(200, 'PUT', '/api/v1/deployments/reading', { json });
  await admin.expect(201, 'PUT', '/api/v1/feeds/1/files/a', { body: 'content' });
  const { warnings } = (await admin.expect(200, 'DELETE', '/api/v1/deployments/reading')).json;
  assert.match(warnings.join(), /dead letters of subscription 1/);
  assert.deepEqual(await server.getJson('/webapi/dr_subs'), []);
  await server.expect(404, 'GET', '/webapi/dr_subs/1');

  await eventually(async () => (await operate(server, 1).deadLetters()).length === 1);
  subscriber.answer = 204;
  await admin.expect(200, 'POST', '/api/v1/subscriptions/1/dead-letters/redeliver');
  await subscriber.waitForFile('a');
  await eventually(() => admin.expect(404, 'GET', '/api/v1/subscriptions/1'));
});
