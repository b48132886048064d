// Finds what a request has that its operation does not declare, which is most often a misspelt name.
import type { Parameter, Schema } from './openapi.js';

/** Enough to show the mistake, and few enough for a header. */
const MAX_NAMES = 10;
const MAX_NAME_CHARACTERS = 100;

export function* unknownFields(value: unknown, { items, properties }: Schema, path = ''): Generator<string> {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    if (items) for (const [index, item] of value.entries()) yield* unknownFields(item, items, `${path}[${index}]`);
    return;
  }
  if (!properties) return;
  for (const [name, member] of Object.entries(value)) {
    const schema = Object.hasOwn(properties, name) ? properties[name] : undefined;
    const memberPath = path === '' ? name : `${path}.${name}`;
    if (schema) yield* unknownFields(member, schema, memberPath);
    else yield memberPath;
  }
}

/** Each name begins with `?`, which tells it from a field. */
export function* unknownQueryParameters(rawQuery: string, declared: readonly Parameter[]): Generator<string> {
  for (const pair of rawQuery.split('&')) {
    const [name = ''] = pair.split('=');
    const isDeclared = declared.some((one) => one.in === 'query' && one.name.toLowerCase() === name.toLowerCase());
    if (name !== '' && !isDeclared) yield `?${name}`;
  }
}

/** A list that is safe in a header. Empty if there are no names. */
export function listOfNames(names: Iterable<string>): string {
  const listed = [];
  for (const name of names) {
    if (listed.push(name.slice(0, MAX_NAME_CHARACTERS).replace(/[^\x21-\x7e]|,/g, '_')) === MAX_NAMES) break;
  }
  return listed.join(', ');
}
