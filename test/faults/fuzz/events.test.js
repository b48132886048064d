// The forms in which events come in, are stored and go out.
import assert from 'node:assert/strict';
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { test } from 'node:test';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { HTTP } from 'cloudevents';
import fc from 'fast-check';
import {
  isTimestamp,
  readBinary,
  readStructured,
  splitBatch,
} from '../../../dist/src/message-router/encoding/cloud-events-in.js';
import {
  binaryCloudEvent,
  cloudEventBatch,
  structuredCloudEvent,
} from '../../../dist/src/message-router/encoding/cloud-events-out.js';
import { bytesOfBase64, ensureValidHeaders } from '../../../dist/src/message-router/encoding/fields.js';
import { readOffsetList } from '../../../dist/src/message-router/groups/offset-list.js';
import { readBatch, writeBatch } from '../../../dist/src/message-router/mirroring/batch.js';
import { splitEventList } from '../../../dist/src/message-router/publishing/event-list.js';
import { joinChunks, packChunk, unpackChunk } from '../../../dist/src/message-router/store/log/chunks.js';
import { times } from '../../support/waiting.js';
import {
  anyBytes,
  assertBounded,
  awkwardText,
  damaged,
  forAll,
  goodOrDamaged,
  outcomeOf,
  REFUSED,
  textOf,
} from './fuzzing.js';

const MIB = 2 ** 20;
const ORIGIN = { id: 'origin-1', source: '/topics/t' };

const headerText = awkwardText.map((text) => text.replace(/\p{Cc}/gu, ' '));
const headerName = fc.constantFrom(
  'a',
  'order-id',
  'constructor',
  'ce-id',
  'ce-time',
  'ce-x',
  'ce-data',
  'ce-',
  'data',
  '-',
);
const event = fc
  .record(
    {
      key: fc.oneof(fc.constantFrom('', 'k'), awkwardText),
      content: fc.oneof(
        awkwardText.map((text) => ({ message: Buffer.from(text) })),
        anyBytes.map((message) => ({ message, isBinary: true })),
      ),
      headers: fc.dictionary(headerName, headerText, { minKeys: 1, noNullPrototype: true }),
      via: fc.array(fc.stringMatching(/^[\da-f]{16}$/), { minLength: 1, maxLength: 3 }),
    },
    { requiredKeys: ['key', 'content'] },
  )
  .map(({ content, ...fields }) => ({ ...fields, ...content }));
const storedEvents = fc
  .array(event, { maxLength: 5 })
  .map((all) => all.map((one, offset) => ({ ...one, offset, storedAt: 7 })));

const essentials = ({ key, message, isBinary = false, headers, via }) => ({ key, message, isBinary, headers, via });

/** Checks what a publish checks, and that the log gives back what was accepted. */
function stored(events) {
  for (const { headers } of events) if (headers) ensureValidHeaders(headers, 1);
  const read = [];
  unpackChunk({ bytes: packChunk(events).bytes, startOffset: 0, storedAt: 7 }, 0, read);
  assert.deepEqual(read.map(essentials), events.map(essentials));
  return read;
}

test('events come back from joined chunks with all their fields, from any offset', () => {
  // A request's events share their objects, which a chunk then stores once.
  const request = fc
    .array(fc.tuple(event, fc.nat(2)), { maxLength: 4 })
    .map((all) => all.flatMap(([one, more]) => times(1 + more, () => one)));
  forAll(
    fc.tuple(fc.array(request, { maxLength: 3 }), fc.nat(6)),
    ([requests, from]) => {
      const read = [];
      for (const { bytes } of joinChunks(requests.map(packChunk)))
        unpackChunk({ bytes, startOffset: 0, storedAt: 7 }, from, read);
      assert.deepEqual(read.map(essentials), requests.flat().slice(from).map(essentials));
    },
    300,
  );
});

test("a mirror's batch is read as it was written, and a damaged one is refused or can be stored", () => {
  forAll(
    storedEvents,
    (events) => {
      const expected = events.map((one) => ({
        ...one,
        isBinary: one.isBinary ?? false,
        headers: one.headers,
        via: [...(one.via ?? []), 'mark'],
      }));
      assert.deepEqual(readBatch(writeBatch(events, 'mark')), expected);
    },
    300,
  );
  const batch = storedEvents.map((events) => String(writeBatch(events, 'mark')));
  forAll(damaged(batch), (text) => outcomeOf(() => stored(readBatch(Buffer.from(text)))), 500);
  const sample = '{"events":[{"offset":1,"storedAt":2,"via":["a","b"],"key":"k","headers":{"a":"b"},"base64":"YQ=="}]}';
  assertBounded(sample, MIB, (text) => readBatch(Buffer.from(text)));
});

test('a list of events is read as JSON.parse reads it, or refused', () => {
  const element = event.map(({ key, headers, message, isBinary }) => ({
    key,
    headers,
    [isBinary ? 'base64' : 'text']: message.toString(isBinary ? 'base64' : 'utf8'),
  }));
  const body = fc.array(element, { maxLength: 3 }).map((events) => JSON.stringify({ events }));
  const read = (text) => stored([...splitEventList(Buffer.from(text))]);
  const assertSame = (text, events) => {
    const expected = JSON.parse(text).events.map((given) => [
      given.key ?? '',
      Buffer.from(given.text ?? given.base64, given.base64 ? 'base64' : 'utf8'),
    ]);
    assert.deepEqual(
      events.map(({ key, message }) => [key, message]),
      expected,
    );
  };
  forAll(body, (text) => assertSame(text, read(text)), 200);
  forAll(damaged(body), (text) => outcomeOf(() => assertSame(text, read(text))), 500);
  assertBounded('{"events":[{"key":"k","headers":{"a":"b"},"base64":"YQ=="},{"data":{"a":1}}]}', MIB / 4, read);
});

test('base64 that is taken loses no digit', () => {
  forAll(goodOrDamaged(anyBytes.map((bytes) => bytes.toString('base64'))), (text) => {
    const bytes = outcomeOf(() => bytesOfBase64(text, 'It'));
    if (bytes !== REFUSED) assert.equal(bytes.length, Math.floor((text.replace(/[\s=]/g, '').length * 6) / 8));
  });
});

const cloudEvent = fc
  .record(
    {
      id: headerText.filter(Boolean),
      subject: headerText.filter(Boolean),
      partitionkey: awkwardText.filter(Boolean),
      time: fc.constant('2026-01-31T12:00:00.000Z'),
      zone: headerText,
      content: fc.oneof(
        fc
          .dictionary(awkwardText, awkwardText, { noNullPrototype: true })
          .map((data) => ({ datacontenttype: 'application/json', data })),
        awkwardText.filter(Boolean).map((data) => ({ datacontenttype: 'text/plain', data })),
        anyBytes
          .filter(({ length }) => length > 0)
          .map((bytes) => ({ datacontenttype: 'image/png', data_base64: bytes.toString('base64') })),
      ),
    },
    { requiredKeys: ['id'] },
  )
  .map(({ content, ...attributes }) => ({ specversion: '1.0', source: '/s', type: 't', ...attributes, ...content }));

test('a CloudEvent goes out as it came in, also by way of the binary mode', () => {
  forAll(
    cloudEvent,
    (given) => {
      const [kept] = stored([readStructured(Buffer.from(JSON.stringify(given)))]);
      assert.deepEqual(JSON.parse(structuredCloudEvent(kept, ORIGIN).body), given);
      const { body, headers } = binaryCloudEvent(kept, ORIGIN);
      const [again] = JSON.parse(cloudEventBatch([{ ...readBinary(body, headers), storedAt: 7 }], () => ORIGIN).body);
      // The binary mode always has a Content-Type.
      assert.deepEqual(again, { datacontenttype: headers['content-type'], ...given });
    },
    500,
  );
});

function assertCanBeSent(kept) {
  for (const [name, value] of Object.entries(binaryCloudEvent(kept, ORIGIN).headers)) {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  }
  const { headers, body } = structuredCloudEvent(kept, ORIGIN);
  assert.equal(HTTP.toEvent({ headers, body: String(body) }).id, JSON.parse(body).id);
}

test("any stored event can be sent as a CloudEvent that the format's own SDK reads", () => {
  forAll(event, (one) => assertCanBeSent(stored([one])[0]), 500);
});

test("a CloudEvent's key with half a surrogate pair is refused, since it could not be stored as it is", () => {
  const text = '{"specversion":"1.0","id":"1","source":"/s","type":"t","partitionkey":"\\ud800"}';
  assert.throws(() => readStructured(Buffer.from(text)), /partitionkey holds an unpaired surrogate/);
});

test('a damaged CloudEvent is refused, or can be stored and sent', () => {
  const batch = cloudEvent.map((one) => JSON.stringify([one]));
  const read = (text) => stored([...splitBatch(Buffer.from(text))]);
  forAll(damaged(batch), (text) => outcomeOf(() => read(text).forEach(assertCanBeSent)));
  const required = { 'ce-specversion': '1.0', 'ce-source': '/s', 'ce-type': 't' };
  const header = textOf([...'"\\% a\xe9\xc3\xa9', '%22', '%C3', '%A9', '%00', '%ED%A0%80']);
  const type = damaged(fc.constantFrom('application/json; charset=utf-16', 'text/plain; charset="latin1"', 'a/b+xml'));
  forAll(fc.tuple(header, header, type, anyBytes), ([id, key, contentType, body]) => {
    const headers = { ...required, 'ce-id': id, 'ce-partitionkey': key, 'content-type': contentType };
    outcomeOf(() => stored([readBinary(body, headers)]).forEach(assertCanBeSent));
  });
  const sample =
    '[{"specversion":"1.0","id":"1","source":"/s","type":"t","time":"2026-01-31T12:00:00.5Z","datacontenttype":"a/b; c=d","data":"x"}]';
  assertBounded(sample, MIB / 2, read);
  assertBounded('"a\\"%C3%A9"', MIB / 16, (id) => readBinary(Buffer.alloc(0), { ...required, 'ce-id': id }));
});

test("a CloudEvent's time is taken only if Ajv also takes it as RFC 3339", () => {
  const digits = (max) => fc.noBias(fc.nat(max)).map((number) => String(number).padStart(2, '0'));
  const parts = fc.tuple(
    fc.constantFrom(1900, 2000, 2023, 2024),
    digits(13),
    digits(32),
    digits(24),
    fc.constantFrom('00:00', '59:59.123456789', '60:00', '00:61'),
    fc.constantFrom('Z', 'z', '+01:00', '-23:59', '+24:00', '+00:60'),
  );
  forAll(
    parts,
    ([year, month, day, hour, rest, zone]) => {
      const text = `${year}-${month}-${day}T${hour}:${rest}${zone}`;
      // Ajv takes 24:59 in the zone +01:00 for the minute of a leap second.
      assert.equal(isTimestamp(text), hour !== '24' && fullFormats['date-time'].validate(text), text);
    },
    3000,
  );
});

test('a list of offsets names exactly its offsets, in order and once each', () => {
  forAll(fc.array(fc.tuple(fc.nat(30), fc.integer({ min: -1, max: 5 })), { minLength: 1 }), (items) => {
    const text = items.map(([first, more]) => (more === 0 ? first + 1 : `${first + 1}-${first + 1 + more}`)).join();
    const ranges = outcomeOf(() => readOffsetList(text));
    if (items.some(([, more]) => more < 0)) return assert.equal(ranges, REFUSED);
    const expected = new Set(items.flatMap(([first, more]) => times(more + 1, (index) => first + 1 + index)));
    assert.deepEqual(
      ranges.flatMap(([start, end]) => times(end - start, (index) => start + index)),
      [...expected].sort((a, b) => a - b),
    );
  });
});
