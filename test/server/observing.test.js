import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { createFeed, feedWithSubscriber } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually, together } from '../support/waiting.js';

const server = await startServer(file, { 'delivery-retry-initial': '1h' });
const admin = new Administrator(server);
const get = (path) => server.getJson(`/api/v1/${path}`, { auth: ADMIN });

async function scrape() {
  const lines = (await server.expect(200, 'GET', '/metrics')).text.split('\n').filter((line) => /^[^#]/.test(line));
  for (const line of lines) assert.match(line, /^\w+(\{(\w+="([^"\\]|\\.)*",?)+\})? [-+.e\d]+$/);
  return new Map(lines.map((line) => [line.slice(0, line.lastIndexOf(' ')), Number(line.split(' ').at(-1))]));
}

test('the metrics count requests, deliveries, backlog, dead letters, lag and commits', async (t) => {
  const { feed, subscription } = await feedWithSubscriber(t, server, {
    answer: ({ name }) => (name === 'bad' ? 400 : 204),
  });
  for (const name of ['good', 'fine', 'bad']) await feed.publish(name);
  const stuckFeed = await createFeed(server);
  const stuck = await stuckFeed.subscribe(CLOSED_URL);
  await stuckFeed.publish('waits');
  const topic = await createTopic(server, {}, 'alarms');
  await topic.consume('a%22%0Ab');
  await topic.publish(['1', '2', '3', '4']);
  await Promise.all([subscription.drained(), stuck.waitForLog('type=del')]);

  const expected = {
    'trunkline_http_requests_total{operation="publishFile",status="204"}': 4,
    'trunkline_http_request_duration_seconds_count{operation="publishFile"}': 4,
    'trunkline_http_request_duration_seconds_bucket{le="+Inf",operation="publishFile"}': 4,
    trunkline_files_published_total: 4,
    'trunkline_deliveries_total{outcome="delivered"}': 2,
    'trunkline_deliveries_total{outcome="failed"}': 1,
    'trunkline_deliveries_total{outcome="given_up"}': 1,
    trunkline_backlog_files: 1,
    trunkline_dead_letters: 1,
    [`trunkline_subscription_backlog_files{feed="${stuckFeed.id}",subscription="${stuck.id}"}`]: 1,
    trunkline_events_published_total: 4,
    trunkline_consumer_lag_events: 4,
    'trunkline_group_lag_events{topic="alarms",group="a\\"\\nb"}': 4,
    trunkline_ready: 1,
  };
  const series = await scrape();
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, series.get(name)])), expected);
  for (const name of ['backlog_age_seconds', 'commit_duration_seconds_count', 'commit_duration_seconds_sum'])
    assert.ok(series.get(`trunkline_${name}`) > 0, name);
  assert.equal(series.get('trunkline_disk_free_bytes') > 0, !server.options.nats);
});

test('neither many groups nor many paths make many series', async () => {
  const topic = await createTopic(server);
  await together(120, (n) => Promise.all([topic.consume(`group-${n}`), server.request('GET', `/nowhere/${n}`)]));
  await eventually(async () => (await get('overview')).events.groups > 120);
  const names = [...(await scrape()).keys()];
  assert.equal(names.filter((name) => name.startsWith('trunkline_group_lag_events')).length, 100);
  assert.ok(!names.join().includes('nowhere'));
  const first = await get(`groups?topic=${topic.name}`);
  assert.deepEqual(
    [first.items.length, (await get(`groups?topic=${topic.name}&after=${first.next}`)).items.length],
    [100, 20],
  );
});

test('a group is stalled only if it has been idle while an old event waits', async () => {
  const topic = await createTopic(server, {}, 'Stalling');
  for (const group of ['idle', 'busy', 'done']) await topic.consume(group);
  await topic.publish(['1', '2']);
  await Promise.all([topic.consume('done'), topic.consume('busy', { limit: 1 })]);
  const healths = async () => (await get('groups?topic=Stalling')).items.map(({ health }) => health);
  assert.deepEqual(await healths(), ['behind', 'behind', 'ok']);
  const anHourAgo = Date.now() - 3_600_000;
  await server.withDatabase((db) =>
    db('consumer_groups').whereIn('name', ['idle', 'done']).update({ used_at: anHourAgo }),
  );
  assert.deepEqual(await healths(), ['behind', 'behind', 'ok']);
  await server.withDatabase((db) => db('event_chunks').update({ stored_at: anHourAgo }));
  assert.deepEqual(await healths(), ['stalled', 'behind', 'ok']);
  const [{ health, lag, groups, events }] = (await get('topics?search=stall')).items;
  assert.deepEqual({ health, lag, groups, events }, { health: 'stalled', lag: 2, groups: 3, events: 2 });
  await eventually(async () => (await get('overview')).events.troubled[0].name === 'idle');
});

test('the access check names the role, tells of an expired membership, and needs the area for anyone else', async () => {
  const [user, other] = [await admin.user('org.people.report|east,west|read'), await admin.user()];
  const ask = (instance, identity = user.id) =>
    `/api/v1/access-check?identity=${identity}&type=org.people.report&instance=${instance}&action=read`;
  const { allowed, through } = await user.getJson(ask('west'));
  assert.deepEqual([allowed, through[0].role, through[0].grant], [true, user.role, 'org.people.report|east,west|read']);
  assert.match((await user.getJson(ask('north'))).reason, /^No role of/);
  await other.expect(403, 'GET', ask('west'));
  assert.deepEqual((await other.getJson('/api/v1/namespaces')).items, []);
  assert.match((await admin.server.getJson(ask('west', ADMIN[0]))).reason, /super-user/);

  await server.withDatabase((db) => db('aaf_memberships').where('identity', user.id).update({ expires_at: 1 }));
  const answer = await admin.server.getJson(ask('west'));
  assert.deepEqual([answer.allowed, answer.through[0].expired], [false, true]);
  assert.match(answer.reason, /has expired/);
});
