import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { createFeed, feedWithSubscriber, onBehalfOf, PUBLISHER } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, times, together } from '../support/waiting.js';

const server = await startServer(file, { 'delivery-retry-initial': '1h' });
const operator = server.as({ auth: ADMIN });
const get = (path) => operator.getJson(`/api/v1/${path}`);
const change = async (status, method, path, json) =>
  (await operator.expect(status, method, `/api/v1/${path}`, { json })).body;

async function readPages(path) {
  const pages = [await get(path)];
  while (pages.at(-1).next) pages.push(await get(`${path}&after=${pages.at(-1).next}`));
  return pages.map(({ items }) => items);
}

test('feeds are listed in pages, and searched by a part of their name that is taken literally', async () => {
  for (const name of ['Paged_1', 'paged_2', 'paged_3', 'pagedX4', 'PAGED_5']) await createFeed(server, { name });
  const names = (await readPages('feeds?limit=2&search=pAged_')).map((page) => page.map(({ name }) => name));
  assert.deepEqual(names, [
    ['Paged_1', 'paged_2'],
    ['paged_3', 'PAGED_5'],
  ]);
  assert.deepEqual((await get('feeds?search=%25')).items, []);
});

test("an operator edits anyone's feed and subscription, keeps their passwords, and is never shown one", async (t) => {
  const { feed, subscription } = await feedWithSubscriber(t, server);
  const other = await startSubscriber(t);
  const logins = [{ id: PUBLISHER[0] }, { id: 'second', password: 'second-secret' }];
  const replies = [
    await change(200, 'PATCH', `feeds/${feed.id}`, { description: 'new', logins }),
    await change(200, 'PATCH', `subscriptions/${subscription.id}`, { url: other.url }),
    JSON.stringify([await get('feeds'), await get('subscriptions')]),
  ];
  assert.doesNotMatch(replies.join(), /secret/);
  await feed.publish('first');
  assertStatus(await feed.send('PUT', 'second', { auth: ['second', 'second-secret'], body: 'x' }), 204);
  assert.equal((await other.waitForFile('first')).headers.authorization, `Basic ${btoa('reader:delivery-secret')}`);
  assert.equal((await server.getJson(feed.path, onBehalfOf('owner'))).description, 'new');

  assert.match(
    String(await change(400, 'PATCH', `feeds/${feed.id}`, { logins: [{ id: 'third' }] })),
    /logins\[0\].password/,
  );
  assert.match(String(await change(400, 'PATCH', `feeds/${feed.id}`, { addresses: ['host'] })), /addresses\[0\]/);
  assert.match(String(await change(400, 'PATCH', `subscriptions/${subscription.id}`, { url: 'ftp://x' })), /Field url/);
});

test('a failing subscription shows its waiting files, last error and next attempt, and comes first in the overview', async () => {
  const feed = await createFeed(server);
  const { id } = await feed.subscribe(CLOSED_URL);
  const ids = [await feed.publish('a%20b'), await feed.retract('a%20b'), await feed.publish('c')];
  const report = await eventually(async () => {
    const now = await get(`subscriptions/${id}`);
    return Date.parse(now.nextAttemptAt) > Date.now() + 600_000 && now;
  });
  assert.deepEqual([report.health, report.waiting, report.lastAttempt.status], ['failing', 3, -1]);
  assert.match(report.lastAttempt.error, /ECONNREFUSED/);
  const waiting = (await readPages(`subscriptions/${id}/waiting?limit=2`)).flat();
  assert.deepEqual(
    waiting.map(({ publishId, name, method }) => [publishId, name, method]),
    [
      [ids[0], 'a b', 'PUT'],
      [ids[1], 'a b', 'DELETE'],
      [ids[2], 'c', 'PUT'],
    ],
  );
  assert.equal(waiting[1].nextAttemptAt, undefined);
  assert.equal((await get(`feeds/${feed.id}`)).health, 'failing');
  assert.deepEqual(
    (await readPages(`feeds/${feed.id}/files?limit=1`)).flat().map(({ publishId }) => publishId),
    ids.toReversed(),
  );
  assert.equal((await get(`feeds/${feed.id}/files?name=c`)).items.length, 1);
  await eventually(async () => (await get('overview')).files.troubled[0].id === id);

  await change(200, 'PATCH', `subscriptions/${id}`, { suspended: true });
  const { health, nextAttemptAt } = await get(`subscriptions/${id}`);
  assert.deepEqual([health, nextAttemptAt], ['suspended', undefined]);
});

test("a dead letter is redelivered under its publish id to its own subscription only, and the file's life tells it all", async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { answer: 404 });
  const bystander = await startSubscriber(t);
  const other = await feed.subscribe(bystander.url);
  const body = randomBytes(300_000);
  const publishId = await feed.publish('report', body);
  await Promise.all([subscription.drained(), other.drained()]);
  const path = `subscriptions/${subscription.id}/dead-letters`;
  const [letter] = (await get(path)).items;
  assert.deepEqual(
    [letter.publishId, letter.reason, letter.lastStatus, letter.size],
    [publishId, 'notRetryable', 404, 300_000],
  );
  const states = async () => (await get(`files/${publishId}`)).deliveries.map(({ state }) => state);
  assert.deepEqual(await states(), ['deadLetter', 'delivered']);

  subscriber.answer = 204;
  await change(204, 'POST', `${path}/${publishId}/redeliver`);
  const arrived = await subscriber.waitForFile('report');
  assert.ok(arrived.publishId === publishId && arrived.body.equals(body));
  await subscription.drained();
  assert.deepEqual(await states(), ['delivered', 'delivered']);
  const [{ steps }] = (await get(`files/${publishId}`)).deliveries;
  assert.deepEqual(
    steps.map(({ status, givenUp }) => status ?? givenUp),
    [404, 'notRetryable', 204],
  );
  assert.equal(bystander.requests.length, 1);
  await change(404, 'POST', `${path}/${publishId}/redeliver`);
});

test('redelivering all keeps same-name order over several pages, and ends even if they are all refused again', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { answer: 400 });
  await together(20, async (worker) => {
    for (let n = 0; n < 26; n++) await feed.publish(`name-${worker}`, String(n));
  });
  const redeliverAll = async () => {
    await subscription.drained();
    return JSON.parse(await change(200, 'POST', `subscriptions/${subscription.id}/dead-letters/redeliver`)).count;
  };
  assert.equal(await redeliverAll(), 520);
  await subscription.drained();
  subscriber.answer = 204;
  assert.equal(await redeliverAll(), 520);
  const accepted = await subscriber.waitForAccepted(520);
  for (const name of times(20, (worker) => `name-${worker}`))
    assert.deepEqual(
      accepted.filter((one) => one.name === name).map(({ body }) => Number(body)),
      times(26, Number),
    );
});

test('discarding frees the body once no other subscription holds it', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { answer: 400 });
  const other = await feed.subscribe(subscriber.url);
  const before = await server.storedBodies();
  const publishId = await feed.publish('large', randomBytes(200_000));
  await Promise.all([subscription.drained(), other.drained()]);
  const [body] = (await server.storedBodies()).filter((key) => !before.includes(key));
  await change(204, 'DELETE', `subscriptions/${subscription.id}/dead-letters/${publishId}`);
  assert.ok((await server.storedBodies()).includes(body));
  assert.equal(JSON.parse(await change(200, 'DELETE', `subscriptions/${other.id}/dead-letters`)).count, 1);
  assert.ok(!(await server.storedBodies()).includes(body));
  assert.deepEqual(
    (await get(`files/${publishId}`)).deliveries.map(({ state }) => state),
    ['discarded', 'discarded'],
  );
});

test('reading an area does not allow changing it, or reading another', async () => {
  const feed = await createFeed(server);
  const reader = await new Administrator(server).user('local.trunkline.api|feeds|read');
  assert.deepEqual((await reader.getJson('/api/v1/me')).reads, ['feeds']);
  await reader.expect(200, 'GET', `/api/v1/feeds/${feed.id}`);
  await reader.expect(403, 'PUT', `/api/v1/feeds/${feed.id}/files/test.txt`, { body: 'x' });
  await reader.expect(403, 'GET', '/api/v1/topics');
  assert.deepEqual(await feed.log(), []);
});
