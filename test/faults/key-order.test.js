import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { eventually, times, together } from '../support/waiting.js';

/** Resolves to nothing if the server was away. Any reply still has to be the right one. */
async function unlessAway(request) {
  try {
    return await request;
  } catch (error) {
    if (!/^E(CONN|PIPE)/.test(error.code)) throw error;
    await delay(20);
    return undefined;
  }
}

async function crashAt(server, progress, marks) {
  for (const mark of marks) {
    await eventually(() => progress() >= mark, 120_000);
    await server.crash();
  }
}

test('with ack=manual, a SIGKILL loses no event and keeps each key in order across members', async (t) => {
  const [KEYS, EVENTS_PER_KEY] = [6, 120];
  const server = await startServer(t);
  const topic = await createTopic(server);
  await topic.consume('group');

  const publishers = together(KEYS, async (key) => {
    for (let n = 0; n < EVENTS_PER_KEY; n++) {
      const options = { query: `partitionKey=${key}`, headers: { 'Idempotency-Key': `${key} ${n}` } };
      await eventually(
        async () => (await unlessAway(topic.post('text/plain', `${key} ${n}`, options)))?.status === 200,
        120_000,
      );
    }
  });
  const seen = times(KEYS, () => []);
  const acknowledged = new Set();
  const seenAfterAcknowledged = [];
  const progress = () => seen.reduce((sum, numbers) => sum + new Set(numbers).size, 0);
  let running = true;
  const members = together(4, async (member) => {
    for (let poll = 1; running; poll++) {
      const acknowledgedBefore = new Set(acknowledged);
      const lease = await unlessAway(topic.lease('group', { member, limit: 5, timeout: 100, ackTimeout: 1500 }));
      // Now and then a member dies before it has done anything with a batch.
      if (!lease?.events.length || (member === 0 && poll % 15 === 0)) continue;
      seenAfterAcknowledged.push(...lease.events.filter((event) => acknowledgedBefore.has(event)));
      for (const [key, n] of lease.events.map((event) => event.split(' ').map(Number))) seen[key].push(n);
      if ((await unlessAway(lease.settle('ack')))?.status === 204)
        for (const event of lease.events) acknowledged.add(event);
    }
  });
  try {
    await crashAt(server, progress, [150, 400]);
    await publishers;
    await eventually(async () => (await topic.group('group')).lag === 0, 120_000);
  } finally {
    running = false;
  }
  await members;

  for (const numbers of seen) assert.deepEqual([...new Set(numbers)], times(EVENTS_PER_KEY, Number));
  assert.deepEqual(seenAfterAcknowledged, []);
  assert.equal((await topic.readAll()).length, KEYS * EVENTS_PER_KEY);
});
