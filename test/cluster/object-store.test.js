import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import * as file from 'node:test';
import { test } from 'node:test';
import { BodyMissing } from '../../dist/src/storage/body-store.js';
import { ObjectStore } from '../../dist/src/storage/jetstream/object-store.js';
import { Streams } from '../../dist/src/storage/jetstream/streams.js';
import { onEnd } from '../support/cleanup.js';
import { startOneNats } from '../support/nats.js';
import { times } from '../support/waiting.js';

const nats = await startOneNats(file);
const streams = await Streams.open({ natsUrls: [nats.url] }, 'bodies');
onEnd(file, () => streams.close());
const store = new ObjectStore(streams);
const PIECE_BYTES = streams.maxMessageBytes;

const put = async (body) => (await store.put(Readable.from([body]))).key;
const read = async (key, start) => buffer(await store.open(key, start));

/** Returns a function that tells how many pieces have been fetched from NATS since. */
function countFetches(t) {
  const { mock } = t.mock.method(streams, 'get');
  return () => mock.calls.filter(({ arguments: [, query] }) => 'seq' in query).length;
}

/** A reader that has taken its first piece, and takes the rest when `rest` is called. */
async function pausedReader(key) {
  const pieces = (await store.open(key))[Symbol.asyncIterator]();
  const { value: first } = await pieces.next();
  return { rest: async () => Buffer.concat([first, await buffer(pieces)]) };
}

test('uploads at the same time keep their own bytes, whatever their sizes', async () => {
  const sizes = [1, PIECE_BYTES - 1, PIECE_BYTES, PIECE_BYTES + 1, 7 * PIECE_BYTES, 9 * PIECE_BYTES + 5];
  const inChunks = (body) => times(Math.ceil(body.length / 70_001), (n) => body.subarray(n * 70_001, (n + 1) * 70_001));
  // The second round gets the buffers of the first.
  for (let round = 0; round < 2; round++) {
    await Promise.all(
      sizes.map(async (size) => {
        const body = randomBytes(size);
        const { key } = await store.put(Readable.from(inChunks(body)));
        assert.ok(body.equals(await read(key)), `${size} bytes`);
      }),
    );
  }
});

test('readers at the same time fetch each piece once, and a later one fetches it again', async (t) => {
  const body = randomBytes(12 * PIECE_BYTES);
  const key = await put(body);
  const fetches = countFetches(t);
  const paused = await pausedReader(key);
  const [whole, end] = await Promise.all([read(key), read(key, 1_000_000)]);
  assert.ok(body.equals(whole) && body.subarray(1_000_000).equals(end) && body.equals(await paused.rest()));
  assert.equal(fetches(), 12);
  assert.ok(body.equals(await read(key)));
  assert.equal(fetches(), 24);
});

test('a reader that pauses holds up nobody, and only so much is kept for it', async (t) => {
  const body = randomBytes(48 * PIECE_BYTES);
  const key = await put(body);
  const fetches = countFetches(t);
  const paused = await pausedReader(key);
  assert.ok(body.equals(await read(key)));
  assert.ok(body.equals(await paused.rest()));
  assert.ok(fetches() > 48, `${fetches()} fetches`);
});

test('a piece that comes damaged fails every reader that shares it, and none after them', async (t) => {
  const body = randomBytes(12 * PIECE_BYTES);
  const key = await put(body);
  const get = streams.get.bind(streams);
  let pieces = 0;
  t.mock.method(streams, 'get', async (stream, query) => {
    const message = await get(stream, query);
    if ('seq' in query && ++pieces === 2) message.data[0] ^= 1;
    return message;
  });
  const paused = await pausedReader(key);
  await assert.rejects(read(key), BodyMissing);
  await assert.rejects(paused.rest(), BodyMissing);
  assert.ok(body.equals(await read(key)));
});

test("NATS's client is pinned, and gathers a large message in a buffer of about its size", async () => {
  const require = createRequire(import.meta.url);
  assert.match(require('../../package.json').dependencies['@nats-io/transport-node'], /^\d+\.\d+\.\d+$/);
  const stream = { name: 'sizes', subjects: ['sizes'] };
  // By doubling, one of any two sizes this far apart would get much more room than it needs.
  for (const size of [500_000, 700_000, 1_000_000]) {
    const seq = await streams.append(stream, 'sizes', randomBytes(size));
    const { data } = await streams.get('sizes', { seq });
    assert.equal(data.length, size);
    assert.ok(data.buffer.byteLength < size + 70_000, `${data.buffer.byteLength} bytes for ${size}`);
  }
});
