import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryDirectory } from '../../support/cleanup.js';
import { FAST_RETRIES, feedWithSubscriber } from '../../support/data-router.js';
import { startNats, startPostgres } from '../../support/engines.js';
import { createTopic } from '../../support/message-router.js';
import { assertStatus, startServer } from '../../support/server.js';
import { newStorage } from '../../support/tiers.js';
import { eventually } from '../../support/waiting.js';

const PATIENCE_MS = 90_000;

test('without a majority, or without any server, a node is unready, and afterwards nothing is lost', async (t) => {
  const [postgres, nats] = await Promise.all([startPostgres(t), startNats(t)]);
  const storage = await newStorage(t, { postgres: postgres.url, nats: nats.url });
  const node = await startServer(t, { ...storage, ...FAST_RETRIES });
  const readiness = (pattern) =>
    eventually(async () => pattern.test((await node.request('GET', '/readyz')).text), PATIENCE_MS);
  const becomesReady = () => eventually(async () => (await node.request('GET', '/readyz')).status === 200, PATIENCE_MS);
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, node, { answer: 503 });
  const topic = await createTopic(node);
  const body = randomBytes(1_200_000);
  await Promise.all([feed.publish('waiting', body), topic.publish(['before'])]);

  await Promise.all(nats.servers.slice(1).map((server) => server.stop()));
  const refused = await Promise.all([feed.send('PUT', 'refused', { body }), topic.post('text/plain', 'refused')]);
  for (const reply of refused) assertStatus(reply, 503);
  await readiness(/JetStream is failing/);
  await feed.publish('small', 'needs no NATS');
  await Promise.all(nats.servers.slice(1).map((server) => server.start()));
  await becomesReady();

  await Promise.all(nats.servers.map((server) => server.stop()));
  await readiness(/JetStream cannot be reached .*ECONNREFUSED/);
  // What cannot be read just now must not be taken for lost.
  const directory = temporaryDirectory(t);
  assert.equal((await node.command(['backup', join(directory, 'backup.tar')])).code, 1);
  assert.deepEqual(readdirSync(directory), []);
  await eventually(() => node.logs.some(({ msg, err }) => /backup/.test(msg) && /JetStream/.test(err.message)));
  await Promise.all(nats.servers.map((server) => server.start()));
  await becomesReady();
  await eventually(() => topic.publish(['after']), PATIENCE_MS);
  assert.deepEqual(await topic.readAll(), ['before', 'after']);
  subscriber.answer = 204;
  await subscription.drained();
  assert.deepEqual(subscriber.accepted.map(({ name }) => name).sort(), ['small', 'waiting']);
  assert.ok((await subscriber.waitForFile('waiting')).body.equals(body));
});
