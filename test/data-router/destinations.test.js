import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createAuthority } from '../support/certificates.js';
import { createFeed, feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { operate, subscribe } from '../support/operating.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, together } from '../support/waiting.js';

const [ofOption, ofProcess] = [createAuthority(file, '/CN=Option'), createAuthority(file, '/CN=Process')];
const PATIENT = { 'delivery-retry-initial': '1h' };
const [server, guarded] = await Promise.all([
  startServer(file, { ...PATIENT, 'delivery-ca': ofOption.certFile }, { NODE_EXTRA_CA_CERTS: ofProcess.certFile }),
  startServer(file, { ...PATIENT, auth: 'aaf', 'trusted-net': '127.0.0.1' }),
]);
const root = guarded.as({ auth: ADMIN, headers: { 'X-EXCLUDE-AAF': 'true' } });

const redirectOnce = (status, base) => {
  const answers = [({ name }) => ({ status, headers: { Location: `${base}/${name}` } })];
  return (request) => answers.shift()?.(request) ?? 204;
};

/** Subscribes the feed `to` to the feed `from`. */
async function bridge(from, to) {
  const login = { user: PUBLISHER[0], password: PUBLISHER[1] };
  return subscribe(from, `${to.server.url}/publish/${to.id}`, login);
}

test('a temporary redirect holds for one request, and a permanent one for later files too', async (t) => {
  for (const [status, laterGoesElsewhere] of Object.entries({ 301: true, 302: false, 307: false, 308: true })) {
    const elsewhere = await startSubscriber(t);
    const answer = redirectOnce(Number(status), elsewhere.url);
    const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { answer, follow_redirect: true });
    await feed.publish('first', 'content');
    await subscription.drained();
    await feed.publish('later');
    await subscription.drained();
    assert.deepEqual([elsewhere.requests[0].method, String(elsewhere.requests[0].body)], ['PUT', 'content']);
    assert.deepEqual(
      [elsewhere.accepted.length, subscriber.accepted.length],
      laterGoesElsewhere ? [2, 0] : [1, 1],
      status,
    );
  }
});

test('a place that a file was moved to is given up when it refuses, and the file is not', async (t) => {
  const elsewhere = await startSubscriber(t);
  const answer = redirectOnce(308, elsewhere.url);
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server, { answer, follow_redirect: true });
  await feed.publish('first');
  await subscription.drained();
  elsewhere.answer = 404;
  await feed.publish('later');
  await subscriber.waitForFile('later');
  assert.deepEqual(await subscription.log('type=exp'), []);
});

test('a 300, 303, 304 or 305 does not make the file be sent elsewhere', async (t) => {
  const elsewhere = await startSubscriber(t);
  for (const status of [300, 303, 304, 305]) {
    const answer = redirectOnce(status, elsewhere.url);
    const { feed, subscription } = await feedWithSubscriber(t, server, { answer, follow_redirect: true });
    await feed.publish('a');
    assert.equal((await subscription.waitForLog('type=exp'))[0].expiryReason, 'notRetryable');
  }
  assert.deepEqual(elsewhere.requests, []);
});

test('a dead letter says why its redirect was not followed, without the query of the Location', async (t) => {
  for (const [location, follows, reason] of [
    ['/new/a?key=secret', false, 'the subscription does not follow redirects'],
    ['/new/', true, "its Location does not end in the file's name"],
    ['/again/a', true, '5 have been followed already'],
  ]) {
    const answer = { status: 307, headers: { Location: location } };
    const { feed, subscription } = await feedWithSubscriber(t, server, { answer, follow_redirect: follows });
    await feed.publish('a');
    await subscription.waitForLog('type=exp');
    const { error } = (await subscription.log('type=del')).at(-1);
    assert.equal(error, `HTTP 307 to ${location.split('?')[0]} was not followed, because ${reason}`);
  }
});

test('HTTPS to a port for plain HTTP is named as the likely cause', async (t) => {
  const feed = await createFeed(server);
  const subscription = await feed.subscribe((await startSubscriber(t)).url.replace('http:', 'https:'));
  await feed.publish('a');
  const [{ error }] = await subscription.waitForLog('type=del');
  assert.equal(error, 'TLS failed: wrong version number. The port may be one for plain HTTP');
});

test('a loop ends where it closes, within a server and across two', async () => {
  for (const servers of [[server], [server, server, server], [server, root]]) {
    const feeds = await Promise.all(servers.map((one) => createFeed(one)));
    const bridges = await Promise.all(feeds.map((feed, index) => bridge(feed, feeds[(index + 1) % feeds.length])));
    await feeds[0].publish('a');
    const [deadLetter] = await eventually(
      async () => (await bridges.at(-1).deadLetters()).at(0) && bridges.at(-1).deadLetters(),
    );
    assert.match(deadLetter.lastAnswer, /delivery_loop/);
    for (const feed of feeds) assert.equal((await feed.log('type=pub')).length, 1);
  }
});

test('a chain of ten feeds is delivered through, and a longer one is cut', async () => {
  const feeds = await together(11, () => createFeed(server));
  const bridges = await Promise.all(feeds.slice(1).map((feed, index) => bridge(feeds[index], feed)));
  await feeds[0].publish('a');
  await eventually(async () => (await bridges.at(-1).deadLetters()).length === 1);
  assert.equal((await feeds[9].log('type=pub')).length, 1);
  assert.deepEqual(await feeds[10].log('type=pub'), []);
});

test("a delivery to the server's own routes is no trusted source", async (t) => {
  const victim = await feedWithSubscriber(t, root, { privilegedSubscriber: true });
  const publishId = await victim.feed.publish('held');
  await victim.subscription.waitForLog('type=del');

  // A retraction is a DELETE, and its name becomes the publish id in the path.
  const own = await createFeed(root);
  const aimed = await own.subscribe(`${guarded.url}/delete/${victim.subscription.id}`);
  await own.retract(publishId);
  assert.equal((await aimed.waitForLog('type=del'))[0].statusCode, 401);
  assert.equal((await operate(guarded, victim.subscription.id).report()).waiting, 1);
  assertStatus(await guarded.request('DELETE', `/delete/${victim.subscription.id}/${publishId}`), 200);
});

test("a publisher's headers are passed on, but not those that speak for a proxy", async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server);
  const spoofed = ['X-Forwarded-For', 'x-forwarded-host', 'X-Real-IP', 'X-Original-URL', 'X-HTTP-Method-Override'];
  await feed.publish('a', 'content', {
    'X-Cell': '7',
    ...Object.fromEntries(spoofed.map((name) => [name, '10.0.0.1'])),
  });
  const { headers } = await subscriber.waitForFile('a');
  assert.equal(headers['x-cell'], '7');
  assert.deepEqual(
    spoofed.filter((name) => name.toLowerCase() in headers),
    [],
  );
});

test('--delivery-ca adds to the authorities of NODE_EXTRA_CA_CERTS', async (t) => {
  const feed = await createFeed(server);
  const subscribers = await Promise.all(
    [ofOption, ofProcess].map((one) => startSubscriber(t, 204, { tls: one.issue() })),
  );
  for (const { url } of subscribers) await feed.subscribe(url);
  await feed.publish('a');
  for (const subscriber of subscribers) await subscriber.waitForFile('a');
});
