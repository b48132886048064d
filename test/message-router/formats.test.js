import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { test } from 'node:test';
import fc from 'fast-check';
import { ApiError } from '../../dist/src/http/errors.js';
import { JsonSyntaxError } from '../../dist/src/http/json-scanner.js';
import { joinChunks, packChunk, unpackChunk } from '../../dist/src/message-router/store/log/chunks.js';
import { splitFrames, splitJson, splitLines } from '../../dist/src/message-router/publishing/formats.js';
import { frame } from '../support/message-router.js';
import { anyText, holds } from '../support/properties.js';

const messagesOf = (events) => [...events].map(({ message }) => message.toString());
const asText = (events) => [...events].map(({ key, message }) => ({ key, message: message.toString() }));
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const unmarked = anyText.filter((text) => !text.startsWith('\ufeff'));
const events = fc.array(fc.record({ key: fc.oneof(fc.constantFrom('', 'k'), unmarked), message: unmarked }));
const objects = fc.array(fc.dictionary(anyText, fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }), { maxKeys: 4 }), {
  maxLength: 4,
});

/** Text with a few characters replaced, added or removed. */
const damaged = (texts, characters) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...characters)), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce((all, [at, cut, added]) => all.toSpliced(at % (all.length + 1), cut, added), [...text]).join(''),
    );

test('cambria frames come back as they were written, with or without space between', () => {
  holds(
    fc.property(events, fc.constantFrom('', '\n', '\r\n '), (written, gap) => {
      const body = Buffer.from(written.map(({ key, message }) => frame(key, message) + gap).join(''));
      assert.deepEqual(
        asText(splitFrames(body)),
        written.map((event) => ({ ...event })),
      );
    }),
  );
});

test('damaged frames are refused as bad input, or give only valid text', () => {
  const bodies = events.map((written) => written.map(({ key, message }) => frame(key, message)).join(''));
  holds(
    fc.property(damaged(bodies, '0159.-e \né'), (body) => {
      try {
        for (const { message } of splitFrames(Buffer.from(body))) assert.ok(isUtf8(message));
      } catch (error) {
        if (!(error instanceof ApiError && error.status === 400)) throw error;
      }
    }),
  );
});

test('the JSON splitter gives the compact text of each object, in any layout', () => {
  holds(
    fc.property(objects, fc.constantFrom('', ' ', '\t', '\r\n'), (values, indent) => {
      const body = Buffer.from(`${indent}${JSON.stringify(values, null, indent)}${indent}`);
      assert.deepEqual(
        messagesOf(splitJson(body, '')),
        values.map((value) => JSON.stringify(value)),
      );
    }),
  );
});

test('the JSON splitter accepts exactly what JSON.parse reads as an object or an array of objects', () => {
  const texts = fc
    .oneof(
      objects,
      objects.map(([first = {}]) => first),
    )
    .map((value) => JSON.stringify(value));
  holds(
    fc.property(damaged(texts, '{}[],:"\\u0-+.eEtn \n\x01é'), (text) => {
      let expected;
      try {
        const value = JSON.parse(text);
        expected = Array.isArray(value) ? value : [value];
      } catch {
        expected = ['not JSON'];
      }
      const split = () => messagesOf(splitJson(Buffer.from(text), '')).map((message) => JSON.parse(message));
      if (expected.every(isObject)) assert.deepEqual(split(), expected);
      else assert.throws(split, JsonSyntaxError);
    }),
    10_000,
  );
});

test('lines end at LF, CRLF and CR', () => {
  holds(
    fc.property(fc.string({ unit: fc.constantFrom('a', 'é', '\r', '\n') }), (text) => {
      const expected = text.split(/\r\n|\r|\n/);
      if (expected.at(-1) === '') expected.pop();
      assert.deepEqual(messagesOf(splitLines(Buffer.from(text), '')), expected);
    }),
  );
});

test('events come back from joined chunks with their keys', () => {
  holds(
    fc.property(fc.array(events, { maxLength: 4 }), (requests) => {
      const chunks = requests.map((all) =>
        packChunk(all.map(({ key, message }) => ({ key, message: Buffer.from(message) }))),
      );
      const read = [];
      for (const { bytes } of joinChunks(chunks))
        unpackChunk({ bytes, startOffset: read.length, storedAt: 0 }, 0, read);
      assert.deepEqual(
        asText(read),
        requests.flat().map((event) => ({ ...event })),
      );
    }),
  );
});
