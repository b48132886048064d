import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { eventBytesOnDisk } from '../support/tiers.js';
import { eventually, times } from '../support/waiting.js';

const retentionOf = (topic) => topic.server.getJson(`${topic.path}/retention`);
const limit = (topic, json) => topic.server.expect(200, 'PUT', `${topic.path}/retention`, { json });

test("events go by their topic's age limit, and offsets carry on", async (t) => {
  const server = await startServer(t);
  const [brief, lasting] = [await createTopic(server), await createTopic(server)];
  for (const topic of [brief, lasting]) await topic.publish(['a', 'b']);
  await brief.lease('group', { from: 'start', limit: 1, ackTimeout: 1 });
  await limit(brief, { maxAgeMs: 1 });
  await eventually(async () => (await retentionOf(brief)).bytes === 0);
  await limit(brief, {});
  assert.deepEqual(await retentionOf(brief), { maxAgeMs: 604_800_000, startOffset: 2, endOffset: 2, bytes: 0 });
  await brief.publish(['c']);
  assert.deepEqual(await brief.consume('group', { meta: true }), [{ offset: 2, message: 'c' }]);
  assert.deepEqual(await lasting.readAll(), ['a', 'b']);
});

test('a size limit keeps the newest events, and the disk gets the room back', async (t) => {
  const server = await startServer(t);
  const topic = await createTopic(server);
  for (let round = 0; round < 4; round++)
    await topic.publish(times(1000, (n) => `${round * 1000 + n} `.padEnd(10_000)));
  assert.ok((await eventBytesOnDisk(server.options)) > 25_000_000);
  await limit(topic, { maxBytes: 1_000_000 });
  await eventually(async () => (await retentionOf(topic)).bytes <= 1_000_000);
  const kept = (await topic.readAll()).map(Number);
  assert.ok(kept.length > 80);
  assert.deepEqual(
    kept,
    times(kept.length, (n) => 4000 - kept.length + n),
  );
  await eventually(async () => (await eventBytesOnDisk(server.options)) < 12_000_000);
});

test('an idle group is removed, and one that waits in a long poll is not', async (t) => {
  const topic = await createTopic(await startServer(t, { 'group-max-idle': '2s' }));
  const { reply } = await topic.startWaiting('waiting');
  await topic.consume('idle');
  const groupNames = async () => (await topic.server.getJson(`${topic.path}/groups`)).map(({ name }) => name);
  await eventually(async () => !(await groupNames()).includes('idle'));
  assert.deepEqual(await groupNames(), ['waiting']);
  await topic.publish(['a']);
  assert.deepEqual((await reply).json, ['a']);
});
