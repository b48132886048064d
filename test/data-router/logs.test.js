import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createFeed, feedWithSubscriber } from '../support/data-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, together } from '../support/waiting.js';

const DAY_MS = 86_400_000;
const server = await startServer(file, {}, { TZ: 'Asia/Tokyo' });
const { feed, subscriber, subscription } = await feedWithSubscriber(file, server);
const refusing = await feed.subscribe((await startSubscriber(file, 404)).url);
const startedAt = Date.now();
const publishId = await feed.publish('a%7Cb%27.csv?day=1', 'a,b\n', { 'Content-Type': 'text/csv' });
await Promise.all([subscription.drained(), refusing.drained()]);
const types = async (query, of = feed) => (await of.log(query)).map(({ type }) => type).join(' ');

test('records have the fields of their kind, with times in UTC', async () => {
  const [published, delivered] = await subscription.log();
  const common = { publishId, method: 'PUT', contentType: 'text/csv', contentLength: 4, statusCode: 204 };
  assert.ok(Date.parse(published.date) >= startedAt && Date.parse(published.date) <= Date.now());
  assert.deepEqual(published, {
    ...common,
    type: 'pub',
    date: published.date,
    requestURI: `${server.url}/publish/${feed.id}/a%7Cb%27.csv?day=1`,
    sourceIP: '127.0.0.1',
    endpointId: 'collector',
    fileName: "a|b'.csv",
  });
  const requestURI = `${subscriber.url}/in/a%7Cb%27.csv?day=1`;
  assert.deepEqual(delivered, { ...common, type: 'del', date: delivered.date, requestURI, deliveryId: 'reader' });
});

test('each filter narrows the log as the protocol says', async () => {
  const now = Date.now();
  for (const [query, expected] of [
    ['', 'pub del del exp'],
    ['type=del', 'del del'],
    [`publishId=${publishId}`, 'pub del del exp'],
    ['publishId=1', ''],
    ['filename=a%7Cb%27.csv', 'pub del del exp'],
    ['filename=A%7CB%27.csv', 'del del exp'],
    ["type=pub&filename='%20or%20''='", ''],
    ['statusCode=success', 'pub del'],
    ['statusCode=failure', 'del'],
    ['statusCode=404', 'del'],
    ['statusCode=redirect', ''],
    ['expiryReason=notRetryable', 'exp'],
    ['expiryReason=other', ''],
    [`start=${new Date(startedAt).toISOString()}`, 'pub del del exp'],
    [`start=${now + 1}`, ''],
    [`start=${startedAt - DAY_MS - 1}`, ''],
    [`end=${now + DAY_MS + 1}`, ''],
    [`start=2000-01-01T00:00:00Z&end=${now}`, 'pub del del exp'],
  ]) {
    assert.equal(await types(query), expected, query);
  }
  assert.equal(await types('', refusing), 'pub del exp');
  assert.deepEqual(await feed.log('type=pub&fields=method:publishId'), [{ method: 'PUT', publishId }]);
});

test('a bad filter is refused by name', async () => {
  for (const query of [
    'type=all',
    'statusCode=Success',
    'statusCode=600',
    'expiryReason=x',
    'start=2026-02-30T00:00:00Z',
    'end=x',
  ]) {
    assertStatus(await server.request('GET', `/feedlog/${feed.id}?${query}`), 400, new RegExp(query.split('=')[0]));
  }
  await server.expect(400, 'GET', '/feedlog/one');
});

test('"already published?" is exactly [] for a new name, per feed, with a plus sent either way', async () => {
  const other = await createFeed(server);
  const ask = async (id, name) => (await server.expect(200, 'GET', `/feedlog/${id}?type=pub&filename=${name}`)).text;
  await other.publish('A+0200.xml');
  for (const name of ['A+0200.xml', 'A%2B0200.xml'])
    assert.match(await ask(other.id, name), /"fileName":"A\+0200.xml"/);
  assert.deepEqual(
    [await ask(other.id, 'A'), await ask(feed.id, 'A+0200.xml'), await ask(999, 'a')],
    ['[]', '[]', '[]'],
  );
});

test('retractions are logged, and a missing content type is left out', async () => {
  const other = await createFeed(server);
  await other.publish('a');
  await other.retract('a');
  assert.deepEqual(await other.log('fields=method:contentType:contentLength'), [
    { method: 'PUT', contentLength: 7 },
    { method: 'DELETE' },
  ]);
});

test('a log of many pages comes whole and in order', async () => {
  const other = await createFeed(server);
  const ids = [];
  for (let round = 0; round < 12; round++)
    ids.push(...(await together(100, (index) => other.publish(`file-${index}`))));
  assert.deepEqual(
    (await other.log()).map((record) => record.publishId),
    ids.sort(),
  );
});

test('statistics count what was answered 204, as JSON or as a CSV that a spreadsheet will not run', async (t) => {
  const rows = await server.getJson(`/statistics/?feedid=${feed.id}|999`);
  const counts = rows.map((row) => [row.subid, row.files_published, row.files_delivered, row.delivered_length]);
  assert.deepEqual(counts, [
    [`${subscription.id}`, '1', '1', '4'],
    [`${refusing.id}`, '1', '0', '0'],
  ]);
  assert.equal(rows[0].subscriber_url, subscriber.url);
  assert.ok(Number(rows[0].publish_time) <= Number(rows[0].delivery_time));
  assert.equal((await server.getJson(`/statistics?FEEDID=${feed.id}&subid=${refusing.id}&time=5`)).length, 1);
  assert.equal((await server.getJson(`/statistics?feedid=${feed.id}&start_time=1&end_time=2`))[0].files_published, '0');
  await server.expect(400, 'GET', '/statistics');

  const formula = await createFeed(server, { name: '=1+1,"x"', groupid: 77 });
  await formula.subscribe((await startSubscriber(t)).url);
  const [head, row] = (await server.expect(200, 'GET', '/statistics?groupid=77&output_type=csv')).text.split(/\r?\n/);
  assert.match(head, /FEEDNAME,FEEDID,/);
  assert.ok(row.startsWith(`"'=1+1,""x""",`), row);
});

test('records are pruned by age', async () => {
  await server.restart({ 'feed-log-max-age': '1ms' });
  await eventually(async () => (await types('')) === '');
});
