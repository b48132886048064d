// A CloudEvent is stored as an ordinary event. Its data is the message, `partitionkey` is the key, `datacontenttype` is
// the header `content-type`, the two tracing attributes keep their names, and any other attribute is a header `ce-<name>`.
import { isUtf8 } from 'node:buffer';
import { invalidInput } from '../../http/errors.js';
import { JsonScanner, OPEN_ARRAY, OPEN_OBJECT } from '../../http/json-scanner.js';
import { parseMediaType, type MediaType } from '../../http/media-type.js';
import { byteOrderMarkOf, decodeHeader, toUtf8 } from '../../http/text.js';
import type { Event } from '../store/log/event.js';
import { compactedJson, essenceOf, isJsonType } from './content.js';
import { bytesOfBase64, isJsonNull, isJsonString, MAX_HEADERS, readString } from './fields.js';
import { ATTRIBUTE_PREFIX } from './http-headers.js';

export const STRUCTURED_TYPE = 'application/cloudevents+json';
export const BATCH_TYPE = 'application/cloudevents-batch+json';

export const ATTRIBUTE_NAME = /^[a-z0-9]+$/;
export const REQUIRED_ATTRIBUTES = ['specversion', 'id', 'source', 'type'];
const TEXT_ATTRIBUTES = [...REQUIRED_ATTRIBUTES, 'subject', 'time', 'dataschema', 'datacontenttype'];
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;
const TEXT_TYPE = /^text\/|[/+](json|xml|yaml|x-ndjson|x-www-form-urlencoded)$/;

/** RFC 3339, which allows a leap second. */
export function isTimestamp(text: string): boolean {
  const day = TIMESTAMP.exec(text)?.[1];
  if (day === undefined || Number.isNaN(Date.parse(day))) return false;
  // `Date` reads 30 February as a day in March.
  return new Date(day).toISOString().startsWith(day);
}

function headerNameOf(attribute: string): string {
  if (attribute === 'datacontenttype') return 'content-type';
  return attribute === 'traceparent' || attribute === 'tracestate' ? attribute : ATTRIBUTE_PREFIX + attribute;
}

/** `subject` names the event in errors. */
function toEvent(attributes: Map<string, string>, content: Omit<Event, 'key'>, subject: string): Event {
  const missing = REQUIRED_ATTRIBUTES.find((name) => !attributes.get(name));
  if (missing) throw invalidInput(`${subject} needs the attribute ${missing}.`);
  if (attributes.get('specversion') !== '1.0') throw invalidInput(`${subject} must have the specversion 1.0.`);
  const time = attributes.get('time');
  if (time !== undefined && !isTimestamp(time))
    throw invalidInput(`${subject} must have a time like 2026-01-31T12:00:00Z, or none.`);
  const headers: Record<string, string> = {};
  for (const [name, value] of attributes) {
    if (!ATTRIBUTE_NAME.test(name) || name === 'data')
      throw invalidInput(
        `${subject} has the attribute ${name.slice(0, 100)}. A name has only a-z and 0-9, and is not data.`,
      );
    if (name !== 'partitionkey') headers[headerNameOf(name)] = value;
  }
  return { key: attributes.get('partitionkey') ?? '', headers, ...content };
}

function readData(members: Map<string, Buffer>, attributes: Map<string, string>, subject: string): Omit<Event, 'key'> {
  const data = members.get('data');
  const base64 = members.get('data_base64');
  if (data && base64) throw invalidInput(`${subject} has both data and data_base64.`);
  if (base64) {
    const what = `${subject}'s data_base64`;
    return contentOf(bytesOfBase64(readString(base64, what), what), attributes.get('datacontenttype'));
  }
  if (!data) return { message: Buffer.alloc(0) };
  // Without a type the data is JSON, which a reader of the message alone could not tell of a string or a number.
  if (!attributes.has('datacontenttype')) attributes.set('datacontenttype', 'application/json');
  const isText = isJsonString(data) && !isJsonType(essenceOf(attributes.get('datacontenttype')));
  return { message: isText ? Buffer.from(readString(data, `${subject}'s data`)) : data };
}

function readEnvelope(scanner: JsonScanner, subject: string): Event {
  if (scanner.peek() !== OPEN_OBJECT) throw invalidInput(`${subject} must be a JSON object.`);
  const content = new Map<string, Buffer>();
  const attributes = new Map<string, string>();
  for (const name of scanner.members()) {
    const value = scanner.value();
    if (content.has(name) || attributes.has(name)) throw invalidInput(`${subject} has ${name.slice(0, 100)} twice.`);
    if (isJsonNull(value)) continue;
    if (name === 'data' || name === 'data_base64') content.set(name, value);
    else if (isJsonString(value) || TEXT_ATTRIBUTES.includes(name))
      attributes.set(name, readString(value, `${subject}'s ${name.slice(0, 100)}`));
    else attributes.set(name, value.toString());
    if (attributes.size > MAX_HEADERS) throw invalidInput(`${subject} has over ${MAX_HEADERS} attributes.`);
  }
  return toEvent(attributes, readData(content, attributes, subject), subject);
}

/** The structured mode. It compacts `text` in place. */
export function readStructured(text: Buffer): Event {
  const scanner = new JsonScanner(text);
  if (scanner.peek() === OPEN_ARRAY)
    throw invalidInput(`An array of CloudEvents needs the Content-Type ${BATCH_TYPE}.`);
  const event = readEnvelope(scanner, 'The CloudEvent');
  scanner.end();
  return event;
}

/** The batched mode. It compacts `text` in place. */
export function* splitBatch(text: Buffer): Generator<Event> {
  const scanner = new JsonScanner(text);
  for (const index of scanner.elements()) yield readEnvelope(scanner, `CloudEvent ${index + 1}`);
  scanner.end();
}

/** Bytes count as text if their type says so and they are UTF-8. They are never changed. */
function contentOf(message: Buffer, contentType: string | undefined): Omit<Event, 'key'> {
  const type = parseMediaType(contentType);
  const isText = TEXT_TYPE.test(type.essence) && /^(utf-?8|us-ascii)$/i.test(type.parameter('charset') ?? 'utf-8');
  return message.length === 0 || (isText && isUtf8(message)) ? { message } : { message, isBinary: true };
}

/** Some senders escape nothing, so a `%` that starts no escape stands for itself. */
function decodeAttribute(header: string, value: string): string {
  const text = decodeHeader(value);
  const unquoted = /^"(.*)"$/.exec(text)?.[1]?.replace(/\\(.)/g, '$1') ?? text;
  try {
    return unquoted.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent);
  } catch {
    throw invalidInput(`Header ${header} has percent escapes that are not UTF-8. Write a percent sign as %25.`);
  }
}

/**
 * Filters and consumers expect UTF-8, so JSON and plain text in another encoding are converted. Other types, such as XML,
 * may name their encoding inside. Undefined if the body is to stay as it is.
 */
function convertedToUtf8(body: Buffer, type: MediaType): Buffer | undefined {
  const isJson = isJsonType(type.essence);
  const charset = type.parameter('charset') ?? 'utf-8';
  if ((isJson || type.essence === 'text/plain') && !/^utf-?8$/i.test(charset)) return toUtf8(body, charset);
  if (!isJson || !byteOrderMarkOf(body)) return undefined;
  // Some senders call any data JSON, so bytes that only happen to start like a byte-order mark must not be changed.
  try {
    const text = toUtf8(body);
    return compactedJson(text) && text;
  } catch {
    return undefined;
  }
}

type RequestHeaders = Readonly<Record<string, string | string[] | undefined>>;

export const isBinaryMode = (headers: RequestHeaders): boolean =>
  REQUIRED_ATTRIBUTES.some((name) => headers[ATTRIBUTE_PREFIX + name] !== undefined);

/** The binary mode: the body is the data, and the attributes are in the request's headers. */
export function readBinary(body: Buffer, headers: RequestHeaders): Event {
  const attributes = new Map<string, string>();
  for (const [name, value] of Object.entries(headers)) {
    if (typeof value !== 'string') continue;
    if (name === 'content-type') attributes.set('datacontenttype', value);
    else if (name.startsWith(ATTRIBUTE_PREFIX))
      attributes.set(name.slice(ATTRIBUTE_PREFIX.length), decodeAttribute(name, value));
  }
  const contentType = attributes.get('datacontenttype');
  const converted = convertedToUtf8(body, parseMediaType(contentType));
  if (!converted) return toEvent(attributes, contentOf(body, contentType), 'The CloudEvent');
  attributes.set('datacontenttype', `${essenceOf(contentType)}; charset=utf-8`);
  return toEvent(attributes, { message: converted }, 'The CloudEvent');
}
