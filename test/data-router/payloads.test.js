import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Payloads } from '../../dist/src/data-router/delivery/payloads.js';
import { Spool } from '../../dist/src/storage/spool.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { together } from '../support/waiting.js';

const UNZIPPING = { decompress: true, options: {}, secrets: {} };

/** A real spool that counts the bytes read from it. */
async function storeFile(t, bytes) {
  const spool = await Spool.open(temporaryDirectory(t));
  const { key, size } = await spool.put([bytes]);
  const streams = [];
  const bodies = { open: async (...args) => streams[streams.push(await spool.open(...args)) - 1] };
  const bytesRead = () => streams.reduce((sum, stream) => sum + stream.bytesRead, 0);
  return {
    payloads: new Payloads(bodies, 1_000_000),
    file: { publishId: '1.a', feedId: 1, body: key, size },
    bytesRead,
  };
}

test('a gzip body is measured once, however many subscriptions and attempts ask', async (t) => {
  const { payloads, file, bytesRead } = await storeFile(t, gzipSync(randomBytes(5_000_000)));
  await together(5, () => payloads.of(file, UNZIPPING));
  assert.equal((await payloads.of(file, UNZIPPING)).body.length, 5_000_000);
  assert.ok(bytesRead() < 1.5 * file.size, `${bytesRead()} bytes were read of ${file.size}`);
});

test('measuring stops at the limit, and does not read a bomb to its end', async (t) => {
  const member = gzipSync(Buffer.alloc(10_000_000));
  const { payloads, file, bytesRead } = await storeFile(t, Buffer.concat(Array(250).fill(member)));
  assert.equal((await payloads.of(file, UNZIPPING)).decompression, 'FAILURE');
  assert.ok(bytesRead() < file.size, `${bytesRead()} bytes were read of ${file.size}`);
});
