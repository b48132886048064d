import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import * as file from 'node:test';
import { test } from 'node:test';
import { Objm } from '@nats-io/obj';
import { feedWithSubscriber } from '../support/data-router.js';
import { startNats, startPostgres } from '../support/engines.js';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { times } from '../support/waiting.js';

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
