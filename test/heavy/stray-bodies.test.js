// The sweep for bodies that a crash has left must never take that of an upload in progress.
import assert from 'node:assert/strict';
import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { movableClock } from '../support/clock.js';
import { createFeed, PUBLISHER } from '../support/data-router.js';
import { startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually } from '../support/waiting.js';
import { onWorker, startWorkers } from '../support/workers.js';

const HOUR_MS = 3_600_000;

/** Like one that an earlier run of the server left. Returns a function that waits until the sweep has removed it. */
function addStrayBody(server, writtenAt = new Date()) {
  const path = join(server.options.data, 'spool', randomUUID());
  writeFileSync(path, 'stray');
  utimesSync(path, writtenAt, writtenAt);
  return () => eventually(() => !existsSync(path));
}

test('an upload survives a sweep after the clock was set back to before the start of the server', async (t) => {
  const clock = movableClock(t);
  clock.shift(HOUR_MS);
  const server = await startWorkers(t, {}, clock.env);
  clock.shift(0);
  const [feed, subscriber] = [await createFeed(server), await startSubscriber(t)];
  await feed.subscribe(subscriber.url);

  const body = randomBytes(400_000);
  const { request, response } = onWorker(t, server, 1).open('PUT', `/publish/${feed.id}/slow`, { auth: PUBLISHER });
  request.write(body.subarray(0, 200_000));
  await eventually(async () => (await server.storedBodies()).length === 1);
  const swept = addStrayBody(server);
  // Its replacement sweeps at once.
  await server.killWorker(2);
  await swept();

  request.end(body.subarray(200_000));
  assert.equal((await response).statusCode, 204);
  assert.ok((await subscriber.waitForFile('slow')).body.equals(body));
});

test("an earlier run's stray body is swept at the start, also if its time lies in the future", async (t) => {
  const server = await startServer(t);
  await server.stop();
  const swept = addStrayBody(server, new Date(Date.now() + HOUR_MS));
  await server.start();
  await swept();
});
