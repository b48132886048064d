import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { createAuthority } from '../support/certificates.js';
import { createFeed, FAST_RETRIES, feedWithSubscriber, onBehalfOf, subscriptionBody } from '../support/data-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, gate, together } from '../support/waiting.js';

const authority = createAuthority(file);
const server = await startServer(file, { ...FAST_RETRIES, 'delivery-ca': authority.certFile });
const redirectTo =
  (base, status = 307) =>
  ({ name }) => ({ status, headers: { Location: `${base}/${name}` } });
const release = (of, subscriptionId, publishId) => of.request('DELETE', `/delete/${subscriptionId}/${publishId}`);

test('metadataOnly sends neither the body nor its headers', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server, { metadataOnly: true });
  await feed.publish('a', 'content', { 'Content-Type': 'text/csv', 'X-DMAAP-DR-META': '{"a":1}' });
  const { body, headers } = await subscriber.waitForFile('a');
  assert.deepEqual([body.length, headers['content-type'], headers['x-dmaap-dr-meta']], [0, undefined, '{"a":1}']);
});

test('decompress goes by the content, cuts only the last .gz, and passes damage on as it is', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server, { decompress: true });
  const plain = await startSubscriber(t);
  await feed.subscribe(plain.url);
  const [text, large] = [Buffer.from('<xml/>'), randomBytes(500_000)];
  const damaged = gzipSync(large).subarray(0, -20);
  for (const [name, body, deliveredName, deliveredBody, status] of [
    ['a.gz.xml.gz', gzipSync(text), 'a.gz.xml', text, 'SUCCESS'],
    ['large', gzipSync(large), 'large', large, 'SUCCESS'],
    ['plain.gz', text, 'plain.gz', text, 'UNSUPPORTED_FORMAT'],
    ['damaged.gz', damaged, 'damaged.gz', damaged, 'FAILURE'],
  ]) {
    await feed.publish(name, body);
    const delivered = await subscriber.waitForFile(deliveredName);
    assert.ok(delivered.body.equals(deliveredBody), name);
    assert.equal(delivered.headers.decompression_status, status);
    assert.equal(delivered.headers['content-length'], String(deliveredBody.length));
    assert.ok((await plain.waitForFile(name)).body.equals(body));
  }
});

test('use100 spares a refusing subscriber the body, and sends it anyway to one that says nothing', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { delivery: { use100: true } });
  let bytesAfterRefusal = 0;
  subscriber.server.on('checkContinue', (req, res) => {
    if (req.url.endsWith('refused')) {
      req.on('data', (chunk) => (bytesAfterRefusal += chunk.length));
      return res.writeHead(403).end();
    }
    if (req.url.endsWith('invited')) res.writeContinue();
    subscriber.server.emit('request', req, res);
  });
  for (const name of ['refused', 'invited', 'ignored']) await feed.publish(name, 'content');
  await subscription.drained();
  assert.equal(bytesAfterRefusal, 0);
  assert.deepEqual(subscriber.accepted.map(({ name, body }) => `${name} ${body}`).sort(), [
    'ignored content',
    'invited content',
  ]);
  assert.equal((await subscription.log('type=exp')).length, 1);
});

test('follow_redirect keeps a permanent new base, and keeps the credentials from another origin', async (t) => {
  const elsewhere = await startSubscriber(t);
  const answer = redirectTo(`${elsewhere.url}/moved`, 308);
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer, follow_redirect: true });
  await feed.publish('first', 'content');
  const { path, body, headers } = await elsewhere.waitForFile('first');
  assert.deepEqual([path, String(body), headers.authorization], ['/moved/first', 'content', undefined]);
  await feed.publish('second');
  await elsewhere.waitForFile('second');
  assert.equal(subscriber.requests.length, 1);

  elsewhere.server.close().closeAllConnections();
  subscriber.answer = (request) => (request.path.startsWith('/in/') ? redirectTo('/near')(request) : 204);
  await feed.publish('third');
  assert.match((await subscriber.waitForFile('third')).headers.authorization, /^Basic /);
});

test('a redirect is final without the flag, to another name, or in a circle', async (t) => {
  const elsewhere = await startSubscriber(t);
  for (const options of [
    { answer: redirectTo(elsewhere.url) },
    { answer: { status: 302, headers: { Location: `${elsewhere.url}/login` } }, follow_redirect: true },
    { answer: redirectTo('/in'), follow_redirect: true },
  ]) {
    const { feed, subscription } = await feedWithSubscriber(t, server, options);
    await feed.publish('a');
    assert.equal((await subscription.waitForLog('type=exp'))[0].expiryReason, 'notRetryable');
  }
  assert.deepEqual(elsewhere.requests, []);
});

test('an HTTPS subscriber is trusted only through the configured authority', async (t) => {
  const feed = await createFeed(server);
  const trusted = await startSubscriber(t, 204, { tls: authority.issue() });
  const untrusted = await startSubscriber(t, 204, { tls: createAuthority(t, '/CN=Other').issue() });
  await feed.subscribe(trusted.url);
  const refused = await feed.subscribe(untrusted.url);
  await feed.publish('small');
  await feed.publish('large', randomBytes(200_000));
  await trusted.waitForAccepted(2);
  assert.match((await refused.waitForLog('type=del'))[0].error, /certificate/);
  assert.deepEqual(untrusted.requests, []);
  await refused.delete();
});

test('--delivery-allow holds for a literal address, a name and a redirect', async (t) => {
  const narrow = await startServer(t, { ...FAST_RETRIES, 'delivery-allow': '127.0.0.2' });
  const feed = await createFeed(narrow);
  const outside = await startSubscriber(t);
  const inside = await startSubscriber(t, redirectTo(outside.url), { host: '127.0.0.2' });
  const literal = onBehalfOf('owner', 'subscription', subscriptionBody(outside.url));
  assertStatus(await narrow.request('POST', `/subscribe/${feed.id}`, literal), 400, /--delivery-allow/);
  const byName = outside.url.replace('127.0.0.1', 'localhost');
  const named = await together(2, (index) => feed.subscribe(byName, { delivery: { use100: index === 0 } }));
  const redirected = await feed.subscribe(inside.url, { follow_redirect: true });
  await feed.publish('a');
  for (const subscription of named)
    assert.match((await subscription.waitForLog('type=del'))[0].error, /--delivery-allow/);
  await redirected.waitForLog('type=exp');
  assert.deepEqual([inside.requests.length, outside.requests.length], [1, 0]);
});

test('a privileged subscriber keeps getting new files while it holds old ones, and releases each once', async (t) => {
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, {
    answer: 200,
    privilegedSubscriber: true,
  });
  const ordinary = await feed.subscribe((await startSubscriber(t)).url);
  const ids = [await feed.publish('a'), await feed.publish('b')];
  await subscriber.waitForAccepted(2);
  assertStatus(await release(server, ordinary.id, ids[0]), 401);
  assertStatus(await release(server, 'one', ids[0]), 404);
  assertStatus(await release(server, subscription.id, 'unknown'), 404);
  await server.expect(405, 'PUT', `/delete/${subscription.id}/${ids[0]}`);
  for (const id of ids) assert.equal(assertStatus(await release(server, subscription.id, id), 200).text, '');
  assertStatus(await release(server, subscription.id, ids[0]), 404);
  await subscription.drained();
});

test('a file is sent again until it is released, also if that happens while it is in flight', async (t) => {
  const eager = await startServer(t, { 'delivery-release-wait': '50ms' });
  const inFlight = gate();
  const answer = () => (subscriber.requests.length < 3 ? 200 : inFlight.opened);
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, eager, { answer, privilegedSubscriber: true });
  const publishId = await feed.publish('a');
  await subscriber.waitForRequests(3);
  assertStatus(await release(eager, subscription.id, publishId), 200);
  inFlight.open(200);
  await subscription.waitForLog('type=del', 3);
  await eventually(async () => (await eager.countRows('files')) === 0);
  assert.equal(subscriber.requests.length, 3);
});
