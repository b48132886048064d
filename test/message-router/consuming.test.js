import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { rawConnection } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { eventually, times, together } from '../support/waiting.js';

const server = await startServer(file);

async function topicWithGroup(...events) {
  const topic = await createTopic(server);
  await topic.consume('group');
  if (events.length > 0) await topic.publish(events);
  return topic;
}

test('an unknown topic gives the exact body that clients compare, and is not created', async () => {
  const { text } = await server.expect(404, 'GET', '/events/myTopic/g/c');
  assert.equal(
    text,
    '{"mrstatus":3001,"helpURL":"http://onap.readthedocs.io","message":"No such topic exists.-[myTopic]","status":404}',
  );
  assert.deepEqual(await server.getJson('/topics'), { topics: [] });
  for (const path of ['/events/a', '/events/a/b/'])
    assert.equal((await server.expect(404, 'GET', path)).json.mrstatus, 5008);
  assert.equal((await server.expect(404, 'GET', '/topics/a/nowhere')).json.mrstatus, 3001);
  assert.equal((await server.expect(405, 'PUT', '/events/a')).json.mrstatus, 3003);
});

test('a new group starts at the end, and every group gets every later event once', async () => {
  const topic = await createTopic(server);
  await topic.publish(['early']);
  const { text, headers } = await topic.poll('first');
  assert.deepEqual([text, headers.pragma, headers['x-lease-id']], ['[]', 'no-cache', undefined]);
  await topic.consume('second');
  await topic.publish([{ a: 1 }]);
  for (const group of ['first', 'second']) {
    assert.equal((await topic.poll(group)).text, '["{\\"a\\":1}"]');
    assert.deepEqual(await topic.consume(group), []);
  }
});

test('a waiting poll is answered by the publish, and an idle one by its time-out', async () => {
  const topic = await createTopic(server);
  const { reply } = await topic.startWaiting('group', { timeout: 600_000 });
  await topic.publish(['a']);
  assert.deepEqual((await reply).json, ['a']);
  assert.deepEqual(await topic.consume('group', { timeout: 20 }), []);
  assertStatus(await topic.poll('group', { timeout: 600_001 }), 400, /--max-poll-wait/);
});

test('limit leaves the rest for the next poll, and odd values mean the default', async () => {
  const topic = await topicWithGroup(...times(4096 * 3 + 3, String));
  assert.deepEqual(await topic.consume('group', { limit: 2 }), ['0', '1']);
  for (const limit of [0, -1, 'many'])
    assert.equal((await topic.consume('group', { limit, timeout: 'soon' })).length, 4096);
  assert.deepEqual(await topic.consume('group', { limit: 100_000 }), ['12290']);
});

test('meta and pretty follow the query, and else the settings', async (t) => {
  const topic = await topicWithGroup('a', 'b', 'c');
  assert.deepEqual(await topic.consume('group', { meta: 'checked', limit: 1 }), [{ offset: 0, message: 'a' }]);
  assert.equal((await topic.poll('group', { pretty: 'Y' })).text, '["b"\n,"c"\n]');

  const wrapping = await createTopic(await startServer(t, { 'consume-meta': true }));
  await wrapping.publish(['a']);
  assert.deepEqual(await wrapping.readAll(), [{ offset: 0, message: 'a' }]);
  assert.deepEqual(await wrapping.readAll({ meta: 'no' }), ['a']);
});

test('members share the work, each event going to exactly one', async () => {
  const topic = await topicWithGroup();
  const received = [];
  const members = together(6, async (index) => {
    while (received.length < 600)
      received.push(...(await topic.consume('group', { member: index % 3, limit: 7, timeout: 200 })));
  });
  await together(60, (batch) =>
    topic.publish(
      times(10, (index) => String(batch * 10 + index)),
      batch % 4,
    ),
  );
  await members;
  assert.deepEqual(
    received.map(Number).sort((a, b) => a - b),
    times(600, Number),
  );
});

test('a poll whose client has left takes nothing', async () => {
  const topic = await createTopic(server);
  const leaving = new AbortController();
  const { reply } = await topic.startWaiting('group', { signal: leaving.signal });
  leaving.abort();
  await assert.rejects(reply);
  await topic.group('group');
  await topic.publish(['a']);
  assert.deepEqual(await topic.consume('group', { timeout: 20_000 }), ['a']);
});

test('a reply is bounded in bytes, and one that cannot be written leaves its events', async (t) => {
  // Escaped, each of these takes six times its size, which is more than the socket buffers hold.
  const topic = await topicWithGroup(...times(5, (index) => `${index}${'\x01'.repeat(3_000_000)}`));
  const { socket } = await rawConnection(t, server.url);
  socket.pause().write(`GET /events/${topic.name}/group/stuck HTTP/1.1\r\nHost: x\r\n\r\n`);
  await eventually(async () => (await topic.group('group')).leased === 2);
  socket.resetAndDestroy();
  await eventually(async () => (await topic.group('group')).leased === 0);
  assert.deepEqual(
    (await topic.consume('group')).map((event) => event[0]),
    ['0', '1'],
  );
});

test('a filter passes over what does not match for good, without ending the wait or counting to the limit', async () => {
  const topic = await createTopic(server);
  const filter = { class: 'Equals', field: 'state', value: 'down' };
  const { reply } = await topic.startWaiting('group', { filter, limit: 2 });
  await topic.publish(['not JSON', '{"state":"up"}']);
  await topic.publish(['{"state":"down"}', '[]', '{ "state": "down", "n": 2 }', '{"state":"last"}']);
  assert.deepEqual((await reply).json, ['{"state":"down"}', '{ "state": "down", "n": 2 }']);
  assert.deepEqual(await topic.consume('group', { filter: '' }), ['{"state":"last"}']);
});

test('a filter may come with bare braces and quotes, and a bad one consumes nothing', async () => {
  const topic = await topicWithGroup('{"foo":"abc"}');
  const { json } = assertStatus(await topic.poll('group', { filter: { class: 'Equals', field: 'a' } }), 400);
  assert.deepEqual([json.mrstatus, json.message], [5005, 'Bad filter: member value of class Equals is missing.']);
  assert.deepEqual(await server.getJson(`/events/${topic.name}/group/c?filter={"class":"Equals","foo":"abc"}`), [
    '{"foo":"abc"}',
  ]);
});

test('other requests are answered while a filter goes through a long backlog or a large event', async () => {
  const topic = await topicWithGroup();
  for (let round = 0; round < 3; round++) await topic.publish(times(100_000, (n) => ({ n })));
  await topic.publish([{ n: `${'a'.repeat(200_000)}!` }]);
  let scanned = false;
  const filter = { class: 'RegEx', field: 'n', value: '(a+)+!' };
  const scan = topic.consume('group', { filter, timeout: 120_000 }).finally(() => (scanned = true));
  let answeredMeanwhile = 0;
  for (; !scanned; answeredMeanwhile++) await server.expect(200, 'GET', '/healthz');
  assert.equal((await scan).length, 1);
  assert.ok(answeredMeanwhile > 10, `only ${answeredMeanwhile} requests were answered`);
});

test('too many waiting polls, or too many empty ones, get 429', async (t) => {
  const topic = await createTopic(await startServer(t, { 'max-waiting-polls': 1, 'max-empty-polls': 1 }));
  const { reply } = await topic.startWaiting('waiting');
  assert.equal(assertStatus(await topic.poll('other', { timeout: 1 }), 429).json.mrstatus, 5012);
  await topic.publish(['a']);
  await reply;
  for (let poll = 0; poll < 5; poll++) await topic.consume('busy');
  assertStatus(await topic.poll('busy'), 429, /empty polls/);
  await topic.consume('busy', { member: 'another' });
});

test('a position survives a restart', async () => {
  const topic = await topicWithGroup('a', 'b');
  await topic.consume('group', { limit: 1 });
  await server.restart();
  assert.deepEqual(await topic.consume('group'), ['b']);
});

test('what is read ahead of a backlog follows a move of the group, and a publish that came meanwhile', async () => {
  // Each is stored by itself, so that a poll leaves the later ones unread.
  const topic = await topicWithGroup();
  for (const event of ['a', 'b', 'c', 'd']) await topic.publish([event]);
  const next = () => topic.consume('group', { limit: 3 });
  assert.deepEqual(await next(), ['a', 'b', 'c']);
  await server.expect(200, 'PUT', `${topic.path}/groups/group/position`, { json: { offset: 0 } });
  assert.deepEqual(await next(), ['a', 'b', 'c']);
  await topic.publish(['e']);
  assert.deepEqual(await next(), ['d', 'e']);
});
