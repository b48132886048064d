import { invalidInput } from '../../http/errors.js';
import { compilePattern } from '../../support/patterns.js';
import type { JsonValue } from './json-value.js';
import { foldName, isDecimal, type Members } from './members.js';
import { compileField, compileTemplate, isTemplate, type Fields } from './paths.js';

export type Test = (fields: Fields, now: number) => boolean;

export interface Compiler {
  compile(value: JsonValue, member: string): Test;
  /** Accounts for work that is done for each byte of an event. */
  charge(cost: number): void;
}

type FilterClass = (members: Members, compiler: Compiler) => Test;

/** Searching one field for another can take the product of their lengths. */
const TEMPLATED_SEARCH_COST = 256;

const OPERATORS = new Map<string, (left: number | bigint, right: number | bigint) => boolean>([
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

/** 64-bit counters and ids differ in digits that a double does not have. */
const exactNumber = (text: string): number | bigint => (/^-?\d{16,40}$/.test(text) ? BigInt(text) : Number(text));

const negated =
  (filterClass: FilterClass): FilterClass =>
  (members, compiler) => {
    const test = filterClass(members, compiler);
    return (fields, now) => !test(fields, now);
  };

const combined =
  (method: 'every' | 'some'): FilterClass =>
  (members, compiler) => {
    const tests = members.list('filters').map((value) => compiler.compile(value, 'filters'));
    return (fields, now) => tests[method]((test) => test(fields, now));
  };

/** `{"class":"Equals","foo":"abc"}` means that field `foo` equals `abc`. */
function shorthandPairs(members: Members, compiler: Compiler) {
  const pairs = [...members.asWritten].filter(([name]) => foldName(name) !== 'class');
  if (pairs.length === 0) throw members.refuse('field', 'is missing');
  return pairs.map(([name, { text }]) => {
    if (text === undefined) throw members.refuse(name, 'must not be null');
    compiler.charge(1);
    return { field: members.compile(name, compileField, name), value: members.compile(name, compileTemplate, text) };
  });
}

const equals: FilterClass = (members, compiler) => {
  const pairs = members.has('field')
    ? [{ field: members.field(), value: members.template('value') }]
    : shorthandPairs(members, compiler);
  return (fields) => pairs.every(({ field, value }) => field(fields) === value(fields));
};

const oneOf: FilterClass = (members) => {
  const field = members.field();
  const values = new Set(members.list('values').map(({ text }) => text));
  values.delete(undefined);
  return (fields) => values.has(field(fields));
};

const assigned: FilterClass = (members) => {
  const field = members.field();
  const emptyIsAssigned = members.flag('emptyIsAssigned');
  return (fields) => (emptyIsAssigned ? field(fields) !== undefined : Boolean(field(fields)));
};

const substring =
  (method: 'includes' | 'startsWith' | 'endsWith'): FilterClass =>
  (members, compiler) => {
    const subject = members.has('field') && !members.has('string') ? members.field() : members.template('string');
    const value = members.template('value');
    if (method === 'includes') {
      const text = members.text('value');
      compiler.charge(isTemplate(text) ? TEMPLATED_SEARCH_COST : Math.floor(text.length / TEMPLATED_SEARCH_COST));
    }
    return (fields) => subject(fields)?.[method](value(fields)) ?? false;
  };

const regEx: FilterClass = (members, compiler) => {
  const field = members.field();
  const pattern = members.compile('value', compilePattern);
  compiler.charge(pattern.programSize());
  return (fields) => {
    const text = field(fields);
    return text !== undefined && pattern.testExact(text);
  };
};

const isNumeric: FilterClass = (members) => {
  const field = members.field();
  return (fields) => isDecimal(field(fields));
};

const mathCondition: FilterClass = (members) => {
  const field = members.field();
  const value = members.template('value');
  const holds = OPERATORS.get(members.text('operator').trim());
  if (!holds) throw members.refuse('operator', `must be one of ${[...OPERATORS.keys()].join(' ')}`);
  return (fields) => {
    const left = field(fields);
    const right = value(fields);
    return isDecimal(left) && isDecimal(right) && holds(exactNumber(left), exactNumber(right));
  };
};

const toMs = (text: string | undefined, isMs: boolean): number =>
  isDecimal(text) ? Number(text) * (isMs ? 1 : 1000) : NaN;

function within(members: Members, baselineMs: (fields: Fields, now: number) => number): Test {
  const field = members.field();
  const seconds = members.number('seconds');
  const isMs = members.flag('eventTimeInMillis');
  return (fields, now) => Math.abs(toMs(field(fields), isMs) - baselineMs(fields, now)) <= seconds * 1000;
}

export const FILTER_CLASSES: Record<string, FilterClass> = {
  AllAlarms: () => () => true,
  NoAlarms: () => () => false,
  And: combined('every'),
  Or: combined('some'),
  Not: negated((members, compiler) => compiler.compile(members.value('filter'), 'filter')),
  Equals: equals,
  NotEqual: negated(equals),
  OneOf: oneOf,
  NotOneOf: negated(oneOf),
  Assigned: assigned,
  Unassigned: negated(assigned),
  Contains: substring('includes'),
  StartsWith: substring('startsWith'),
  EndsWith: substring('endsWith'),
  RegEx: regEx,
  IsNumeric: isNumeric,
  IsAging: isNumeric,
  MathCondition: mathCondition,
  WithinSecondsFrom(members) {
    const baseline = members.template('baseline');
    const isMs = members.flag('baselineTimeInMillis');
    return within(members, (fields) => toMs(baseline(fields), isMs));
  },
  WithinTimeFromNow: (members) => within(members, (_fields, now) => now),
  FlatironObjectExists() {
    throw invalidInput('Bad filter: class FlatironObjectExists is not supported, since it asks a store inside AT&T.');
  },
};
