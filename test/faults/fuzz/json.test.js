// The readers of JSON, against JSON.parse.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compactJson } from '../../../dist/src/http/json-scanner.js';
import { toStrictJson } from '../../../dist/src/http/lenient-json.js';
import { compileFilter } from '../../../dist/src/message-router/filters/filter.js';
import { JsonValue } from '../../../dist/src/message-router/filters/json-value.js';
import { compileField } from '../../../dist/src/message-router/filters/paths.js';
import { splitJsonLines } from '../../../dist/src/message-router/publishing/formats.js';
import { parseJsonText } from '../../../dist/src/provisioning/documents/parse.js';
import { Findings } from '../../../dist/src/provisioning/documents/value.js';
import {
  assertBounded,
  awkwardText,
  damaged,
  forAll,
  goodOrDamaged,
  otherOutcomeOf,
  outcomeOf,
  REFUSED,
  textOf,
} from './fuzzing.js';

const MIB = 2 ** 20;
const SAMPLE = '{"a": [1.5e3, true, null, "x\\u00e9\\n"],\n "b": {"c": -0}}';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      awkwardText,
      fc.integer(),
      fc.float({ min: -1e9, max: 1e9, noNaN: true }),
      fc.constantFrom(true, false, null),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(awkwardText, tie('value'), { maxKeys: 3 }),
  ),
}));

/** JSON with any white space before and after each token. */
const laidOut = fc.tuple(value, fc.array(textOf([...' \t\n'], 2), { minLength: 1 })).map(([content, spaces]) => {
  let count = 0;
  return JSON.stringify(content).replace(
    /"(\\.|[^"\\])*"|[\w.+-]+|[^]/g,
    (token) => spaces[count++ % spaces.length] + token,
  );
});

test('the scanner takes exactly what JSON.parse takes, and keeps its value', () => {
  forAll(goodOrDamaged(laidOut), (text) =>
    assert.deepEqual(
      outcomeOf(() => JSON.parse(compactJson(Buffer.from(text)))),
      otherOutcomeOf(() => JSON.parse(text)),
    ),
  );
  assertBounded(SAMPLE, MIB, (text) => compactJson(Buffer.from(text)));
});

test('JSON lines are what JSON.parse makes of each line that is not blank', () => {
  const lines = fc
    .array(value, { maxLength: 4 })
    .map((values) => values.map((one) => JSON.stringify(one)).join('\r\n'));
  const read = (text) => Array.from(splitJsonLines(Buffer.from(text), ''), ({ message }) => JSON.parse(message));
  const expected = (text) => text.split(/[\r\n]/).flatMap((line) => (/^[ \t]*$/.test(line) ? [] : [JSON.parse(line)]));
  forAll(goodOrDamaged(lines), (text) =>
    assert.deepEqual(
      outcomeOf(() => read(text)),
      otherOutcomeOf(() => expected(text)),
    ),
  );
  assertBounded('{"a":1}\r\n\n[2]\r"cambria.partition"', MIB / 4, read);
});

test('lenient JSON keeps the value of strict JSON, and rewrites all else that it takes as strict JSON', () => {
  forAll(goodOrDamaged(laidOut, ['TRUE', '01', ';']), (text) => {
    const rewritten = outcomeOf(() => toStrictJson(text));
    const strict = otherOutcomeOf(() => JSON.parse(text));
    if (strict !== REFUSED) assert.deepEqual([JSON.parse(rewritten.json), rewritten.rest], [strict, '']);
    else if (rewritten !== REFUSED) JSON.parse(rewritten.json);
  });
  assertBounded(`# licence\n{a: 'b\\n', "c": [1,,TRUE,]; d: e f,}`, MIB / 2, toStrictJson);
});

test('a JSON file, which is read with its lines, has the value that JSON.parse gives it', () => {
  forAll(
    laidOut,
    (text) => {
      const findings = new Findings();
      const read = parseJsonText(text, 'file', findings).plain();
      findings.throwIfAny();
      assert.deepEqual(read, JSON.parse(text));
    },
    500,
  );
  assertBounded(SAMPLE, MIB / 16, (text) => parseJsonText(text, 'file', new Findings()), { runs: 10 });
});

test('a path finds the value that was put there', () => {
  const step = fc.oneof(fc.stringMatching(/^[a-cé _-]{1,3}(\.[a-c])?$/), fc.nat(3));
  forAll(fc.tuple(fc.array(step, { maxLength: 6 }), awkwardText, fc.boolean()), ([steps, text, usesBrackets]) => {
    const wrap = (inner, at) => (typeof at === 'number' ? [...Array(at).fill(0), inner] : { [at]: inner });
    const fields = JsonValue.membersOf(Buffer.from(JSON.stringify({ top: steps.reduceRight(wrap, text) })));
    const path = `top${steps.map((at) => (usesBrackets && typeof at === 'number' ? `[${at}]` : `.${at}`)).join('')}`;
    assert.equal(compileField(path)(fields), text);
    assert.equal(compileField(`<\${${path}}>`)(fields), `<${text}>`);
    assert.equal(compileField(`${path}.more`)(fields), undefined);
  });
});

test('a damaged filter is refused, or judges any event without an error', () => {
  const filters = [
    { class: 'RegEx', field: 'a.b[0]', value: '(?i)[\\p{Alpha}x-z]+\\Q.\\E\\u0041{2,3}$' },
    {
      class: 'Or',
      filters: [
        { class: 'OneOf', field: '${a}-${b}', values: [1, 'x'] },
        { class: 'IsAging', field: 'a' },
      ],
    },
    { class: 'MathCondition', field: 'a', operator: '<=', value: '${b}' },
    { class: 'WithinSecondsFrom', field: 'a', baseline: '${b}', seconds: 5, eventTimeInMillis: true },
    { class: 'Not', filter: { class: 'Contains', string: '${a.0}', value: 'x' } },
  ].map((filter) => JSON.stringify(filter));
  const event = goodOrDamaged(fc.record({ a: value, b: value }).map((fields) => JSON.stringify(fields)));
  forAll(fc.tuple(damaged(fc.constantFrom(...filters), ['\\\\', '(', ')', '${']), event), ([source, text]) => {
    const filter = outcomeOf(() => compileFilter(source));
    if (filter !== REFUSED) assert.equal(typeof filter.matches(Buffer.from(text), 0), 'boolean');
  });
  for (const source of filters) {
    assertBounded(source, MIB / 16, compileFilter, { runs: 8 });
    const { matches } = compileFilter(source);
    assertBounded('{"a":"12.5e1","b":[1,{"c":2}]}', MIB / 4, (text) => matches(Buffer.from(text), 0), { runs: 4 });
  }
});

test('a long string is judged as JSON.parse judges it, whatever stands at whatever place in it', () => {
  const pieces = [...Array(128).keys()].map((code) => String.fromCharCode(code)).concat('é', '\\"', '\\u0000', '\\u00');
  for (const filler of ['x', ' ', '!', ']', 'ä']) {
    for (const piece of pieces) {
      for (let place = 40; place < 64; place++) {
        const text = `["${filler.repeat(place)}${piece}${filler.repeat(place % 9)}"]`;
        assert.equal(
          outcomeOf(() => compactJson(Buffer.from(text))) === REFUSED,
          otherOutcomeOf(() => JSON.parse(text)) === REFUSED,
          JSON.stringify(text),
        );
      }
    }
  }
});
