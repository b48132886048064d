import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { startPostgres } from '../support/engines.js';
import { createApiKey, createTopic, signedBy } from '../support/message-router.js';
import { startOneNats } from '../support/nats.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { eventually, times, together } from '../support/waiting.js';

const [postgres, nats] = await Promise.all([startPostgres(file), startOneNats(file)]);
const storage = await newStorage(file, { postgres: postgres.url, nats: nats.url });
const server = await startServer(file, storage);

const startOf = async (topic) => (await server.getJson(`${topic.path}/retention`)).startOffset;
const limit = (topic, json) => server.expect(200, 'PUT', `${topic.path}/retention`, { json });

async function publishEach(topic, events) {
  for (const event of events) await topic.publish([event]);
}

async function withStreamOf(topic, work) {
  const { id } = await server.withDatabase((db) => db('topics').where('name', topic.name).first());
  return withStreams(storage, ({ manager, names }) =>
    work(
      manager.streams,
      names.find((name) => name.endsWith(`_topic_${id}`)),
    ),
  );
}

const messagesOf = (topic) => withStreamOf(topic, async (streams, name) => (await streams.info(name)).state.messages);

async function loseStore() {
  await nats.loseStore();
  await eventually(async () => (await createTopic(server)).publish(['NATS is back']));
}

test('after the store is lost, publishes go on at once, polls name the lost offsets, and one command skips them', async (t) => {
  const trimmed = await createTopic(server, {}, 'trimmed');
  await publishEach(trimmed, times(20, String));
  await limit(trimmed, { maxBytes: 1 });
  await eventually(async () => (await messagesOf(trimmed)) === 1);
  await limit(trimmed, {});
  await trimmed.publish(['lost too']);
  const owned = await createTopic(server, { headers: signedBy(await createApiKey(server)) }, 'owned');
  await owned.publish(['a', 'b']);
  await owned.lease('group', { from: 'start', limit: 1, ackTimeout: 1 });
  await loseStore();

  await together(3, () => trimmed.publish(['new']));
  const refusal = /trimmed at offsets 19 to 20\. .* trunkline topic skip-lost trimmed/;
  assertStatus(await trimmed.poll('group', { from: 'start' }), 503, refusal);
  assertStatus(await owned.poll('group'), 503, /offsets 0 to 1\./);
  const tail = await trimmed.tail(t, 'from=start');
  await tail.ended;
  assert.match(tail.text, refusal);
  assert.match(await server.output(['topic', 'lost', 'trimmed']), /trimmed +19 +20\nJetStream has lost 2 events/);
  assertStatus(await server.request('POST', `${trimmed.path}/lost-events/skip`), 401);
  assertStatus(await trimmed.poll('group'), 503);

  assert.deepEqual(await server.output(['topic', 'skip-lost', '--json']), [
    { topic: 'trimmed', startOffset: 19, endOffset: 21 },
    { topic: 'owned', startOffset: 0, endOffset: 2 },
  ]);
  assert.deepEqual(
    await trimmed.consume('group', { meta: true }),
    times(3, (n) => ({ offset: 21 + n, message: 'new' })),
  );
  assert.deepEqual(await owned.consume('group'), []);
  assert.equal((await owned.group('group')).lag, 0);
  assert.match(await server.output(['topic', 'lost']), /No events are lost/);
  const { text } = await server.expect(200, 'GET', '/metrics');
  assert.match(text, /^trunkline_lost_events_skipped_total 4$/m);
  assert.match(text, /^trunkline_lost_event_reads_total 4$/m);
  assert.ok(server.logs.some(({ msg, topic }) => msg === 'JetStream has lost events' && topic === 'trimmed'));
});

test('events between and before lost ones are all consumed, and the log keeps its end', async () => {
  const topic = await createTopic(server);
  await publishEach(topic, ['a', 'b', 'c', 'd', 'e']);
  await withStreamOf(topic, (streams, name) => Promise.all([2, 3, 5].map((seq) => streams.deleteMessage(name, seq))));
  assertStatus(await topic.poll('group', { from: 'start' }), 503, /offsets 1 to 2\./);
  const { json } = await server.expect(200, 'POST', `${topic.path}/lost-events/skip`, { auth: ADMIN });
  assert.deepEqual(json.lost, [
    { startOffset: 1, endOffset: 3 },
    { startOffset: 4, endOffset: 5 },
  ]);
  assert.deepEqual(await topic.consume('group'), ['a', 'd']);
  await eventually(async () => (await topic.group('group')).lag === 0);
  await topic.publish(['f']);
  assert.deepEqual(await topic.consume('group', { meta: true }), [{ offset: 5, message: 'f' }]);
  assert.deepEqual(await topic.readAll({ limit: 1 }), ['a', 'd', 'f']);
});

test('a loss of more chunks than one search takes is skipped as one range, and its rows go', async () => {
  const topic = await createTopic(server);
  // Appends with an idempotency key do not share a chunk.
  await together(300, async (n) =>
    assertStatus(await topic.post('text/plain', 'x', { headers: { 'Idempotency-Key': n } }), 200),
  );
  await withStreamOf(topic, (streams, name) => streams.delete(name));
  assertStatus(await topic.poll('group', { from: 'start' }), 503, /offsets 0 to 255, and perhaps later ones/);
  assert.match(await server.output(['topic', 'skip-lost', topic.name]), / 0 +299\nSkipped 300 events/);
  await eventually(async () => (await startOf(topic)) === 300);
});

test('retention of lost chunks purges none of the messages that have their sequences now', async () => {
  const topic = await createTopic(server);
  await publishEach(topic, times(5, String));
  await loseStore();
  await publishEach(topic, ['x'.repeat(100), 'y'.repeat(100)]);
  await limit(topic, { maxBytes: 204 });
  await eventually(async () => (await startOf(topic)) === 5);
  await limit(topic, {});
  await topic.publish(['z']);
  assert.deepEqual(await topic.readAll(), ['x'.repeat(100), 'y'.repeat(100), 'z']);
});
