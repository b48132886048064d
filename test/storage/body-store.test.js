// What every body store must do.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { BodyMissing } from '../../dist/src/storage/body-store.js';
import { openTestStorage } from '../support/storage.js';

const keysBefore = (bodies, timeMs) => Readable.from(bodies.keysOfEndedUploads(timeMs)).toArray();

test('a body comes back whole, any number of times, until it is removed', async (t) => {
  const { bodies } = await openTestStorage(t);
  const parts = [randomBytes(1_500_000), randomBytes(1), randomBytes(700_000)];
  const { key, size } = await bodies.put(Readable.from(parts));
  assert.equal(size, 2_200_001);
  for (let read = 0; read < 2; read++) assert.ok((await buffer(await bodies.open(key))).equals(Buffer.concat(parts)));
  await bodies.remove(key);
  await bodies.remove(key);
  await assert.rejects(bodies.open(key), BodyMissing);
});

test("a source that fails leaves nothing, and its error is the caller's", async (t) => {
  const { bodies } = await openTestStorage(t);
  async function* broken() {
    yield randomBytes(2_000_000);
    throw new Error('the client left');
  }
  await assert.rejects(bodies.put(broken()), /the client left/);
  assert.deepEqual(await keysBefore(bodies, Infinity), []);
});

test('keys are listed by age', async (t) => {
  const { bodies } = await openTestStorage(t);
  const { key } = await bodies.put(Readable.from([Buffer.from('a')]));
  assert.deepEqual(await keysBefore(bodies, Date.now() - 60_000), []);
  assert.deepEqual(await keysBefore(bodies, Date.now() + 60_000), [key]);
});
