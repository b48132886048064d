import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileFilter } from '../../dist/src/message-router/filters/filter.js';
import { holds } from '../support/properties.js';

const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const matches = (filter, event, now = 0) => compileFilter(textOf(filter)).matches(Buffer.from(textOf(event)), now);

/** The filter reference, read naively over parsed JSON. */
function model(filter, event) {
  const at = (path) => {
    const value = path
      .split('.')
      .reduce((parent, key) => (typeof parent === 'object' ? parent?.[key] : undefined), event);
    return value === undefined || value === null ? undefined : textOf(value);
  };
  const expand = (template) => String(template).replace(/\$\{(.*?)\}/g, (_, path) => at(path) ?? '');
  const isNumber = (text) => /^-?\d+(\.\d+)?$/.test(text);
  const [field, value] = [at(filter.field ?? ''), expand(filter.value)];
  const opposite = (name) => !model({ ...filter, class: name }, event);
  return {
    And: () => filter.filters.every((inner) => model(inner, event)),
    Or: () => filter.filters.some((inner) => model(inner, event)),
    Not: () => !model(filter.filter, event),
    Equals: () => field === value,
    NotEqual: () => opposite('Equals'),
    OneOf: () => filter.values.map(String).includes(field),
    NotOneOf: () => opposite('OneOf'),
    Assigned: () => field !== undefined && (field !== '' || filter.emptyIsAssigned),
    Unassigned: () => opposite('Assigned'),
    Contains: () => expand(filter.string).includes(value),
    StartsWith: () => expand(filter.string).startsWith(value),
    EndsWith: () => expand(filter.string).endsWith(value),
    RegEx: () => field !== undefined && new RegExp(`^(?:${filter.value})$`).test(field),
    IsNumeric: () => isNumber(field),
    MathCondition: () =>
      isNumber(field) && isNumber(value) && (filter.operator === '<' ? +field < +value : +field >= +value),
  }[filter.class]();
}

test('random filters agree with a naive reading of the reference', () => {
  const literal = fc.constantFrom('', 'x', 'xy', 'é"', '9', 10, -1.5, true);
  const path = fc.constantFrom('a', 'b', 'a.a', 'a.b', 'b.0', 'b.1.a', 'c');
  const template = fc.oneof(
    literal,
    path.map((name) => `\${${name}}`),
    path.map((name) => `x\${${name}}`),
  );
  const ofClass = (names, members) => fc.record({ class: fc.constantFrom(...names), ...members });
  const { filter, event } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      literal,
      literal,
      fc.constant(null),
      tie('event'),
      fc.array(tie('value'), { maxLength: 2 }),
    ),
    event: fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }),
    filter: fc.oneof(
      { maxDepth: 3 },
      ofClass(['Equals', 'NotEqual'], { field: path, value: template }),
      ofClass(['OneOf', 'NotOneOf'], { field: path, values: fc.array(literal) }),
      ofClass(['Assigned', 'Unassigned', 'IsNumeric'], { field: path, emptyIsAssigned: fc.boolean() }),
      ofClass(['Contains', 'StartsWith', 'EndsWith'], { string: template, value: template }),
      ofClass(['RegEx'], { field: path, value: fc.constantFrom('x', 'x.*', '\\d+|true', '.*"') }),
      ofClass(['MathCondition'], { field: path, value: template, operator: fc.constantFrom('<', '>=') }),
      ofClass(['And', 'Or'], { filters: fc.array(tie('filter'), { maxLength: 3 }) }),
      ofClass(['Not'], { filter: tie('filter') }),
    ),
  }));
  holds(
    fc.property(filter, event, fc.nat(2), (given, subject, indent) => {
      assert.equal(matches(given, JSON.stringify(subject, null, indent)), model(given, subject));
    }),
    10_000,
  );
});

test('only JSON objects are candidates, even for Not and AllAlarms', () => {
  for (const message of ['', 'text', '[{}]', '"a"', '{"a":1', '{}{}']) {
    for (const filter of [{ class: 'AllAlarms' }, { class: 'Not', filter: { class: 'NoAlarms' } }]) {
      assert.equal(matches(filter, message), false, message);
    }
  }
});

test('64-bit numbers are compared by all of their digits', () => {
  const event = '{"id":9007199254740993}';
  assert.equal(matches('{"class":"Equals","field":"id","value":9007199254740993}', event), true);
  assert.equal(matches('{"class":"Equals","field":"id","value":9007199254740992}', event), false);
  assert.equal(matches('{"class":"MathCondition","field":"id","operator":">","value":9007199254740992}', event), true);
});

test('members of a prototype are not fields', () => {
  assert.equal(matches({ class: 'Assigned', field: 'constructor' }, {}), false);
  assert.equal(matches({ class: 'Assigned', field: 'a.length' }, { a: [] }), false);
});

test('WithinTimeFromNow measures from the time of the read, either way', () => {
  const filter = { class: 'WithinTimeFromNow', field: 't', seconds: 10 };
  assert.deepEqual(
    [89, 90, 110, 111].map((t) => matches(filter, { t }, 100_000)),
    [false, true, true, false],
  );
  assert.equal(matches({ ...filter, eventTimeInMillis: true }, { t: 95_000 }, 100_000), true);
});

test('a bad filter is refused with the member and class that are wrong', () => {
  const nested = (depth) => (depth === 0 ? { class: 'AllAlarms' } : { class: 'Not', filter: nested(depth - 1) });
  const regEx = (value) => ({ class: 'RegEx', field: 'a', value });
  for (const [filter, message] of [
    ['{', /not valid JSON/],
    ['[]', /must be a JSON object/],
    [{}, /class is missing/],
    [{ class: 'constructor' }, /no class constructor/],
    [{ class: 'FlatironObjectExists' }, /not supported/],
    [{ class: 'And', filters: {} }, /filters of class And must be a list/],
    [{ class: 'Or', filters: [1] }, /filters of class Or must hold filter objects/],
    [{ class: 'Not', filter: { class: 'OneOf', field: 'a' } }, /values of class OneOf is missing/],
    [{ class: 'MathCondition', field: 'a', value: 1, operator: '=' }, /operator of class MathCondition/],
    [{ class: 'WithinTimeFromNow', field: 'a', seconds: 'ten' }, /seconds .* must be a number/],
    [regEx('('), /value of class RegEx is not a valid pattern/],
    [regEx('(?=a)'), /look-ahead/],
    [regEx('(a)\\1'), /back-reference/],
    [{ class: 'Or', filters: Array(5).fill(regEx('a{1000}')) }, /too large/],
    [nested(32), /32 levels/],
  ]) {
    assert.throws(() => compileFilter(textOf(filter)), { status: 400, message });
  }
});
