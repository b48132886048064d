import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startNats, startPostgres } from '../support/engines.js';
import { createTopic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { eventually, together } from '../support/waiting.js';

test('new topics work while one of three NATS servers is down, and move to their own streams afterwards', async (t) => {
  const [postgres, nats] = await Promise.all([startPostgres(t), startNats(t)]);
  const storage = await newStorage(t, { postgres: postgres.url, nats: nats.url });
  const server = await startServer(t, storage);
  const old = await createTopic(server);
  await old.publish(['before']);
  const messagesIn = (suffix) =>
    withStreams(storage, async ({ manager, names }) => {
      const { state } = await manager.streams.info(names.find((name) => name.endsWith(suffix)));
      return state.messages;
    });

  // A server that says goodbye is known to be down at once. Until that is known, streams can still be created.
  await eventually(() => messagesIn('_spare').then(() => true));
  await nats.servers[0].stop('SIGINT');
  await withStreams(storage, ({ manager }) => {
    let probes = 0;
    const create = () => manager.streams.add({ name: `probe_${probes++}`, num_replicas: 3 });
    return eventually(
      () =>
        create().then(
          () => false,
          ({ code }) => [10005, 10023].includes(code),
        ),
      90_000,
    );
  });

  const [first, second] = await together(2, async (index) => {
    const topic = await createTopic(server);
    for (const event of ['a', 'b']) await topic.publish([`${event}${index}`]);
    return topic;
  });
  await old.publish(['during']);
  assert.deepEqual(await first.readAll(), ['a0', 'b0']);
  assert.deepEqual(await old.readAll(), ['before', 'during']);

  await nats.servers[0].start();
  const newest = (db) =>
    db('event_chunks')
      .where('topic_id', db('topics').where('name', first.name).select('id'))
      .orderBy('end_offset', 'desc')
      .first();
  const later = [];
  await eventually(async () => {
    later.push(`later ${later.length}`);
    await first.publish(later.slice(-1));
    return !String((await server.withDatabase(newest)).events).includes('spare');
  }, 90_000);
  assert.deepEqual(await first.readAll(), ['a0', 'b0', ...later]);

  await server.expect(200, 'PUT', `${first.path}/retention`, { json: { maxBytes: 1 } });
  await eventually(async () => (await messagesIn('_spare')) === 2);
  assert.deepEqual(await first.readAll(), later.slice(-1));
  assert.deepEqual(await second.readAll(), ['a1', 'b1']);
  await server.expect(200, 'DELETE', second.path);
  await eventually(async () => (await messagesIn('_spare')) === 0);
});
