import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createFeed, feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { send } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { needsOwnDisk } from '../support/tiers.js';
import { eventually, gate } from '../support/waiting.js';

const isStopping = (server) => eventually(() => server.logs.some(({ msg }) => msg === 'stopping'));

test('every port serves every API, and standard output has only the listening lines', async (t) => {
  const server = await startServer(t, { port: [0, 0] });
  for (const url of server.urls)
    for (const path of ['/readyz', '/topics', '/internal/prov']) assertStatus(await send(url, 'GET', path), 200);
  assert.equal(server.process.stdout, server.urls.map((url) => `listening on ${url}\n`).join(''));
});

test('SIGTERM answers polls, lets uploads and deliveries finish, and exits 0', async (t) => {
  const server = await startServer(t, { 'drain-timeout': '2m' });
  const delivery = gate();
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: () => delivery.opened });
  await feed.publish('in-flight');
  await subscriber.waitForRequests(1);
  const upload = server.open('PUT', `/publish/${feed.id}/slow`, { auth: PUBLISHER });
  upload.request.write('first half');
  const topic = await createTopic(server);
  const [{ reply }, tail] = [await topic.startWaiting('group'), await topic.tail(t)];

  const exit = server.stop();
  assert.equal(assertStatus(await reply, 200).text, '[]');
  await Promise.all([tail.ended, isStopping(server)]);
  upload.request.end(', second half');
  assert.equal((await upload.response).resume().statusCode, 204);
  delivery.open(204);
  assert.equal(await exit, 0);

  await server.start();
  assert.equal(String((await subscriber.waitForFile('slow')).body), 'first half, second half');
  assert.deepEqual(
    subscriber.requests.map(({ name }) => name),
    ['in-flight', 'slow'],
  );
});

test('a delivery that outlasts the drain is released, and goes out after the next start', async (t) => {
  const server = await startServer(t, { 'drain-timeout': '100ms' });
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: () => undefined });
  await feed.publish('a');
  await subscriber.waitForRequests(1);
  assert.equal(await server.stop(), 0);
  subscriber.answer = 204;
  await server.start();
  await subscriber.waitForFile('a');
});

test('with too little room, new work is refused and what was accepted is still delivered', needsOwnDisk, async (t) => {
  const server = await startServer(t, { 'delivery-retry-initial': '10ms' });
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: 503 });
  const topic = await createTopic(server);
  await Promise.all([feed.publish('old'), topic.publish(['old'])]);
  await server.restart({ 'min-free-disk': '1000TiB' });
  assertStatus(await feed.send('PUT', 'new', { body: 'x' }), 507);
  assertStatus(await topic.post('text/plain', 'new'), 503, /disk is full/);
  assertStatus(await server.request('GET', '/readyz'), 503, /--min-free-disk/);
  await server.expect(200, 'GET', '/healthz');
  subscriber.answer = 204;
  await subscriber.waitForFile('old');
  assert.deepEqual(await topic.readAll(), ['old']);
});

test('/readyz fails while delivery cannot use storage, and recovers by itself', async (t) => {
  const server = await startServer(t);
  const rename = (from, to) => server.withDatabase((db) => db.schema.renameTable(from, to));
  await createFeed(server);
  await rename('deliveries', 'hidden');
  await eventually(async () => /delivery/.test((await server.expect(503, 'GET', '/readyz')).text));
  await rename('hidden', 'deliveries');
  await eventually(() => server.expect(200, 'GET', '/readyz'));
});
