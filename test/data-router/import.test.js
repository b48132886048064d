import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed, idOf, onBehalfOf, subscriptionBody } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { times } from '../support/waiting.js';

const server = await startServer(file);
const path = join(temporaryDirectory(file), 'prov.json');

const feed = (feedid, fields) => ({
  ...{
    feedid,
    name: `feed-${feedid}`,
    version: 'm1.0',
    publisher: 'dcae-col',
    deleted: false,
    suspend: false,
    groupid: 0,
  },
  authorization: {
    classification: 'unclassified',
    endpoint_addrs: [],
    endpoint_ids: [{ id: 'old', password: 'old-secret' }],
  },
  links: { self: `https://dr.example.org/feed/${feedid}` },
  ...fields,
});

const subscription = (subid, feedid, url) => ({
  ...{ subid, feedid, subscriber: 'mapper', metadataOnly: false, privilegedSubscriber: false },
  delivery: { url, user: 'LOGIN', password: 'PASSWORD', use100: false },
});

function run(dump, flags = [], encode = Buffer.from, target = server) {
  writeFileSync(path, encode(JSON.stringify({ subscriptions: [], ingress: [], egress: {}, ...dump }, null, 2)));
  return target.command(['import', path, ...flags]);
}

test('clients of the old router go on with their ids, passwords and owner names', async (t) => {
  const [server, subscriber] = await Promise.all([startServer(t), startSubscriber(t)]);
  const dump = {
    feeds: [feed(41, { description: 'Zähler' }), feed(57, { deleted: true })],
    subscriptions: [subscription(90, 41, subscriber.url), subscription(91, 57, CLOSED_URL), subscription(95, 41, '')],
    groups: [{ groupid: 4, authid: 'ops', name: 'Operations', members: '[{"id":"member"}]' }],
    parameters: { DELIVERY_MAX_AGE: 3600, DELIVERY_INIT_RETRY_INTERVAL: 10, NODES: ['node'] },
  };
  const before = await server.snapshot();
  assert.match(
    (await run(dump, ['--dry-run'], Buffer.from, server)).stdout,
    /^Would import 1 feed, 1 subscription and 1 group\./,
  );
  assert.deepEqual(await server.snapshot(), before);
  await server.expect(404, 'PUT', '/publish/41/early', { body: 'x' });

  const { stdout, stderr } = await run(dump, [], (text) => Buffer.from(text, 'latin1'), server);
  assert.match(stdout, /^Imported 1 feed/);
  assert.match(
    stderr,
    /--delivery-max-age 3600s[^]*Subscription 91 is left out[^]*Subscription 95 is left out: its URL/,
  );
  assert.doesNotMatch(stderr, /retry-initial/);
  await server.expect(204, 'PUT', '/publish/41/file', { auth: ['old', 'old-secret'], body: 'x' });
  assert.equal((await subscriber.waitForFile('file')).headers.authorization, `Basic ${btoa('LOGIN:PASSWORD')}`);

  const owner = onBehalfOf('dcae-collector');
  const { publisher, description } = await server.getJson('/feed/41', owner);
  assert.deepEqual([publisher, description], ['dcae-col', 'Zähler']);
  assert.equal((await server.getJson('/?publisher=dcae-collector', owner)).length, 1);
  await server.expect(403, 'GET', '/feed/41', onBehalfOf('dcae-other'));
  await server.expect(403, 'GET', '/subs/90', onBehalfOf('mapper-2'));
  assert.equal((await server.getJson('/group/4', owner)).authid, 'ops');

  assert.equal((await createFeed(server)).id, 58);
  const created = await server.expect(
    201,
    'POST',
    '/subscribe/41',
    onBehalfOf('a', 'subscription', subscriptionBody(CLOSED_URL)),
  );
  assert.equal(idOf(created.json), 96);

  dump.feeds[0].authorization.endpoint_ids[0].password = 'newer';
  assert.equal((await run(dump, [], (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), server)).code, 0);
  await server.expect(204, 'PUT', '/publish/41/again', { auth: ['old', 'newer'], body: 'x' });
});

test('every problem is told at once, and nothing is imported', async () => {
  const taken = await createFeed(server, { name: 'taken', version: 'm1.0' });
  const authorization = { endpoint_ids: [{ id: 'a' }], endpoint_addrs: ['collector.example.org'] };
  const before = await server.snapshot();
  const { code, stderr } = await run({
    feeds: [feed(200), feed(taken.id), feed(201, { authorization }), feed(202), feed(202)],
  });
  assert.equal(code, 1);
  for (const problem of [
    /feed 201: A login has no password/,
    /feed 201: Replace collector.example.org/,
    /Another feed has this id/,
    /feed 202: The dump has this id twice/,
    /Nothing was imported/,
  ])
    assert.match(stderr, problem);
  assert.match((await run({ feeds: [feed(203, { name: 'TAKEN' })] })).stderr, /feed 203: It has the name of feed/);
  assert.match((await run({ feeds: [{ feedid: 204 }] })).stderr, /prov.json: Field feeds\[0\].name is required/);
  assert.match((await run({}, [], () => '<html>')).stderr, /prov.json is not valid JSON/);
  assert.deepEqual(await server.snapshot(), before);
});

test('a dump of several megabytes is taken', async () => {
  const subscriptions = times(10_000, (n) => subscription(1000 + n, 1000 + (n % 500), CLOSED_URL));
  const { stdout } = await run({ feeds: times(500, (n) => feed(1000 + n)), subscriptions });
  assert.match(stdout, /500 feeds, 10,000 subscriptions/);
});
