// The readers of HTTP answers and of single headers.
import assert from 'node:assert/strict';
import { request, validateHeaderName, validateHeaderValue } from 'node:http';
import { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import fc from 'fast-check';
import { readRange } from '../../../dist/src/data-router/files/download.js';
import { readChecksums } from '../../../dist/src/data-router/publishing/checksums.js';
import { readTime } from '../../../dist/src/data-router/times.js';
import { isCleanlyFramed, readLoosely } from '../../../dist/src/outbound/answers/raw-answer.js';
import { retryAfterMs } from '../../../dist/src/outbound/retry-policy.js';
import { AnswerReader } from '../../../dist/src/outbound/answers/answer-reader.js';
import { traceHeadersOf } from '../../../dist/src/support/trace-context.js';
import {
  assertBounded,
  damaged,
  forAll,
  forAllAsync,
  goodOrDamaged,
  isPlainError,
  outcomeOf,
  REFUSED,
  textOf,
} from './fuzzing.js';

const KIB = 1024;
const CHUNKED =
  'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nA: b\r\n c\r\nTransfer-Encoding: chunked\r\n\r\n02;x=y\r\nab\r\n0\r\nT: 1\r\n\r\n';

/** Each character is one byte. */
const asBytes = (text) => Buffer.from(text).toString('latin1');

const answer = fc
  .record({
    interim: fc.constantFrom('', '', 'HTTP/1.1 100 Continue\r\n\r\n', 'HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n'),
    status: fc.constantFrom(200, 200, 204, 205, 304, 404, 503),
    extra: fc.constantFrom('', 'Location: /a\r\n', 'Retry-After: 5\r\nX-Name: é\r\n'),
    pieces: fc.array(textOf([...'ab0\r\n']).filter(Boolean), { maxLength: 3 }),
    isChunked: fc.boolean(),
  })
  .map(({ interim, status, extra, pieces, isChunked }) => {
    const head = `${interim}HTTP/1.1 ${status} Reason\r\n${extra}`;
    if (status === 204 || status === 304) return `${head}\r\n`;
    const parts = status === 205 ? [] : pieces;
    if (!isChunked) return `${head}Content-Length: ${parts.join('').length}\r\n\r\n${parts.join('')}`;
    return `${head}Transfer-Encoding: chunked\r\n\r\n${parts.map((part) => `${part.length.toString(16)}\r\n${part}\r\n`).join('')}0\r\n\r\n`;
  });
const LINES = ['\r\n', '\r\nContent-Length: 1', '\r\nTransfer-Encoding: chunked', '\r\nTransfer-Encoding: gzip', '0x'];
const anyAnswer = goodOrDamaged(answer, LINES).map(asBytes);

function readByUs(text, cuts = []) {
  const parts = [];
  const reader = new AnswerReader('GET', { onHead: () => undefined, onData: (data) => parts.push(data) });
  const ends = [...cuts.map((cut) => cut % (text.length + 1)).sort((a, b) => a - b), text.length];
  for (const [index, end] of ends.entries()) {
    const piece = text.slice(ends[index - 1] ?? 0, end);
    if (piece !== '') reader.read(Buffer.from(piece, 'latin1'));
  }
  const allowsReuse = reader.isComplete && reader.allowsReuse;
  reader.end();
  return { head: reader.head, body: Buffer.concat(parts), allowsReuse };
}

/** Node's own strict parser, on a stream in memory. */
function readByNode(text) {
  const socket = new Duplex({ read: () => undefined, write: (_chunk, _encoding, done) => done() });
  return new Promise((resolve) => {
    const sent = request({ createConnection: () => socket }, (reply) =>
      resolve(
        buffer(reply).then(
          (body) => ({ status: reply.statusCode, location: reply.headers.location, body }),
          () => REFUSED,
        ),
      ),
    );
    sent.on('error', () => resolve(REFUSED)).on('close', () => resolve(REFUSED));
    sent.end(() => [Buffer.from(text, 'latin1'), null].forEach((part) => socket.push(part)));
  });
}

test("a well-formed answer is read as Node's parser reads it", async () => {
  await forAllAsync(answer.map(asBytes), async (text) => {
    const [ours, theirs, loose] = [readByUs(text), await readByNode(text), readLoosely(text)];
    assert.deepEqual([ours.head.status, ours.body], [theirs.status, theirs.body]);
    assert.deepEqual([loose.status, loose.location], [theirs.status, theirs.location]);
  });
});

test("an answer after which a sidecar uses the connection again has the body that Node's parser finds", async () => {
  await forAllAsync(
    anyAnswer,
    async (text) => {
      const ours = outcomeOf(() => readByUs(text), isPlainError);
      const theirs = ours.allowsReuse ? await readByNode(text) : REFUSED;
      if (theirs !== REFUSED) assert.deepEqual([ours.head.status, ours.body], [theirs.status, theirs.body]);
    },
    1000,
  );
});

test('any answer is read the same however it is cut, and its head can be passed on', () => {
  forAll(
    fc.tuple(anyAnswer, fc.array(fc.noBias(fc.nat()), { size: 'medium' })),
    ([text, cuts]) => {
      const whole = outcomeOf(() => readByUs(text), isPlainError);
      assert.deepEqual(
        outcomeOf(() => readByUs(text, cuts), isPlainError),
        whole,
      );
      if (whole === REFUSED) return;
      validateHeaderValue('reason', whole.head.reason);
      whole.head.headers.forEach((part, index) =>
        index % 2 ? validateHeaderValue('name', part) : validateHeaderName(part),
      );
    },
    2000,
  );
  assertBounded(CHUNKED, 250 * KIB, readByUs, { isOwn: isPlainError, runs: 40 });
});

test('an answer counts as cleanly framed only if every reader agrees on its end', () => {
  forAll(
    anyAnswer,
    (text) => {
      const loose = readLoosely(text);
      if (!isCleanlyFramed(text, text.length)) return;
      const heads = text.slice(0, text.length - loose.body.length);
      const finalHead = heads.slice(heads.slice(0, -4).lastIndexOf('\r\n\r\n') + 1);
      const valuesOf = (name) =>
        Array.from(finalHead.matchAll(new RegExp(`\n${name}:[ \t]*(.*?)[ \t]*\r`, 'gi')), ([, value]) => value);
      const [lengths, codings] = [valuesOf('content-length'), valuesOf('transfer-encoding')];
      if (codings.length > 0)
        return assert.deepEqual([codings.map((name) => name.toLowerCase()), lengths], [['chunked'], []]);
      for (const length of lengths) assert.equal(length.replace(/^0+(?=\d)/, ''), String(loose.body.length));
    },
    3000,
  );
  const framings = [
    'Content-Length: ',
    'Content-Length: 0x0',
    'Content-Length: 0\r\nContent-Length: 1',
    'Transfer-Encoding: chunked\t',
  ];
  for (const text of framings.map((framing) => `HTTP/1.1 200 OK\r\n${framing}\r\n\r\n`))
    assert.equal(isCleanlyFramed(text, text.length), false, text);
  assertBounded(CHUNKED, 250 * KIB, (text) => [readLoosely(text), isCleanlyFramed(text, text.length)], { runs: 40 });
});

/** The rules of W3C Trace Context, field by field. */
function isValidTraceparent(text) {
  const [version, trace, parent, flags, ...more] = text.split('-');
  const isHex = (field = '', length) =>
    field.length === length && [...field].every((digit) => '0123456789abcdef'.includes(digit));
  if (!(isHex(version, 2) && isHex(trace, 32) && isHex(parent, 16) && isHex(flags, 2))) return false;
  if (version === 'ff' || BigInt(`0x${trace}`) === 0n || BigInt(`0x${parent}`) === 0n) return false;
  return more.length === 0 || (version !== '00' && /^[!-~]*$/.test(more.join('')));
}

test('trace context is passed on exactly if it is valid, with whole entries of its state', () => {
  const field = (length) => fc.constantFrom(...'0aaF').map((digit) => digit.repeat(length));
  const parent = fc
    .tuple(fc.constantFrom('00', '00', '01', 'ff'), field(32), field(16), field(2), fc.constantFrom([], [], 'x'))
    .map((fields) => fields.flat().join('-'));
  const state = goodOrDamaged(
    fc.array(fc.nat(200), { maxLength: 8 }).map((sizes) => sizes.map((size) => `k=${'v'.repeat(size)}`).join()),
  );
  forAll(fc.tuple(fc.oneof(parent, damaged(parent)), state), ([traceparent, tracestate]) => {
    const passed = traceHeadersOf({ header: (name) => ({ traceparent, tracestate })[name] });
    assert.equal(passed?.traceparent, isValidTraceparent(traceparent) ? traceparent : undefined);
    if (passed?.tracestate === undefined) return;
    validateHeaderValue('tracestate', passed.tracestate);
    assert.ok(passed.tracestate.length <= 512 && `${tracestate},`.startsWith(`${passed.tracestate},`));
  });
});

test('damaged ranges, digests, waits and times are refused, or give values within their bounds', () => {
  const from = (...texts) => goodOrDamaged(fc.constantFrom(...texts), ['9'.repeat(400)]);
  forAll(fc.tuple(from('bytes=2-5', 'bytes=-3', 'bytes=7-'), fc.nat(10)), ([header, size]) => {
    const range = outcomeOf(() => readRange(header, size));
    if (range && range !== REFUSED) assert.ok(range.start >= 0 && range.start < range.end && range.end <= size);
  });
  const digest = 'sha-256=:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=:;a=b, other=:YQ==:';
  const verifyAgainst = (header, body) => {
    const [checksum] = readChecksums({ header: (name) => (name === 'content-digest' ? header : undefined) }, false);
    for (const hash of checksum.hashes) hash.update(body);
    checksum.verify();
  };
  verifyAgainst(digest, '');
  forAll(from(digest), (header) =>
    assert.equal(
      outcomeOf(() => verifyAgainst(header, 'another body')),
      REFUSED,
    ),
  );
  assertBounded(digest, 64 * KIB, (header) => verifyAgainst(header, ''));
  forAll(from('120', 'Sun, 06 Nov 1994 08:49:37 GMT'), (header) => {
    const waitMs = retryAfterMs(header, { maxMs: 1000 }, 0);
    assert.ok(waitMs >= 0 && waitMs <= 3_600_000);
  });
  forAll(from('2026-12-18T21:00:00.5+01:00', '90m', '1.5h', '1700000000000'), (text) => {
    const time = outcomeOf(() => readTime('It', text, 1.8e12));
    assert.ok(time === REFUSED || (Number.isSafeInteger(time) && time >= 0), String(time));
  });
});
