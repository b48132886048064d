// That healthy parties also keep their rate is measured by the benchmark `neighbours`.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { neverRead, stallUpload, startBadSubscribers } from '../support/bad-parties.js';
import { createFeed, feedWithSubscriber } from '../support/data-router.js';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { eventually, times, together } from '../support/waiting.js';

test('every attempt at a misbehaving subscriber comes to an end, and its file is kept', async (t) => {
  const server = await startServer(t, { 'delivery-timeout': '500ms', 'delivery-retry-initial': '1h' });
  const urls = await startBadSubscribers(t);
  for (const size of [1000, 12_000_000]) {
    const feed = await createFeed(server);
    const subscriptions = await Promise.all([...urls].map(async ([name, url]) => [name, await feed.subscribe(url)]));
    await feed.publish('file', randomBytes(size));
    for (const [name, subscription] of subscriptions) {
      const [{ statusCode }] = await subscription
        .waitForLog('type=del')
        .catch(() => assert.fail(`One that ${name} holds ${size} bytes for ever.`));
      assert.ok([-1, 500].includes(statusCode), name);
      assert.equal(await server.countRows('deliveries', { subscription_id: subscription.id }), 1);
    }
  }
});

test('healthy parties get everything while the others hold on to all that they can', async (t) => {
  const server = await startServer(t, { 'delivery-timeout': '1h', 'idle-timeout': '1h', 'drain-timeout': '100ms' });
  const { feed, subscriber } = await feedWithSubscriber(t, server);
  for (const url of (await startBadSubscribers(t)).values()) await feed.subscribe(url);
  const topic = await createTopic(server);
  const events = times(12_000, (n) => `${n} ${'x'.repeat(1000)}`);
  await topic.publish(events);
  const uploads = await together(20, () => stallUpload(t, server, feed));
  await together(20, (n) => neverRead(t, server, `/events/${topic.name}/deaf-${n}/m?from=start&limit=9000`));
  await together(20, () => neverRead(t, server, `${topic.path}/tail?from=start`));
  await eventually(async () => (await server.storedBodies()).length === uploads.length);

  await together(8, async (worker) => {
    for (let n = 0; n < 12; n++) await feed.publish(`${worker}-${n}`, randomBytes(n % 4 === 0 ? 100_000 : 100));
  });
  assert.equal(new Set((await subscriber.waitForAccepted(96)).map(({ name }) => name)).size, 96);
  assert.ok((await topic.readAll()).join() === events.join());

  for (const { socket } of uploads) socket.resetAndDestroy();
  await eventually(async () => (await server.storedBodies()).length === 24);
  assert.deepEqual(await feed.log('filename=stalled&type=pub'), []);
});

test('a consumer that never reads is cut off, and its events go to the group again', async (t) => {
  const server = await startServer(t, { 'idle-timeout': '2s' });
  const topic = await createTopic(server);
  await topic.publish(times(8, () => 'x'.repeat(1_000_000)));
  await neverRead(t, server, `/events/${topic.name}/group/deaf?from=start`);
  await eventually(async () => (await topic.group('group')).leased > 0);
  assert.equal((await topic.consume('group', { timeout: 60_000 })).length, 8);
});
