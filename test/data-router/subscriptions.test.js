import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createFeed, groupBody, onBehalfOf, subscriptionBody } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { assertStatus, startServer } from '../support/server.js';

const server = await startServer(file, { 'delivery-max-age': '2h' });
const feed = await createFeed(server);
const listed = (of = feed) => server.getJson(`/subscribe/${of.id}`, onBehalfOf('anyone'));

test('a subscription has its defaults, its links, and the key order that clients search for', async () => {
  const body = { ...subscriptionBody(CLOSED_URL), feed: { ignored: true }, subid: 77, subscriber: 'other' };
  const reply = await server.expect(201, 'POST', `/subscribe/${feed.id}`, onBehalfOf('reader', 'subscription', body));
  const { created_date: createdAt, ...shown } = reply.json;
  assert.ok(Number.isInteger(createdAt));
  assert.ok(reply.text.includes('"password":"delivery-secret","user":"reader"'));
  assert.deepEqual(shown, {
    ...subscriptionBody(CLOSED_URL),
    suspend: false,
    decompress: false,
    privilegedSubscriber: false,
    follow_redirect: false,
    groupid: 0,
    aaf_instance: 'legacy',
    subscriber: 'reader',
    links: { self: `${server.url}/subs/1`, log: `${server.url}/sublog/1`, feed: feed.shown.links.self },
  });
  assert.deepEqual(await server.getJson('/subs/1', onBehalfOf('reader')), shown);
  assert.deepEqual(await listed(), [reply.headers.location]);
});

test('a delivery URL must be an http or https URL without credentials', async () => {
  const before = await listed();
  for (const url of [
    '',
    'files',
    'ftp://127.0.0.1/',
    'file:///tmp',
    'http://',
    'http://a b/',
    'http://a:b@127.0.0.1/',
  ]) {
    const options = onBehalfOf('owner', 'subscription', subscriptionBody(url));
    assertStatus(await server.request('POST', `/subscribe/${feed.id}`, options), 400, /delivery\.url/);
  }
  assert.deepEqual(await listed(), before);
});

test("a feed's owner has no rights over another's subscription", async () => {
  const body = subscriptionBody(CLOSED_URL);
  const { headers } = await server.expect(
    201,
    'POST',
    `/subscribe/${feed.id}`,
    onBehalfOf('reader', 'subscription', body),
  );
  const path = new URL(headers.location).pathname;
  await server.expect(403, 'GET', path, onBehalfOf('owner'));
  await server.expect(400, 'PUT', path, onBehalfOf('owner', 'subscription', { ...body, suspend: true }));
  await server.expect(403, 'POST', path, onBehalfOf('owner', 'subscription-control', { failed: false }));
  await server.expect(403, 'DELETE', path, onBehalfOf('owner'));
  assert.equal((await server.getJson(path, onBehalfOf('reader'))).suspend, false);
});

test('the control call needs failed, and answers 400 for an unknown subscription', async () => {
  const { path } = await feed.subscribe(CLOSED_URL);
  await server.expect(202, 'POST', path, onBehalfOf('owner', 'subscription-control', { failed: true }));
  await server.expect(400, 'POST', path, onBehalfOf('owner', 'subscription-control', {}));
  await server.expect(400, 'POST', '/subs/999', onBehalfOf('owner', 'subscription-control', { failed: false }));
});

test("a deleted feed's subscriptions stay readable and deletable", async () => {
  const doomed = await createFeed(server);
  const subscription = await doomed.subscribe(CLOSED_URL);
  await server.expect(204, 'DELETE', doomed.path, onBehalfOf('owner'));
  await server.expect(404, 'GET', `/subscribe/${doomed.id}`, onBehalfOf('owner'));
  await server.expect(200, 'GET', subscription.path, onBehalfOf('owner'));
  await subscription.delete();
  await server.expect(404, 'GET', subscription.path, onBehalfOf('owner'));
});

test('groups have unique names and bounded fields', async () => {
  const send = (method, path, body) => server.request(method, path, onBehalfOf('any', 'group', body));
  const first = assertStatus(await send('POST', '/group', groupBody({ name: 'First', groupid: 50 })), 201).json;
  const second = assertStatus(await send('POST', '/group', groupBody()), 201).json;
  assert.deepEqual([first.groupid, second.groupid], [1, 2]);
  assertStatus(await send('POST', '/group', groupBody({ name: 'first' })), 400, /exists/);
  assertStatus(await send('PUT', '/group/2', groupBody({ name: 'First' })), 400, /exists/);
  assertStatus(await send('POST', '/group', groupBody({ members: [{ id: 'a' }] })), 400, /members/);
  assertStatus(await send('POST', '/group', groupBody({ members: 'é'.repeat(128) })), 400, /members/);
  assertStatus(await send('PUT', '/group/9', groupBody()), 404);
  assertStatus(await send('GET', '/group/9'), 404);
  assertStatus(await send('DELETE', '/group/1'), 405);
  assertStatus(await send('PUT', '/group/1', { ...first, description: 'new' }), 200);
  assert.equal((await send('GET', '/group/1')).json.description, 'new');
});

test('/internal/prov lists everything, deleted feeds too, and no password', async () => {
  const { json, text } = await server.expect(200, 'GET', '/internal/prov');
  assert.deepEqual(
    json.feeds.map(({ feedid, deleted }) => [feedid, deleted]),
    [
      [1, false],
      [2, true],
    ],
  );
  assert.deepEqual(
    json.subscriptions.map(({ subid }) => subid),
    [1, 2, 3],
  );
  assert.equal(json.groups.length, 2);
  assert.equal(json.parameters.DELIVERY_MAX_AGE, 7200);
  assert.doesNotMatch(text, /secret|password/);
});

test('parameters are stored for set-up scripts, but a setting cannot be changed through one', async () => {
  await server.expect(200, 'PUT', '/internal/api/PROV_AUTH_ADDRESSES?val=prov|node');
  assert.equal((await server.expect(200, 'GET', '/internal/api/PROV_AUTH_ADDRESSES')).text, 'prov|node\n');
  assert.deepEqual((await server.getJson('/internal/prov')).parameters.PROV_AUTH_ADDRESSES, ['prov', 'node']);
  await server.expect(404, 'PUT', '/internal/api/NEW?val=1');
  await server.expect(200, 'POST', '/internal/api/NEW?val=1');
  await server.expect(200, 'DELETE', '/internal/api/NEW');
  await server.expect(404, 'GET', '/internal/api/NEW');
  assertStatus(await server.request('PUT', '/internal/api/DELIVERY_MAX_AGE?val=1'), 409, /--delivery-max-age/);
});

test('the id of a deleted subscription is not used again after a restart', async () => {
  const newest = await feed.subscribe(CLOSED_URL);
  await newest.delete();
  await server.restart();
  assert.equal((await feed.subscribe(CLOSED_URL)).id, newest.id + 1);
});
