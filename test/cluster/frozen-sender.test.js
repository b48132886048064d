import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onEnd } from '../support/cleanup.js';
import { createFeed, PUBLISHER } from '../support/data-router.js';
import { startPostgres } from '../support/engines.js';
import { serve } from '../support/http.js';
import { startServer } from '../support/server.js';
import { newStorage } from '../support/tiers.js';
import { eventually, gate } from '../support/waiting.js';

test('a node that wakes from a freeze does not send a file after its retraction', async (t) => {
  const storage = await newStorage(t, { postgres: (await startPostgres(t)).url });
  const frozen = await startServer(t, storage);
  const { child } = frozen.process;
  onEnd(t, () => child.kill('SIGCONT'));

  // The node is frozen while it waits for the 100, after it has sent a head and before it has sent the body.
  const [completed, staleRequest] = [[], gate()];
  const handle = (req, res) =>
    req.resume().on('end', () => {
      completed.push(req.method);
      res.writeHead(204).end();
    });
  const subscriber = await serve(t, handle);
  let isFrozen = false;
  subscriber.server.on('checkContinue', (req, res) => {
    if (!isFrozen) {
      isFrozen = child.kill('SIGSTOP');
      res.on('close', staleRequest.open);
    }
    res.writeContinue();
    handle(req, res);
  });
  const feed = await createFeed(frozen);
  await feed.subscribe(subscriber.url, { delivery: { use100: true } });
  // Its answer may never come, but a delivery shows that the file is stored.
  frozen.request('PUT', `/publish/${feed.id}/report`, { auth: PUBLISHER, body: 'content' }).catch(() => undefined);
  await eventually(() => isFrozen);

  // Only now, so that it cannot have taken the lease first.
  feed.server = await startServer(t, storage);
  await feed.retract('report');
  await eventually(() => completed.includes('DELETE'), 60_000);
  child.kill('SIGCONT');
  await staleRequest.opened;
  assert.deepEqual(completed, ['PUT', 'DELETE']);
});
