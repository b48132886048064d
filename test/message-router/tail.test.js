import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { eventually, times } from '../support/waiting.js';

const server = await startServer(file);

test('a tail follows new events, and a message cannot pass for another event', async (t) => {
  const topic = await createTopic(server);
  await topic.publish(['before']);
  const tail = await topic.tail(t);
  await topic.post('application/xml', 'a\n\nid: 9\rdata: b');
  await eventually(() => tail.events.length > 0);
  assert.deepEqual(tail.events, [{ id: 1, data: 'a\n\nid: 9\ndata: b' }]);
  assert.deepEqual(await server.getJson(`${topic.path}/groups`), []);
});

test('a tail resumes after Last-Event-ID, and filters', async (t) => {
  const topic = await createTopic(server);
  await topic.publish(times(6, (n) => ({ n, odd: n % 2 })));
  const tail = await topic.tail(t, 'from=start&limit=2&filter={"class":"Equals","odd":1}', { 'Last-Event-ID': '1' });
  await tail.ended;
  assert.deepEqual(
    tail.events.map(({ id }) => id),
    [3, 5],
  );
});

test('a reader that pauses is not read ahead for', async (t) => {
  const topic = await createTopic(server);
  for (let round = 0; round < 8; round++) await topic.publish(times(100, () => 'x'.repeat(80_000)));
  const tail = await topic.tail(t, 'from=start');
  tail.stream.pause();
  // What retention removes now was never read for it, and so is missing from its stream.
  await server.expect(200, 'PUT', `${topic.path}/retention`, { json: { maxBytes: 1_000_000 } });
  await eventually(async () => (await server.getJson(`${topic.path}/retention`)).startOffset > 700);
  tail.stream.resume();
  await eventually(() => tail.text.includes('id: 799\n'));
  assert.ok(tail.events.length < 400, `${tail.events.length} events were buffered`);
});

test('a tail ends when its topic is deleted', async (t) => {
  const topic = await createTopic(server);
  const tail = await topic.tail(t);
  await server.expect(200, 'DELETE', topic.path);
  await tail.ended;
  assert.equal(tail.stream.complete, true);
});
