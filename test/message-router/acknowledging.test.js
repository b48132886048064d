import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createTopic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const server = await startServer(file, { 'ack-timeout': '10m' });

async function topicWith(...events) {
  const topic = await createTopic(server);
  await topic.consume('group');
  for (const event of events) await topic.publish([event], /^[a-z](?=\d)/.exec(event)?.[0]);
  return topic;
}

test('a leased batch goes to nobody else, and is done once acknowledged', async () => {
  const topic = await topicWith('one', 'two', 'three');
  const first = await topic.lease('group', { limit: 2 });
  assert.deepEqual(first.events, ['one', 'two']);
  assert.deepEqual(await topic.consume('group'), ['three']);
  await eventually(async () => (await topic.group('group')).lag === 2);
  assertStatus(await first.settle('ack'), 204);
  assertStatus(await first.settle('ack'), 204);
  const { position, lag, leased } = await topic.group('group');
  assert.deepEqual({ position, lag, leased }, { position: 3, lag: 0, leased: 0 });
  assert.equal((await topic.lease('group')).headers['x-lease-id'], undefined);
});

test('a batch that is not acknowledged in time goes to a waiting member, and the late acknowledgement is refused', async () => {
  const topic = await topicWith('one');
  const late = await topic.lease('group', { ackTimeout: 100 });
  assert.deepEqual((await topic.lease('group', { timeout: 60_000 })).events, ['one']);
  assertStatus(await late.settle('ack'), 409);
});

test('a batch can be given back, or kept for longer', async () => {
  const topic = await topicWith('one');
  assertStatus(await (await topic.lease('group')).settle('release'), 204);
  const again = await topic.lease('group');
  assert.deepEqual(again.events, ['one']);
  const { headers } = assertStatus(await again.settle('extend?ackTimeout=3600000'), 204);
  assert.ok(headers['x-lease-expires'] > again.headers['x-lease-expires']);
});

test('events of a key wait while a member holds earlier ones, and other keys pass', async () => {
  const topic = await topicWith('a1', 'a2', 'b1', 'a3', 'free');
  const holder = await topic.lease('group', { limit: 1 });
  assert.deepEqual((await topic.lease('group')).events, ['b1', 'free']);
  await holder.settle('release');
  const retry = await topic.lease('group', { limit: 2 });
  assert.deepEqual(retry.events, ['a1', 'a2']);
  const next = topic.lease('group', { timeout: 60_000 });
  await retry.settle('ack');
  assert.deepEqual((await next).events, ['a3']);
});

test('leases survive a crash: one can still be acknowledged, and another comes again', async () => {
  const topic = await topicWith('kept', 'dropped');
  const kept = await topic.lease('group', { limit: 1 });
  await topic.lease('group', { ackTimeout: 500 });
  await server.kill();
  await server.start();
  assertStatus(await kept.settle('ack'), 204);
  assert.deepEqual(await topic.consume('group', { timeout: 60_000 }), ['dropped']);
});

test('a group moves to the start, the end, an offset or a time', async () => {
  const topic = await topicWith('one', 'two');
  const before = Date.now();
  const between = await eventually(() => Date.now() > before && Date.now());
  await topic.publish(['three']);
  const move = (json) => topic.request('PUT', `${topic.path}/groups/group/position`, { json });
  for (const [position, events] of [
    [{ to: 'end' }, []],
    [{ to: 'start' }, ['one', 'two', 'three']],
    [{ offset: 1 }, ['two', 'three']],
    [{ time: between }, ['three']],
    [{ time: new Date(between).toISOString() }, ['three']],
    [{ time: '2999-01-01T00:00:00+01:00' }, []],
  ]) {
    assert.equal(assertStatus(await move(position), 200).json.lag, events.length);
    assert.deepEqual(await topic.consume('group'), events);
  }
  for (const position of [{}, { to: 'start', offset: 0 }, { offset: 4 }, { time: 'noon' }])
    assertStatus(await move(position), 400);
});

test('groups are listed with their lag, and can be deleted', async () => {
  const topic = await topicWith('one', 'two');
  await topic.lease('replay', { from: 'start', limit: 1 });
  const list = async () =>
    (await server.getJson(`${topic.path}/groups`)).map(({ name, lag, leased }) => [name, lag, leased]);
  assert.deepEqual(await list(), [
    ['group', 2, 0],
    ['replay', 2, 1],
  ]);
  await server.expect(204, 'DELETE', `${topic.path}/groups/group`);
  await server.expect(404, 'DELETE', `${topic.path}/groups/group`);
  assert.deepEqual(await list(), [['replay', 2, 1]]);
  assert.deepEqual(await topic.consume('group'), []);
});
