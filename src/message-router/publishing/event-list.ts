// Reads the body of a publish to `/api/v1`. `JSON.parse` would round long numbers and reorder members, so it is scanned.
import { invalidInput, unknownInput } from '../../http/errors.js';
import { JsonScanner, jsonStringText, OPEN_ARRAY, OPEN_OBJECT } from '../../http/json-scanner.js';
import { listOfNames } from '../../http/unknown-input.js';
import type { Event } from '../store/log/chunks.js';

const QUOTE = 0x22;
const START_OF_NULL = 0x6e;
const EVENT_FIELDS = ['key', 'data', 'text'];

function readString(json: Buffer, field: string): string {
  if (json[0] !== QUOTE) throw invalidInput(`Field ${field} must be a string.`);
  const text = jsonStringText(json);
  if (!text.isWellFormed()) throw invalidInput(`Field ${field} holds an unpaired surrogate.`);
  return text;
}

function readEvent(scanner: JsonScanner, field: string): Event {
  if (scanner.peek() !== OPEN_OBJECT) throw invalidInput(`Field ${field} must be an object.`);
  const members = new Map<string, Buffer>();
  for (const name of scanner.members()) {
    if (!EVENT_FIELDS.includes(name)) throw unknownInput(listOfNames([`${field}.${name}`]));
    const value = scanner.value();
    // As in every body of this API, null stands for a field that is left out.
    if (value[0] !== START_OF_NULL) members.set(name, value);
  }
  const keyJson = members.get('key');
  const key = keyJson ? readString(keyJson, `${field}.key`) : '';
  const data = members.get('data');
  const text = members.get('text');
  if (text && !data) return { key, message: Buffer.from(readString(text, `${field}.text`)) };
  if (text || !data) throw invalidInput(`Field ${field} must have exactly one of data and text.`);
  if (data[0] !== OPEN_OBJECT) throw invalidInput(`Field ${field}.data must be an object. Send anything else as text.`);
  return { key, message: data };
}

/** The events of `{"events":[…]}`. It compacts `body` in place. */
export function* splitEventList(body: Buffer): Generator<Event> {
  const scanner = new JsonScanner(body);
  if (scanner.peek() === OPEN_ARRAY) throw invalidInput('The body must be an object: {"events":[{"data":{…}}]}.');
  let hasEvents = false;
  for (const name of scanner.members()) {
    if (name !== 'events') throw unknownInput(listOfNames([name]));
    if (hasEvents) throw invalidInput('Field events is given twice.');
    if (scanner.peek() !== OPEN_ARRAY) throw invalidInput('Field events must be an array.');
    hasEvents = true;
    for (const index of scanner.elements()) yield readEvent(scanner, `events[${index}]`);
  }
  scanner.end();
  if (!hasEvents) throw invalidInput('Field events is required.');
}
