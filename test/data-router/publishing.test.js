import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as file from 'node:test';
import { test } from 'node:test';
import { createFeed, feedBody, feedWithSubscriber, onBehalfOf, PUBLISHER } from '../support/data-router.js';
import { basic, rawConnection } from '../support/http.js';
import { assertStatus, startServer } from '../support/server.js';
import { singleMachine } from '../support/tiers.js';
import { eventually, together } from '../support/waiting.js';

const server = await startServer(file, { 'node-name': 'node-1' });
const asHeaderBytes = (text) => Buffer.from(text).toString('latin1');
const allowing = (addresses) => ({ authorization: { ...feedBody().authorization, endpoint_addrs: addresses } });
const noBodyIsLeft = () => eventually(async () => (await server.storedBodies()).length === 0);

test('a file arrives with its bytes, its metadata and the headers that are passed on', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server);
  const metadata = asHeaderBytes('{ "cell" : 12345678901234567890, "site": "Zürich 東", "none": null }');
  const passedOn = {
    'content-type': 'text/csv',
    'content-language': 'de',
    'content-md5': 'unchecked',
    'content-range': 'bytes 0-3/4',
    'x-dmaap-dr-meta': metadata,
    'x-transactionid': 't-1',
    'x-onap-requestid': 'r-1',
  };
  const dropped = { 'content-encoding': 'br', cookie: 'a=b', 'x-dmaap-dr-publish-id': '1', 'x-invocationid': 'i-1' };
  const publishId = await feed.publish('a.csv?day=1', 'a,b\n', { ...passedOn, ...dropped });
  assert.match(publishId, singleMachine ? /^\d{13}\.node-1$/ : /^\d{13}\.node-1\.\d+$/);

  const { method, path, body, headers } = await subscriber.waitForFile('a.csv');
  assert.deepEqual([method, path, body.toString()], ['PUT', '/in/a.csv?day=1', 'a,b\n']);
  for (const [name, value] of Object.entries(passedOn)) assert.equal(headers[name], value);
  for (const [name, value] of Object.entries(dropped)) assert.notEqual(headers[name], value);
  assert.equal(headers.authorization, basic('reader', 'delivery-secret'));
  assert.equal(headers['x-dmaap-dr-publish-id'], publishId);
  assert.match(headers['x-invocationid'], /^[0-9a-f-]{36}$/);
  assert.match(headers['x-dmaap-dr-received'], /^\d{4}-\d\d-\d\dT[\d:.]{12}Z;from=127\.0\.0\.1;by=127\.0\.0\.1$/);
});

test('bodies of every size arrive whole with a length, whether chunked or not, and are then removed', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server);
  for (const size of [0, 1, 65_536, 65_537, 3_000_000]) {
    const body = randomBytes(size);
    await feed.publish(`whole-${size}`, body);
    await feed.publish(`chunked-${size}`, [body.subarray(0, size >> 1), body.subarray(size >> 1)]);
    for (const name of [`whole-${size}`, `chunked-${size}`]) {
      const delivered = await subscriber.waitForFile(name);
      assert.ok(delivered.body.equals(body), name);
      assert.equal(delivered.headers['content-length'], String(size));
    }
  }
  await noBodyIsLeft();
});

test('names keep their encoding, and a delivery URL gets one slash', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
  await subscription.update({ delivery: { url: `${subscriber.url}/in/` } });
  const names = ['a%20b', 'A20181002.0000-1000+0200-0015_5G.xml.gz', '%E6%9D%B1.csv', 'a%25b%3Fc%23d', 'a%7Cb'];
  for (const name of names) await feed.publish(name);
  const paths = (await subscriber.waitForAccepted(names.length)).map(({ path }) => path);
  assert.deepEqual(paths.sort(), names.map((name) => `/in/${name}`).sort());
});

test('a publish is refused for the reasons of the protocol, and is then not logged', async () => {
  const feed = await createFeed(server);
  const put = (name, options) => feed.send('PUT', name, { body: 'x', ...options });
  assert.equal(assertStatus(await put('a', { auth: undefined }), 403).headers['www-authenticate'], undefined);
  assertStatus(await put('a', { auth: ['collector', 'wrong'] }), 403);
  for (const name of ['', 'a/b', 'a%2Fb', '..', '%2E']) assertStatus(await put(name), 404);
  assertStatus(await put('100%'), 400, /percent/);
  for (const meta of ['', '{', '[]', '"a"', '{"a":{}}', '{"a":[1]}', `{"a":"${'x'.repeat(4089)}"}`]) {
    assertStatus(await put('a', { headers: { 'X-DMAAP-DR-META': meta } }), 400, /X-DMAAP-DR-META/);
  }
  assertStatus(await feed.send('GET', 'a'), 404);
  assertStatus(await feed.send('POST', 'a'), 405);
  await server.expect(404, 'PUT', '/publish/999999/a', { auth: PUBLISHER });
  await feed.update({ suspend: true });
  assertStatus(await put('a'), 403, /suspended/);
  await server.expect(204, 'DELETE', feed.path, onBehalfOf('owner'));
  assertStatus(await put('a'), 403, /deleted/);
  assert.deepEqual(await feed.log(), []);
});

test('metadata of 4,096 characters in any script fits', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server);
  const metadata = asHeaderBytes(`{"a":"${'東'.repeat(4088)}"}`);
  await feed.publish('a', 'x', { 'X-DMAAP-DR-META': metadata });
  assert.equal((await subscriber.waitForFile('a')).headers['x-dmaap-dr-meta'], metadata);
});

test('a changed login or address list is in force for the next publish', async () => {
  const feed = await createFeed(server, allowing(['127.0.0.2', '::1/128']));
  const put = (options) => feed.send('PUT', 'a', { body: 'x', ...options });
  assertStatus(await put({ headers: { 'X-Forwarded-For': '127.0.0.2' } }), 403, /127\.0\.0\.1/);
  await feed.update(allowing(['127.0.0.0/8']));
  assertStatus(await put(), 204);
  await feed.update({
    authorization: { ...feed.shown.authorization, endpoint_ids: [{ id: 'näme', password: 'a:ß' }] },
  });
  assertStatus(await put(), 403);
  assertStatus(await put({ auth: ['näme', 'a:ß'] }), 204);
});

test('Expect: 100-continue gets a 100, or a refusal instead of it', async (t) => {
  const feed = await createFeed(server);
  const head = (password) =>
    `PUT /publish/${feed.id}/a HTTP/1.1\r\nHost: x\r\nAuthorization: ${basic('collector', password)}\r\n` +
    'Expect: 100-continue\r\nContent-Length: 2\r\n\r\n';
  const [refused, accepted] = await together(2, () => rawConnection(t, server.url));
  refused.socket.write(head('wrong'));
  assert.match(await eventually(() => refused.received), /^HTTP\/1.1 403/);
  accepted.socket.write(head(PUBLISHER[1]));
  assert.match(await eventually(() => accepted.received), /^HTTP\/1.1 100/);
  accepted.socket.write('ok');
  await eventually(() => accepted.received.includes('HTTP/1.1 204'));
});

test('an upload that breaks off is neither stored nor delivered', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
  const headers = { 'Content-Length': 1_000_000 };
  const { request } = server.open('PUT', `/publish/${feed.id}/broken`, { auth: PUBLISHER, headers });
  request.write(Buffer.alloc(200_000));
  await once(request, 'socket');
  await feed.publish('whole');
  request.destroy();
  await subscription.drained();
  await noBodyIsLeft();
  assert.deepEqual(
    subscriber.requests.map(({ name }) => name),
    ['whole'],
  );
  assert.deepEqual(
    (await feed.log('type=pub')).map(({ fileName }) => fileName),
    ['whole'],
  );
});

test('publish ids rise strictly and never repeat', async () => {
  const feed = await createFeed(server);
  const ids = await together(200, () => feed.publish('same'));
  assert.equal(new Set(ids).size, 200);
  assert.ok((await feed.publish('last')) > ids.sort().at(-1));
});

test('a file with no subscription is logged and dropped, and a later subscription does not get it', async (t) => {
  const { subscriber } = await feedWithSubscriber(t, server);
  const feed = await createFeed(server);
  await feed.publish('early', randomBytes(100_000));
  await noBodyIsLeft();
  const subscription = await feed.subscribe(subscriber.url);
  await feed.retract('never-published', { 'X-DMAAP-DR-META': '{"a":1}' });
  await subscription.drained();
  const seen = subscriber.requests.map(({ method, path, headers }) => [method, path, headers['x-dmaap-dr-meta']]);
  assert.deepEqual(seen, [['DELETE', '/never-published', '{"a":1}']]);
});

test('a repeated Idempotency-Key returns the first id and delivers nothing twice', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
  const [body, headers] = [randomBytes(100_000), { 'Idempotency-Key': 'k' }];
  const ids = [...(await together(5, () => feed.publish('a', body, headers))), await feed.publish('a', body, headers)];
  assert.equal(new Set(ids).size, 1);
  assertStatus(await feed.send('PUT', 'a', { body: 'other', headers }), 422);
  assertStatus(await feed.send('PUT', 'b', { body, headers }), 422);
  assert.notEqual(await (await createFeed(server)).publish('a', body, headers), ids[0]);
  await subscription.drained();
  await noBodyIsLeft();
  assert.equal(subscriber.requests.length, 1);
});

test('a subscription made in the older spelling is delivered to in it', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
  const headers = { 'X-ATT-DR-ON-BEHALF-OF': 'old', 'Content-Type': 'application/vnd.att-dr.subscription' };
  const json = { ...subscription.shown, delivery: { ...subscription.shown.delivery, url: `${subscriber.url}/old` } };
  await server.expect(201, 'POST', `/subscribe/${feed.id}`, { headers, json });
  await feed.publish('a', 'x', { 'X-ATT-DR-META': '{"a":1}' });
  const requests = await subscriber.waitForAccepted(2);
  const namesAt = (path) =>
    Object.keys(requests.find((r) => r.path === path).headers).filter((name) => name.includes('-dr-'));
  assert.deepEqual(namesAt('/old/a').sort(), ['x-att-dr-meta', 'x-att-dr-publish-id', 'x-att-dr-received']);
  assert.deepEqual(namesAt('/in/a').sort(), ['x-dmaap-dr-meta', 'x-dmaap-dr-publish-id', 'x-dmaap-dr-received']);
});
