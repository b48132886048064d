// The server's peak resident memory while 200 readers are sent events of 4 MB. Release 0.1.0 took over 900 MB.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { peakMemoryOf } from '../bench/measuring.js';
import { createAuthority } from '../support/certificates.js';
import { createTopic } from '../support/message-router.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually, times, together } from '../support/waiting.js';

const READERS = 200;
const EVENT_BYTES = 4_000_000;
const MAX_MB = 450;
const PATIENCE_MS = 120_000;

const largeEvent = (size = EVENT_BYTES) => ({ padding: 'x'.repeat(size) });

/** Resolves to the reply once it begins. Nothing of it is read until `bytesIn` is called. */
function begin(caller, method, path, json) {
  const { request, response } = caller.open(method, path, { headers: { 'Content-Type': 'application/json' } });
  request.end(json && JSON.stringify(json));
  return response;
}

async function bytesIn(reply) {
  assert.equal(reply.statusCode, 200);
  let bytes = 0;
  await once(
    reply.on('data', (chunk) => (bytes += chunk.length)),
    'end',
  );
  return bytes;
}

async function assertEachGetsOneEvent(replies, size = EVENT_BYTES) {
  const sizes = await Promise.all(replies.map(async (reply) => bytesIn(await reply)));
  for (const bytes of sizes) assert.ok(bytes > size && bytes < size + 1000, `A reply had ${bytes} bytes.`);
}

async function gauge(server, name) {
  const { text } = await server.expect(200, 'GET', '/metrics', { headers: { Accept: 'text/plain' } });
  return Number(new RegExp(`^trunkline_${name} (\\d+)$`, 'm').exec(text)[1]);
}

async function assertBounded(t, server, maxMb = MAX_MB) {
  await eventually(async () => (await gauge(server, 'reply_bytes')) === 0);
  const peakMb = Math.round(peakMemoryOf(server));
  t.diagnostic(`peak ${peakMb} MB`);
  assert.ok(peakMb < maxMb, `The server took ${peakMb} MB.`);
}

const READS = {
  'waiting polls': (topic, n) => ['GET', `/events/${topic.name}/group-${n}/member?timeout=${PATIENCE_MS}`],
  'waiting polls of /api/v1': (topic, n) => [
    'POST',
    `/api/v1${topic.path}/groups/group-${n}/poll`,
    { waitMs: PATIENCE_MS },
  ],
  'polls with timeout=0': (topic, n) => ['GET', `/events/${topic.name}/group-${n}/member?timeout=0&from=start`],
  tails: (topic) => ['GET', `${topic.path}/tail?limit=1`],
};

async function readOneEvent(server, caller, kind) {
  const topic = await createTopic(caller);
  if (kind.includes('timeout=0')) await topic.publish([largeEvent()]);
  const replies = times(READERS, (n) => begin(caller, ...READS[kind](topic, n)));
  if (kind === 'tails') await Promise.all(replies);
  if (kind.startsWith('waiting')) await eventually(async () => (await server.countRows('consumer_groups')) === READERS);
  if (!kind.includes('timeout=0')) await topic.publish([largeEvent()]);
  // Every reply has begun before any is read.
  await Promise.all(replies);
  await assertEachGetsOneEvent(replies);
}

for (const kind of Object.keys(READS)) {
  test(`one large event for ${READERS} ${kind}`, async (t) => {
    const server = await startServer(t);
    const root = server.as({ auth: ADMIN });
    await root.getJson('/api/v1/me');
    await readOneEvent(server, root, kind);
    await assertBounded(t, server);
  });
}

test(`one large event for ${READERS} waiting polls over TLS`, async (t) => {
  const authority = createAuthority(t);
  const { certFile, keyFile } = authority.issue();
  const server = await startServer(t, { 'tls-port': 0, 'tls-only': true, 'tls-cert': certFile, 'tls-key': keyFile });
  const caller = server.as({ ca: authority.cert });
  await readOneEvent(server, caller, 'waiting polls');
  await assertBounded(t, caller);
});

test('readers of different large events take turns, and those that do not read hold up no other topic', async (t) => {
  // Too large for the kernel's socket buffers, so a reply that is not read stays with the server.
  const size = 3 * EVENT_BYTES;
  const server = await startServer(t, { 'max-message-size': '16MiB' });
  const [topic, other] = await together(2, () => createTopic(server));
  const eventCount = 25;
  for (let n = 0; n < eventCount; n++) await topic.publish([largeEvent(size)]);
  await other.publish([largeEvent()]);
  await together(eventCount, (offset) =>
    server.expect(200, 'PUT', `${topic.path}/groups/group-${offset}/position`, { json: { offset } }),
  );
  // So that the peak is that of reading alone.
  await server.restart();
  const replies = [
    ...times(eventCount, (n) =>
      begin(server, 'GET', `/events/${topic.name}/group-${n}/m?limit=1&timeout=${PATIENCE_MS}`),
    ),
    ...times(eventCount, (n) => begin(server, 'GET', `${topic.path}/tail?from=${n}&limit=1&meta=true`)),
  ];
  await eventually(async () => (await gauge(server, 'replies_waiting')) > eventCount);
  assert.equal((await other.consume('group', { from: 'start' })).length, 1);
  await assertEachGetsOneEvent(replies, size);
  // The replies alone add up to this much, so the server cannot have held them all.
  await assertBounded(t, server, (replies.length * size) / 1e6);
});
