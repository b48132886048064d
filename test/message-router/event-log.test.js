// What every event log must do.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { Registry } from 'prom-client';
import { EVENTS_APPENDED } from '../../dist/src/message-router/channels.js';
import { packChunk } from '../../dist/src/message-router/store/log/chunks.js';
import { SqlEventLog } from '../../dist/src/message-router/store/log/sql-event-log.js';
import { insertTopic } from '../../dist/src/message-router/store/topics.js';
import { applyChange } from '../../dist/src/storage/change.js';
import { IdempotencyKeyReused } from '../../dist/src/storage/idempotency.js';
import { openTestStorage } from '../support/storage.js';
import { eventually, times, together } from '../support/waiting.js';

const storage = await openTestStorage(file);
const log = new SqlEventLog({ ...storage, clock: { now: Date.now }, metrics: new Registry() });
const EVERYTHING = { events: 1e6, bytes: 1e9 };

async function newTopic() {
  const fields = { name: randomUUID(), description: '', owner: '', transactionEnabled: false };
  return (await applyChange(storage, (change) => insertTopic(change, fields))).topic;
}

const chunk = (...messages) => packChunk(messages.map((message) => ({ key: 'k', message: Buffer.from(message) })));

async function readAll(topic, fromOffset = 0) {
  const all = [];
  for (let page; !page?.reachedEnd; all.push(...page.events)) {
    page = await log.read(topic, (all.at(-1)?.offset ?? fromOffset - 1) + 1, EVERYTHING);
  }
  return all.map(({ offset, message }) => `${offset}:${message}`);
}

async function trimFully(topic, limits) {
  while ((await log.trim(topic, { storedBefore: 0, maxBytes: Infinity, ...limits })).more);
}

async function nextMillisecond() {
  const now = Date.now();
  return eventually(() => Date.now() > now + 1 && Date.now());
}

test('a log that was never appended to is empty', async () => {
  const topic = await newTopic();
  assert.deepEqual(await log.bounds(topic.id), { startOffset: 0, endOffset: 0, bytes: 0 });
  const { events, nextOffset, reachedEnd } = await log.read(topic, 0, EVERYTHING);
  assert.deepEqual({ events, nextOffset, reachedEnd }, { events: [], nextOffset: 0, reachedEnd: true });
  assert.equal(await log.offsetAt(topic.id, 0), 0);
});

test('an append is announced, and can be read from any offset, by the time it resolves', async () => {
  const topic = await newTopic();
  const announced = [];
  storage.notifier.subscribe(EVENTS_APPENDED, (key) => announced.push(key));
  await log.append(topic, [chunk('a', 'b'), chunk('c')]);
  assert.ok(announced.includes(String(topic.id)));
  assert.deepEqual(await readAll(topic, 1), ['1:b', '2:c']);
  assert.deepEqual(await readAll(topic, 3), []);
});

test('concurrent appends get offsets without gaps, each in one piece', async () => {
  const topic = await newTopic();
  await together(100, (n) => log.append(topic, [chunk(`${n}`), chunk(`${n}`)]));
  const events = (await readAll(topic)).map((text) => text.split(':').map(Number));
  assert.deepEqual(
    events.map(([offset]) => offset),
    times(200, Number),
  );
  for (let at = 0; at < 200; at += 2) assert.equal(events[at][1], events[at + 1][1]);
});

test('a large append comes back whole, and a read stops near its limits', async () => {
  const topic = await newTopic();
  const messages = [...times(40, (n) => `${n}`.padEnd(100_000)), 'x'.repeat(4_000_000)];
  await log.append(
    topic,
    messages.map((message) => chunk(message)),
  );
  assert.deepEqual(
    await readAll(topic),
    messages.map((message, offset) => `${offset}:${message}`),
  );
  for (const limits of [{ events: 2 }, { bytes: 150_000 }]) {
    const { events, reachedEnd } = await log.read(topic, 5, { ...EVERYTHING, ...limits });
    assert.deepEqual([events[0].offset, events.length < 15, reachedEnd], [5, true, false]);
  }
});

test('an idempotency key stores once, and refuses other content', async () => {
  const topic = await newTopic();
  const append = (fingerprint) => log.append(topic, [chunk('a')], { key: `topic ${topic.id} k`, fingerprint });
  assert.equal((await together(5, () => append('same'))).filter(({ repeated }) => !repeated).length, 1);
  await assert.rejects(append('other'), IdempotencyKeyReused);
  assert.deepEqual(await readAll(topic), ['0:a']);
});

test('times find offsets, and trimming by age keeps the numbering', async () => {
  const topic = await newTopic();
  await log.append(topic, [chunk('old')]);
  const between = await nextMillisecond();
  await nextMillisecond();
  await log.append(topic, [chunk('new')]);
  assert.deepEqual(await together(3, (n) => log.offsetAt(topic.id, [0, between, between + 1e7][n])), [0, 1, 2]);
  await trimFully(topic, { storedBefore: between });
  assert.deepEqual(await readAll(topic), ['1:new']);
  await trimFully(topic, { storedBefore: Infinity });
  assert.deepEqual(await log.bounds(topic.id), { startOffset: 2, endOffset: 2, bytes: 0 });
  await log.append(topic, [chunk('later')]);
  assert.deepEqual(await readAll(topic), ['2:later']);
});

test('trimming by size keeps the newest, and a dropped log is empty', async () => {
  const topic = await newTopic();
  for (const message of ['a', 'b', 'c']) await log.append(topic, [chunk(message.repeat(1000))]);
  await trimFully(topic, { maxBytes: 2500 });
  assert.equal((await log.bounds(topic.id)).startOffset, 1);
  await trimFully(topic, { maxBytes: 1 });
  assert.equal((await log.bounds(topic.id)).startOffset, 2);
  await log.drop(topic);
  assert.deepEqual(await readAll(topic), []);
});
