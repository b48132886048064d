import { readingJson } from '../../http/json-body.js';
import { compactJson, JsonSyntaxError } from '../../http/json-scanner.js';
import { toUtf8 } from '../../http/text.js';
import { badFilter } from '../errors.js';
import { FILTER_CLASSES, type Test } from './classes.js';
import { JsonValue } from './json-value.js';
import { foldName, Members } from './members.js';

const MAX_DEPTH = 32;
const MAX_COST = 4096;

const CLASSES = new Map(Object.entries(FILTER_CLASSES).map(([name, compile]) => [foldName(name), { name, compile }]));

export interface Filter {
  source: string;
  /** An upper bound, in rough steps, of the work for each byte of an event. */
  cost: number;
  /** Only a JSON object can match, whatever the filter. */
  matches(message: Buffer, now: number): boolean;
}

export function compileFilter(source: string): Filter {
  let cost = 0;
  function charge(steps: number): void {
    cost += steps;
    if (cost > MAX_COST) {
      throw badFilter(`it is too large. Its conditions and pattern steps may number ${MAX_COST} together.`);
    }
  }

  function compileNode(value: JsonValue, depth: number, notAnObject: () => Error): Test {
    const fields = value.members;
    if (!fields) throw notAnObject();
    if (depth > MAX_DEPTH) throw badFilter(`it is nested more than ${MAX_DEPTH} levels deep.`);
    charge(1);
    const named = (wanted: string) => [...fields].find(([name]) => foldName(name) === wanted)?.[1];
    const className = named('class')?.text;
    if (className === undefined) {
      const wrapped = named('filter');
      if (wrapped) return compileNode(wrapped, depth + 1, notAnObject);
      throw badFilter('member class is missing.');
    }
    const filterClass = CLASSES.get(foldName(className.slice(className.lastIndexOf('.') + 1)));
    if (!filterClass) throw badFilter(`there is no class ${className}.`);
    const members = new Members(fields, filterClass.name);
    return filterClass.compile(members, {
      charge,
      compile: (inner, member) =>
        compileNode(inner, depth + 1, () => members.refuse(member, 'must hold filter objects')),
    });
  }

  const root = new JsonValue(readingJson('The filter', () => compactJson(toUtf8(Buffer.from(source)))));
  const test = compileNode(root, 1, () => badFilter('it must be a JSON object.'));
  return {
    source,
    cost,
    matches(message, now) {
      try {
        // A copy, because scanning compacts in place and other readers share the message.
        return test(JsonValue.membersOf(Buffer.from(message)), now);
      } catch (error) {
        if (error instanceof JsonSyntaxError) return false;
        throw error;
      }
    },
  };
}

export const readFilter = (source: string | undefined): Filter | undefined =>
  source?.trim() ? compileFilter(source) : undefined;
