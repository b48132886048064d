import assert from 'node:assert/strict';
import { hash, randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { FAST_RETRIES, feedWithSubscriber } from '../support/data-router.js';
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
    await server.kill();
    await server.start();
  }
}

test('every acknowledged file is delivered intact, and every acknowledged event is readable, after SIGKILL under load', async (t) => {
  const server = await startServer(t, FAST_RETRIES);
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
  const topic = await createTopic(server);
  const [files, events] = [new Map(), []];
  let running = true;
  const load = together(12, async (worker) => {
    for (let n = 0; running && n < 5000; n++) {
      const name = `${worker}-${n}`;
      if (worker % 2 === 0) {
        const body = randomBytes(n % 5 === 0 ? 200_000 : 2000);
        const publishId = await unlessAway(feed.publish(name, body));
        if (publishId) files.set(publishId, hash('sha256', body));
      } else if (await unlessAway(topic.publish([`${name} a`, `${name} b`]))) events.push(`${name} a`, `${name} b`);
    }
  });
  await crashAt(server, () => files.size, [100, 200, 300]).finally(() => (running = false));
  await load;
  await subscription.drained();

  const delivered = new Map(subscriber.accepted.map(({ publishId, body }) => [publishId, hash('sha256', body)]));
  assert.deepEqual(
    [...files].filter(([publishId, digest]) => delivered.get(publishId) !== digest),
    [],
  );
  const stored = new Set(await topic.readAll());
  assert.ok(events.length > 0);
  assert.deepEqual(
    events.filter((event) => !stored.has(event)),
    [],
  );
  assert.deepEqual(
    [...stored].filter((event) => !stored.has(event.replace('a', 'b'))),
    [],
    'a request was stored in part',
  );
});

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
