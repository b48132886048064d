import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import * as file from 'node:test';
import { test } from 'node:test';
import { Objm } from '@nats-io/obj';
import { Streams } from '../../dist/src/storage/jetstream/streams.js';
import { feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { startNats, startPostgres } from '../support/engines.js';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { eventually, times } from '../support/waiting.js';

const [postgres, nats] = [await startPostgres(file), await startNats(file)];
const storage = await newStorage(file, { postgres: postgres.url, nats: nats.url });
const server = await startServer(file, storage);

test("a waiting body is an object that NATS's own client reads", async (t) => {
  const { feed } = await feedWithSubscriber(t, server, { answer: 503 });
  const body = randomBytes(3_000_000);
  await feed.publish('large', body);
  const { body_key: key } = await server.withDatabase((db) => db('files').first());
  const stored = await withStreams(storage, async ({ connection, names }) => {
    const store = await new Objm(connection).open(names.find((name) => name.startsWith('OBJ_')).slice('OBJ_'.length));
    return buffer((await store.get(key)).data);
  });
  assert.ok(stored.equals(body));
});

test("a request and an event above NATS's payload limit are stored whole, and their bytes are not in PostgreSQL", async () => {
  const topic = await createTopic(server);
  const events = [randomBytes(1_500_000).toString('hex'), ...times(3000, () => randomBytes(500).toString('hex'))];
  await topic.publish(events);
  assert.ok((await topic.readAll()).join() === events.join());
  const { rows } = await server.withDatabase((db) => db.raw('select max(length(events)) as bytes from event_chunks'));
  assert.ok(rows[0].bytes < 200);
});

test('events whose rows were never committed stay unseen', async () => {
  const topic = await createTopic(server);
  await topic.publish(['before']);
  await server.withDatabase((db) => db.raw('alter table event_chunks add constraint refuse check (false) not valid'));
  assert.equal((await topic.post('text/plain', 'x'.repeat(2_000_000))).status, 503);
  await server.withDatabase((db) => db.raw('alter table event_chunks drop constraint refuse'));
  await topic.publish(['after']);
  assert.deepEqual(await topic.readAll(), ['before', 'after']);
});

test('a purge by subject and sequence leaves the other subjects, and the later messages', async (t) => {
  const streams = await Streams.open({ natsUrls: nats.url.split(',') }, 'purging');
  t.after(() => streams.close());
  const stream = { name: 'purging', subjects: ['purging.*'] };
  // Large enough to fill several of the store's blocks.
  const data = randomBytes(400_000);
  for (let seq = 1; seq <= 60; seq++) await streams.append(stream, seq % 2 ? 'purging.odd' : 'purging.even', data);
  await streams.purge('purging', { filter: 'purging.even', seq: 1 });
  await streams.purge('purging', { filter: 'purging.odd', seq: 31 });
  const expected = times(60, (index) => index + 1).filter((seq) => seq % 2 === 0 || seq >= 31);
  await eventually(async () => {
    const left = [];
    for (let seq = 1; seq <= 60; seq++) if (await streams.get('purging', { seq })) left.push(seq);
    return left.join() === expected.join();
  });
  await streams.delete('purging');
});

test('with one of three servers dead, an upload under way, the first large file and a node with one URL go on', async (t) => {
  const fresh = await newStorage(t, { postgres: postgres.url, nats: nats.url });
  const leader = await withStreams(storage, async ({ manager, names }) => {
    const { cluster } = await manager.streams.info(names.find((name) => name.startsWith('OBJ_')));
    return nats.servers.findIndex(({ name }) => name === cluster.leader);
  });
  const node = await startServer(t, { ...fresh, nats: nats.url.split(',')[leader] });
  await eventually(() => withStreams(fresh, ({ names }) => names.some((name) => name.startsWith('OBJ_'))));
  const first = await feedWithSubscriber(t, node);
  const underWay = await feedWithSubscriber(t, server);
  const body = randomBytes(12_000_000);
  const before = await server.storedBodies();
  const upload = server.open('PUT', `/publish/${underWay.feed.id}/large`, { auth: PUBLISHER });
  upload.request.write(body.subarray(0, 2_000_000));
  await eventually(async () => (await server.storedBodies()).some((subject) => !before.includes(subject)));

  upload.request.end(body.subarray(2_000_000));
  await nats.servers[leader].stop();
  await first.feed.publish('large', body);
  assert.equal((await upload.response).resume().statusCode, 204);
  for (const { subscriber } of [first, underWay]) assert.ok((await subscriber.waitForFile('large')).body.equals(body));

  // A stream that cannot be made now is made once the server is back, without being asked for again.
  const streams = await Streams.open({ natsUrls: nats.url.split(',') }, 'late');
  t.after(() => streams.close());
  await streams.prepare({ name: 'late', subjects: ['late'] });
  await nats.servers[leader].start();
  await eventually(() => withStreams(storage, ({ manager }) => manager.streams.info('late')), 60_000);
});
