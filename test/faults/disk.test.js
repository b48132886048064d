import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryDirectory } from '../support/cleanup.js';
import { FAST_RETRIES, feedWithSubscriber } from '../support/data-router.js';
import { createTopic } from '../support/message-router.js';
import { seededRandom } from '../support/random.js';
import { needs } from '../support/requirements.js';
import { startServer, TestServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';
import { SEED } from './size.js';

const needsNamespaces = needs('unshare, with user namespaces', spawnSync('unshare', ['-rm', 'true']).status === 0);
const needsLimits = needs('prlimit', spawnSync('prlimit').status === 0);

/** Publishes before, during and after the fault. Exactly what was acknowledged must come out. */
async function assertSurvives(t, server, { begin, end, status, cause }) {
  const { feed, subscriber } = await feedWithSubscriber(t, server, { answer: 503 });
  const [topic, random] = [await createTopic(server), seededRandom(SEED)];
  const [files, events] = [new Map(), []];
  const sendFile = (size) => async () => {
    const body = random.bytes(size);
    const reply = await feed.send('PUT', `file-${random.below(1e9)}`, { body });
    if (reply.status === 204) files.set(reply.headers['x-dmaap-dr-publish-id'], body);
    return reply;
  };
  async function sendEvent() {
    const event = random.bytes(20_000).toString('hex');
    const reply = await topic.post('text/plain', event);
    if (reply.status === 200) events.push(event);
    return reply;
  }
  const senders = [sendFile(3_000_000), sendFile(50_000), sendEvent];
  for (const send of senders) assert.ok((await send()).status < 300);

  await begin();
  for (const send of senders) {
    let reply;
    for (let tries = 0; tries < 1000 && !(reply?.status >= 300); tries++) reply = await send();
    // Message Router's clients know no 507.
    assert.equal(reply.status, send === sendEvent ? 503 : status);
    assert.match(reply.text, cause);
  }
  await server.expect(200, 'GET', '/healthz');
  await server.expect(200, 'GET', `/feedlog/${feed.id}`);
  await end();

  await eventually(() => server.expect(200, 'GET', '/readyz'));
  // Free room is measured once a second.
  for (const send of senders) await eventually(async () => (await send()).status < 300);
  subscriber.answer = 204;
  const arrived = await subscriber.waitForAccepted(files.size);
  assert.deepEqual(arrived.map(({ publishId }) => publishId).sort(), [...files.keys()].sort());
  assert.ok(arrived.every(({ publishId, body }) => body.equals(files.get(publishId))));
  assert.equal((await feed.log('type=pub')).length, files.size);
  assert.ok((await topic.readAll()).join() === events.join());
}

test(
  'a full disk refuses with its cause, loses nothing, and needs no restart once there is room',
  needsNamespaces,
  async (t) => {
    const mount = temporaryDirectory(t);
    const server = new TestServer(t, { data: join(mount, 'data'), ...FAST_RETRIES });
    server.launcher = ['unshare', '-rm', 'sh', '-c', 'mount -t tmpfs -o size=48m disk "$0" && exec "$@"', mount];
    await server.start();
    const disk = `/proc/${server.process.child.pid}/root${mount}`;
    await assertSurvives(t, server, {
      begin: () => assert.throws(() => writeFileSync(join(disk, 'ballast'), Buffer.alloc(2 ** 26)), { code: 'ENOSPC' }),
      end: () => rmSync(join(disk, 'ballast')),
      status: 507,
      cause: /The disk is full/,
    });
    await eventually(() => readdirSync(join(disk, 'data/spool')).length === 0);
  },
);

test('a write that fails half way refuses with 503, loses nothing, and needs no restart', needsLimits, async (t) => {
  const server = await startServer(t, FAST_RETRIES);
  const limitFileSize = (bytes) =>
    server.pids.forEach((pid) => execFileSync('prlimit', ['--pid', pid, `--fsize=${bytes}:`]));
  await assertSurvives(t, server, {
    begin: () => limitFileSize(2_000_001),
    end: () => limitFileSize('unlimited'),
    status: 503,
    cause: /Storage is unavailable/,
  });
  await eventually(async () => (await server.storedBodies()).length === 0);
});
