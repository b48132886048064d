import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { connect, createServer } from 'node:net';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import * as file from 'node:test';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { ConnectionError, createClient } from 'trunkline/client';
import { onEnd } from '../support/cleanup.js';
import { feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually, gate } from '../support/waiting.js';

const server = await startServer(file);
const [user, password] = PUBLISHER;
const client = createClient({ url: server.url, user, password });

/** A way to the server that can lose replies, and be cut. */
async function startRelay(owner, repliesToLose = 0, login = { user, password }) {
  const sockets = new Set();
  const relay = createServer((near) => {
    const far = connect(new URL(server.url).port, '127.0.0.1');
    for (const socket of [near, far])
      sockets.add(socket.on('error', () => undefined).on('close', () => [near, far].forEach((end) => end.destroy())));
    near.pipe(far).on('data', (chunk) => (repliesToLose-- > 0 ? near.destroy() : near.write(chunk)));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.forEach((socket) => socket.destroy());
  onEnd(owner, () => cut(relay.close()));
  return { cut, client: createClient({ url: `http://127.0.0.1:${relay.address().port}`, ...login }) };
}

test('a streamed file, and events, whose replies were lost are sent again and stored once', async (t) => {
  const { feed, subscriber } = await feedWithSubscriber(t, server);
  const parts = [randomBytes(100_000), randomBytes(100_000)];
  const retried = [];
  const publishId = await (
    await startRelay(t, 2)
  ).client.files.send({
    ...{ feedId: feed.id, name: 'größe 1?.bin', metadata: { city: 'Köln' } },
    content: () => Readable.from(parts),
    onRetry: (error) => retried.push(error.name),
  });
  assert.deepEqual(retried, ['ConnectionError', 'ConnectionError']);
  assert.deepEqual(
    (await feed.log('type=pub')).map((record) => [record.publishId, record.fileName]),
    [[publishId, 'größe 1?.bin']],
  );
  const [{ body, headers }] = await subscriber.waitForAccepted(1);
  assert.ok(body.equals(Buffer.concat(parts)));
  assert.equal(Buffer.from(headers['x-dmaap-dr-meta'], 'latin1').toString(), '{"city":"Köln"}');

  const topic = await createTopic(server);
  await (
    await startRelay(t, 1)
  ).client.messageRouter.events.send({ topic: topic.name, events: ['two\nlines é', { n: 1 }], key: 'ключ' });
  assert.deepEqual(await topic.readAll(), ['two\nlines é', '{"n":1}']);
});

test('a refusal and an unreadable source are not tried again, and tries come to an end', async (t) => {
  const { feed } = await feedWithSubscriber(t, server);
  const sending = { feedId: feed.id, name: 'file', content: 'x', onRetry: assert.fail };
  await assert.rejects(createClient({ url: server.url }).files.send(sending), { status: 403, code: 'may_not_publish' });
  await assert.rejects(client.files.send({ ...sending, content: () => createReadStream('/no/such/file') }), {
    code: 'ENOENT',
  });
  await assert.rejects(
    createClient({ url: CLOSED_URL }).files.send({ ...sending, onRetry: undefined, retries: 1 }),
    ConnectionError,
  );
  assert.deepEqual(await feed.log(), []);
});

test('a batch stays leased through slow work, and one that a failing loop leaves comes again at once', async () => {
  const topic = await createTopic(server);
  await topic.publish(['a', 'b', 'c']);
  const options = { topic: topic.name, group: 'workers', from: 'start', limit: 2 };
  await assert.rejects(async () => {
    for await (const { events } of client.messageRouter.events.consume({ ...options, ackTimeoutMs: 600_000 }))
      throw new Error(events[0].message);
  }, /^Error: a$/);

  const [seen, stop] = [[], new AbortController()];
  for await (const batch of client.messageRouter.events.consume({
    ...options,
    ackTimeoutMs: 4500,
    signal: stop.signal,
  })) {
    if (seen.push(...batch.events) === 2) await delay(5000);
    else stop.abort();
    await batch.ack();
  }
  assert.deepEqual(
    seen,
    ['a', 'b', 'c'].map((message, offset) => ({ offset, message })),
  );
  assert.equal((await topic.group('workers')).lag, 0);
});

test('a tail misses and repeats nothing across breaks, also one before its first event', async (t) => {
  const [topic, relay] = [await createTopic(server), await startRelay(t)];
  await topic.publish(['before']);
  const [seen, opened, stop] = [[], gate(), new AbortController()];
  const following = (async () => {
    for await (const { message } of relay.client.messageRouter.events.follow({
      topic: topic.name,
      onOpen: opened.open,
      signal: stop.signal,
    }))
      seen.push(message);
  })();
  await opened.opened;
  for (const event of ['first', 'second']) {
    relay.cut();
    await topic.publish([event]);
    await eventually(() => seen.includes(event));
  }
  stop.abort();
  await following;
  assert.deepEqual(seen, ['first', 'second']);
  await assert.rejects(
    client.messageRouter.events.follow({ topic: topic.name, filter: { class: 'Nope' } }).next(),
    /no class Nope/,
  );
});

test('the helpers of /api/v1 have its events and its rules', async (t) => {
  const login = { user: ADMIN[0], password: ADMIN[1] };
  const { events: api } = (await startRelay(t, 1, login)).client;
  const { name: topic } = await createTopic(server);
  const events = [{ key: 'k', data: { a: 1 } }, { text: 'hi' }];
  await api.send({ topic, events });
  await assert.rejects(api.send({ topic: 'misspelt', events }), { code: 'not_found' });

  const contentOf = ({ key, data, text }) => JSON.parse(JSON.stringify({ key, data, text }));
  const options = { topic, group: 'workers', from: 'start', ackTimeoutMs: 600_000 };
  for (const isAcknowledged of [false, true]) {
    for await (const batch of api.consume(options)) {
      assert.deepEqual(batch.events.map(contentOf), events);
      if (isAcknowledged) await batch.ack();
      break;
    }
  }
  const { consumerGroups } = createClient({ url: server.url, ...login });
  assert.equal((await consumerGroups.get({ path: { topic, group: 'workers' } })).data.lag, 0);
  for await (const event of api.tail({ topic, from: 1 })) return assert.deepEqual(contentOf(event), events[1]);
});
