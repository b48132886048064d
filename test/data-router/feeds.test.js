import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createFeed, feedBody, groupBody, idOf, onBehalfOf } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { assertStatus, startServer } from '../support/server.js';
import { together } from '../support/waiting.js';

const server = await startServer(file);
const post = (body, caller = 'owner') => server.request('POST', '/', onBehalfOf(caller, 'feed', body));
const allFeeds = (query = '') => server.getJson(`/?${query}`, onBehalfOf('anyone'));
const withAuthorization = (fields) => feedBody({ authorization: { ...feedBody().authorization, ...fields } });

test('the first feed and its first subscriptions are numbered from 1, with links from the Host header', async () => {
  const reply = await server.expect(
    201,
    'POST',
    '/',
    onBehalfOf('demo', 'feed', feedBody({ name: 'first' }), { Host: 'dr.test:8080' }),
  );
  assert.equal(reply.headers.location, 'http://dr.test:8080/feed/1');
  assert.equal(reply.headers['content-type'], 'application/vnd.dmaap-dr.feed-full; version=2.0');
  assert.deepEqual(reply.json, {
    ...feedBody({ name: 'first' }),
    description: '',
    business_description: '',
    suspend: false,
    groupid: 0,
    aaf_instance: 'legacy',
    publisher: 'demo',
    links: {
      self: 'http://dr.test:8080/feed/1',
      publish: 'http://dr.test:8080/publish/1',
      subscribe: 'http://dr.test:8080/subscribe/1',
      log: 'http://dr.test:8080/feedlog/1',
    },
  });
  const feed = await createFeed(server);
  assert.deepEqual([(await feed.subscribe(CLOSED_URL)).id, (await feed.subscribe(CLOSED_URL)).id], [1, 2]);
});

test('a bad field is refused by name, and nothing is stored', async () => {
  const before = await allFeeds();
  for (const [body, pattern] of [
    [feedBody({ name: '' }), /name must not be empty/],
    [feedBody({ name: '  ' }), /name must not be blank/],
    [feedBody({ name: 'é'.repeat(256) }), /name is over the limit of 255/],
    [feedBody({ name: 'a\0b' }), /NUL/],
    [feedBody({ version: undefined }), /version is required/],
    [feedBody({ version: 2 }), /version must be a string/],
    [feedBody({ description: 'x'.repeat(1001) }), /description is over the limit of 1000/],
    [feedBody({ suspend: 'perhaps' }), /suspend must be a boolean/],
    [feedBody({ groupid: 2 ** 31 }), /groupid/],
    [withAuthorization({ endpoint_ids: [] }), /endpoint_ids must not be empty/],
    [withAuthorization({ endpoint_ids: [{ id: 'a' }] }), /endpoint_ids\[0\].password is required/],
    [withAuthorization({ endpoint_addrs: ['localhost'] }), /endpoint_addrs\[0\] is not an IP address/],
    [withAuthorization({ endpoint_addrs: ['::1', '127.0.0.0/33'] }), /endpoint_addrs\[1\]/],
    [[], /body must be an object/],
  ]) {
    assertStatus(await post(body), 400, pattern);
  }
  assert.deepEqual(await allFeeds(), before);
});

test('an error never repeats a password', async () => {
  const password = 'hunter2'.repeat(20);
  const reply = assertStatus(await post(withAuthorization({ endpoint_ids: [{ id: 'a', password }] })), 400);
  assert.doesNotMatch(reply.text, /hunter2/);
});

test('lengths count characters, and any script comes back as it went in', async () => {
  const fields = { name: '📡'.repeat(255), description: 'Счётчики 計數器 عدادات' };
  const feed = await createFeed(server, fields);
  const { name, description } = await server.getJson(feed.path, onBehalfOf('owner'));
  assert.deepEqual({ name, description }, fields);
});

test('output fields in a body are ignored, and strings stand for booleans and integers', async () => {
  const given = { feedid: 1, deleted: true, publisher: 'other', links: { self: 'x' }, suspend: 'true', groupid: '29' };
  const { json } = assertStatus(await post(feedBody(given)), 201);
  assert.notEqual(idOf(json), 1);
  assert.deepEqual([json.publisher, json.suspend, json.groupid], ['owner', true, 29]);
  assert.ok((await allFeeds()).includes(json.links.self));
});

test('only JSON and the vendor types are taken, in the listed versions', async () => {
  for (const [type, status] of [
    ['application/vnd.dmaap-dr.feed; version=1.0', 201],
    ['Application/VND.dmaap-dr.Feed;charset=utf-8;version=2.0', 201],
    ['application/vnd.dmaap-dr.feed; version=3.0', 415],
    ['application/vnd.dmaap-dr.subscription', 415],
    ['application/json', 201],
    ['text/plain', 415],
  ]) {
    await server.expect(status, 'POST', '/', onBehalfOf('owner', 'feed', feedBody(), { 'Content-Type': type }));
  }
});

test('checks run in the order header, id, existence, type, fields, owner', async () => {
  const { path } = await createFeed(server);
  const put = (target, caller, type) => server.request('PUT', target, onBehalfOf(caller, type, {}));
  assertStatus(await put('/feed/999999', undefined, 'x'), 400, /ON-BEHALF-OF is required/);
  assertStatus(await put('/feed/one', 'other', 'x'), 400, /feedId must be an integer/);
  assertStatus(await put('/feed/999999', 'other', 'x'), 404);
  assertStatus(await put(path, 'other', 'x'), 415);
  assertStatus(await put(path, 'other', 'feed'), 400, /name is required/);
  assert.equal((await server.expect(405, 'POST', path)).headers.allow, 'GET, PUT, DELETE, HEAD');
});

test('of many creations of one name and version exactly one succeeds', async () => {
  const body = feedBody();
  const statuses = (await together(10, () => post(body))).map(({ status }) => status);
  assert.deepEqual(statuses.sort(), [201, ...Array(9).fill(400)]);
});

test('a deleted feed frees its name, and its id is not used again', async () => {
  const feed = await createFeed(server);
  await server.expect(204, 'DELETE', feed.path, onBehalfOf('owner'));
  await server.expect(404, 'DELETE', feed.path, onBehalfOf('owner'));
  await server.expect(404, 'GET', feed.path, onBehalfOf('owner'));
  assert.equal((await createFeed(server, { name: feed.shown.name })).id, feed.id + 1);
});

test('an update replaces the whole feed, but not its name or version', async () => {
  const feed = await createFeed(server, { description: 'old', groupid: 7 });
  const put = (fields) => server.request('PUT', feed.path, onBehalfOf('owner', 'feed', feedBody(fields)));
  const { json } = assertStatus(await put({ name: feed.shown.name, version: undefined }), 200);
  assert.deepEqual([json.description, json.groupid, json.version], ['', 0, 'v1']);
  assertStatus(await put({ name: 'other' }), 400, /name cannot change/);
  assertStatus(await put({ name: feed.shown.name, version: 'v2' }), 400, /version cannot change/);
});

test('only the owner reads, changes or deletes a feed, also where names share 8 characters', async () => {
  const { json: feed } = await post(feedBody(), 'privileged');
  const path = `/feed/${idOf(feed)}`;
  assert.equal(feed.publisher, 'privileg');
  for (const caller of ['other', 'privileges']) {
    await server.expect(403, 'GET', path, onBehalfOf(caller));
    await server.expect(400, 'PUT', path, onBehalfOf(caller, 'feed', { ...feed, suspend: true }));
    await server.expect(403, 'DELETE', path, onBehalfOf(caller));
  }
  assert.deepEqual(await server.getJson(path, onBehalfOf('privileged')), feed);
});

test('the group header replaces the owner test, and can change the owner', async () => {
  const group = (await server.expect(201, 'POST', '/group/', onBehalfOf('any', 'group', groupBody()))).json;
  const feed = await createFeed(server, { groupid: group.groupid });
  const inGroup = (caller, authid, body) =>
    onBehalfOf(caller, 'feed', body, { 'X-DMAAP-DR-ON-BEHALF-OF-GROUP': authid });
  await server.expect(200, 'GET', feed.path, inGroup('member', 'operations'));
  await server.expect(403, 'GET', feed.path, inGroup('owner', 'operations'));
  await server.expect(403, 'PUT', feed.path, inGroup('member', 'another', feed.shown));

  const put = async (body) => (await server.expect(200, 'PUT', feed.path, inGroup('member', 'operations', body))).json;
  assert.equal((await put(feed.shown)).publisher, 'owner');
  assert.equal((await put({ ...feed.shown, changeowner: true })).publisher, 'member');
  await server.expect(403, 'GET', feed.path, onBehalfOf('owner'));
});

test('feeds are found by name, publisher and subscriber, and the lookup shows passwords to the owner only', async () => {
  const feed = await createFeed(server, { name: "it's 100% mine" });
  const { json: other } = await post(feedBody(), 'finder');
  const subscription = { delivery: { url: CLOSED_URL, user: '', password: '', use100: false }, metadataOnly: false };
  await server.expect(201, 'POST', `/subscribe/${feed.id}`, onBehalfOf('finder', 'subscription', subscription));
  const name = `name=${encodeURIComponent(feed.shown.name)}`;
  assert.deepEqual(await allFeeds(`${name}&publisher=finder`), [feed.shown.links.self]);
  assert.deepEqual(await allFeeds('publisher=finder&subscriber=finder'), [other.links.self]);
  assert.deepEqual(await allFeeds('subscriber=finder'), [feed.shown.links.self]);
  assert.deepEqual(await allFeeds('name=%25'), []);

  assert.deepEqual((await allFeeds(`${name}&version=v1`)).authorization.endpoint_ids, [{ id: 'collector' }]);
  assert.deepEqual(await server.getJson(`/?${name}&version=v1`, onBehalfOf('owner')), feed.shown);
  await server.expect(400, 'GET', `/?${name}&version=v2`, onBehalfOf('owner'));
});

test('a request in the older spelling is answered in it', async () => {
  const headers = { 'X-ATT-DR-ON-BEHALF-OF': 'owner', 'Content-Type': 'application/vnd.att-dr.feed' };
  const reply = await server.expect(201, 'POST', '/', { headers, json: feedBody() });
  assert.equal(reply.headers['content-type'], 'application/vnd.att-dr.feed-full; version=2.0');
  await server.expect(200, 'GET', `/feed/${idOf(reply.json)}/`, onBehalfOf('owner'));
});
