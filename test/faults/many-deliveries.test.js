import assert from 'node:assert/strict';
import { test } from 'node:test';
import { peakMemoryOf } from '../bench/measuring.js';
import { createFeed, feedWithSubscriber } from '../support/data-router.js';
import { CLOSED_URL, serve } from '../support/http.js';
import { editFeed, feedThatKeeps, publishMany, subscribe } from '../support/operating.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually, times, together } from '../support/waiting.js';
import { isLong } from './size.js';

const BACKFILL = isLong ? 100_000 : 3000;
const SUBSCRIPTIONS = isLong ? 2000 : 1000;

test(`a backfill of ${BACKFILL} files runs in a heap of 96 MB, and the files leave the disk afterwards`, async (t) => {
  const server = await startServer(t, {}, { NODE_OPTIONS: '--max-old-space-size=96' });
  const feed = await feedThatKeeps(server);
  await publishMany(
    feed,
    times(BACKFILL, (index) => `file-${index % (BACKFILL / 2)}`),
    Buffer.alloc(4096),
  );
  await server.restart();

  const arrived = new Set();
  let requests = 0;
  const { url } = await serve(t, (req, res) => {
    requests++;
    arrived.add(req.headers['x-dmaap-dr-publish-id']);
    req.resume().on('end', () => res.writeHead(204).end());
  });
  const subscription = await subscribe(feed, url, { from: 'start' });
  await eventually(() => arrived.size === BACKFILL, 900_000);
  await subscription.drained();
  assert.equal(requests, BACKFILL);
  const peakMb = peakMemoryOf(server);
  t.diagnostic(`at most ${Math.round(peakMb)} MB resident`);
  assert.ok(peakMb < 300);

  await editFeed(feed, { keep: { maxAgeMs: 1 } });
  await eventually(async () => (await server.countRows('files')) === 0, 300_000);
});

test(`a publish is not queued behind a burst of files to ${SUBSCRIPTIONS} subscriptions`, async (t) => {
  const server = await startServer(t, { 'delivery-retry-initial': '1h', 'drain-timeout': '100ms' });
  const [wide, quiet] = [await createFeed(server), await feedWithSubscriber(t, server)];
  const delivery = { url: CLOSED_URL, user: '', password: '' };
  const json = {
    feeds: [{ feedid: 100, name: 'wide', version: 'v1', authorization: wide.shown.authorization }],
    subscriptions: times(SUBSCRIPTIONS, (index) => ({ subid: 100 + index, feedid: 100, delivery })),
  };
  await server.expect(200, 'POST', '/api/v1/import', { auth: ADMIN, json });
  wide.id = 100;

  let stored = 0;
  const burst = together(100, (index) => wide.publish(`file-${index}`, 'x').then(() => stored++));
  await eventually(() => stored >= 5);
  await quiet.feed.publish('a');
  const storedBefore = stored;
  await quiet.subscriber.waitForFile('a');
  await burst;
  assert.ok(storedBefore < 60, `it waited for ${storedBefore} of the 100`);
});
