import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { peakMemoryOf } from '../bench/measuring.js';
import { createFeed, onBehalfOf } from '../support/data-router.js';
import { rawConnection } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, together } from '../support/waiting.js';

const MIB = 2 ** 20;
const MAX_RESIDENT_MB = 500;

/** A test with a server of its own, whose heap is capped. Afterwards it must be ready, and have stayed under the cap. */
function underCap(title, work) {
  test(title, async (t) => {
    // Without the measuring of coverage, which keeps much in the heap.
    const server = await startServer(t, {}, { NODE_OPTIONS: '--max-old-space-size=96', NODE_V8_COVERAGE: '' });
    await work({ t, server, topic: await createTopic(server), feed: await createFeed(server) });
    await server.expect(200, 'GET', '/readyz');
    if (process.platform !== 'linux') return;
    t.diagnostic(`at most ${Math.round(peakMemoryOf(server))} MB`);
    assert.ok(peakMemoryOf(server) < MAX_RESIDENT_MB);
  });
}

/** A body that never ends can only be answered by a server that does not wait for its end. */
async function refusalOfEndless(server, method, path, options) {
  const { request, response } = server.open(method, path, options);
  const block = Buffer.alloc(MIB, ' ');
  let [sent, status] = [0];
  response.then(({ statusCode }) => (status = statusCode));
  while (status === undefined && sent++ < 200)
    await new Promise((resolve) => request.write(block, () => setImmediate(resolve)));
  await response;
  request.destroy();
  return status;
}

underCap('a body without end is refused once it passes its limit', async ({ server, topic }) => {
  const statuses = [
    await refusalOfEndless(server, 'POST', `/events/${topic.name}`, {
      headers: { 'Content-Type': 'application/json' },
    }),
    await refusalOfEndless(server, 'POST', '/', onBehalfOf('owner', 'feed')),
    await refusalOfEndless(server, 'POST', '/authz/ns', { auth: ADMIN, headers: { 'Content-Type': 'text/xml' } }),
    await refusalOfEndless(server, 'POST', '/api/v1/import', {
      auth: ADMIN,
      headers: { 'Content-Type': 'application/json' },
    }),
  ];
  assert.deepEqual(statuses, [413, 413, 413, 413]);
});

underCap('what is cached does not hold on to the URLs that asked for it', async ({ server }) => {
  const padding = 'x'.repeat(60_000);
  await together(4, async (loop) => {
    for (let n = 0; n < 500; n++) await server.expect(404, 'GET', `/topics/no-such-topic-${loop}-${n}?${padding}`);
  });
});

underCap('the headers of waiting files count towards what is kept of them in memory', async ({ t, feed }) => {
  await feed.subscribe((await startSubscriber(t, 503)).url);
  const headers = { 'X-Padding': 'x'.repeat(60_000) };
  await together(8, async (loop) => {
    for (let n = 0; n < 220; n++) await feed.publish(`file-${loop}-${n}`, 'x', headers);
  });
});

underCap('zip bombs are refused, also many at once', async ({ topic }) => {
  const bomb = Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(50 * MIB))));
  const replies = await together(12, () => topic.post('application/cambria-zip', bomb));
  assert.ok(replies.some(({ status }) => status === 413));
  for (const { status } of replies) assert.ok([413, 503].includes(status));
});

underCap(
  'deep nesting is refused in events, provisioning, XML, metadata and filters',
  async ({ server, topic, feed }) => {
    const deep = (open, depth) => open.repeat(depth);
    assertStatus(await topic.post('application/json', deep('{"a":', 1_000_000)), 400, /256 levels/);
    assertStatus(
      await server.request('POST', '/', { ...onBehalfOf('owner', 'feed'), body: deep('[', 500_000) }),
      400,
      /256 levels/,
    );
    const xml = { auth: ADMIN, headers: { 'Content-Type': 'text/xml' } };
    await server.expect(406, 'POST', '/authz/ns', { ...xml, body: deep('<a>', 100_000) + deep('</a>', 100_000) });
    const laughs = '<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;&b;">]><nsRequest><name>&c;</name></nsRequest>';
    await server.expect(406, 'POST', '/authz/ns', { ...xml, body: laughs });
    assertStatus(await feed.send('PUT', 'name', { body: 'x', headers: { 'X-DMAAP-DR-META': deep('[', 4000) } }), 400);
    const filter = deep('{"class":"Not","filter":', 200) + '{"class":"AllAlarms"}' + deep('}', 200);
    assertStatus(await topic.poll('group', { filter }), 400);
  },
);

underCap('millions of tiny events are taken in one publish, and given out in bounded replies', async ({ topic }) => {
  assert.equal(assertStatus(await topic.post('text/plain', 'a\n'.repeat(2 * MIB)), 200).json.count, 2 * MIB);
  assert.ok((await topic.consume('tiny', { from: 'start', limit: 100_000_000 })).length > 0);
});

underCap('a head that is too long is refused', async ({ t, server }) => {
  for (const head of [`GET /${'a'.repeat(70_000)}`, `GET / HTTP/1.1\r\nX-Long: ${'a'.repeat(70_000)}`]) {
    const connection = await rawConnection(t, server.url);
    connection.socket.write(head);
    await connection.closed;
    assert.match(connection.received, /^HTTP\/1.1 431/);
  }
});

test('a head that trickles in is cut off', async (t) => {
  const { socket, closed } = await rawConnection(t, (await startServer(t, { 'idle-timeout': '1s' })).url);
  socket.write('GET /healthz HTTP/1.1\r\nX-Slow: ');
  let sent = 0;
  const trickle = setInterval(() => socket.write('a', () => sent++), 100);
  await closed;
  clearInterval(trickle);
  assert.ok(sent < 200, 'it was left to the default check');
});

test('connections beyond the limit are closed at once, and those within it are served', async (t) => {
  const small = await startServer(t, { 'max-connections': 20 });
  const held = [];
  while (held.length < 20) held.push(await rawConnection(t, small.url));
  await together(30, async () => (await rawConnection(t, small.url)).closed);
  held[0].socket.write('GET /healthz HTTP/1.1\r\nHost: test\r\n\r\n');
  await eventually(() => held[0].received.startsWith('HTTP/1.1 200'));
});
