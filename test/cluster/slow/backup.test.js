import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import * as file from 'node:test';
import { test } from 'node:test';
import { beginBackup, takeBackup } from '../../support/backups.js';
import { FAST_RETRIES, feedWithSubscriber } from '../../support/data-router.js';
import { startPostgres } from '../../support/engines.js';
import { createTopic } from '../../support/message-router.js';
import { startOneNats } from '../../support/nats.js';
import { startServer } from '../../support/server.js';
import { newStorage, storedBodies } from '../../support/tiers.js';
import { eventually, together } from '../../support/waiting.js';

const postgres = await startPostgres(file);

const peakBytesOf = ({ process: { child } }) =>
  1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]);

test('a node that freezes during a backup does not hold removals for ever', async (t) => {
  const storage = { ...(await newStorage(t, { postgres: postgres.url })), ...FAST_RETRIES };
  const survivor = await startServer(t, storage);
  const { feed, subscriber, subscription } = await feedWithSubscriber(t, survivor, { answer: 503 });
  await feed.publish('large', randomBytes(30_000_000));
  await subscriber.waitForRequests(1);
  const frozen = await startServer(t, storage);
  await beginBackup(frozen);
  frozen.process.child.kill('SIGSTOP');
  try {
    subscriber.answer = 204;
    await subscription.drained();
    await eventually(async () => (await storedBodies(storage)).length === 0, 60_000);
    await takeBackup(t, survivor);
  } finally {
    await frozen.kill();
  }
});

test("a backup's memory does not follow the rows, the events or the bodies", async (t) => {
  const storage = await newStorage(t, { postgres: postgres.url, nats: (await startOneNats(t)).url });
  const node = await startServer(t, { ...storage, 'delivery-retry-initial': '1h' });
  const { feed, subscription } = await feedWithSubscriber(t, node, { answer: 503 });
  const topic = await createTopic(node);
  const small = randomBytes(60_000);
  const large = randomBytes(10_000_000);
  const events = Array(1000).fill(randomBytes(5000).toString('hex'));
  for (let round = 0; round < 30; round++) {
    await together(165, () => feed.publish('same-name', small));
    await feed.publish('same-name', large);
    await topic.publish(events);
  }
  await subscription.waitForLog('type=del');
  await node.restart();

  const before = peakBytesOf(node);
  const { size } = statSync((await takeBackup(t, node)).archive);
  const growth = peakBytesOf(node) - before;
  t.diagnostic(`${size} bytes of backup raised the peak of memory by ${growth} bytes`);
  assert.ok(size > 850_000_000);
  assert.ok(growth < 200_000_000, `it grew by ${growth} bytes`);
});
