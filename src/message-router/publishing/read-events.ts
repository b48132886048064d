import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { invalidInput, tooLarge, unsupportedType } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { JsonSyntaxError } from '../../http/json-scanner.js';
import { toUtf8 } from '../../http/text.js';
import { errorCode, errorMessage } from '../../support/errors.js';
import { noteStreamed } from '../../support/garbage.js';
import { KIB } from '../../support/units.js';
import { CHUNK_BYTES, CHUNK_EVENTS, packChunk, type Chunk, type Event } from '../store/log/chunks.js';
import type { MessageRouterSettings } from '../settings.js';
import { splitFrames, splitJson, splitLines } from './formats.js';

const MAX_KEY_BYTES = 1024;

async function unzip(zipped: Buffer, { body }: Exchange, maxBytes: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  try {
    for await (const part of createGunzip({ chunkSize: 64 * KIB }).end(zipped) as AsyncIterable<Buffer>) {
      if ((size += part.length) > maxBytes) throw tooLarge('The unzipped body', maxBytes);
      body.hold(part.length);
      parts.push(part);
      noteStreamed(part.length);
    }
  } catch (error) {
    throw errorCode(error)?.startsWith('Z_')
      ? invalidInput(`The body is not valid gzip: ${errorMessage(error)}.`)
      : error;
  }
  return Buffer.concat(parts);
}

function isZipped(exchange: Exchange): boolean {
  const encoding = exchange.header('content-encoding')?.toLowerCase();
  if (encoding === 'gzip' || exchange.mediaType.essence === 'application/cambria-zip') return true;
  if (encoding && /^(deflate|br|zstd|compress)$/.test(encoding)) {
    throw unsupportedType(`The Content-Encoding ${encoding} is not supported. Use gzip, or none.`);
  }
  return false;
}

/** How the older routes find the events in a body. */
export function splitByMediaType(body: Buffer, { mediaType }: Exchange, key: string): Iterable<Event> {
  const charset = mediaType.parameter('charset');
  switch (mediaType.essence) {
    case 'application/json':
      return splitJson(toUtf8(body, charset), key);
    case 'text/plain':
      return splitLines(toUtf8(body, charset), key);
    case 'application/cambria':
    case 'application/cambria-zip':
      return splitFrames(body, charset);
    default:
      return [{ key, message: toUtf8(body, charset) }];
  }
}

/** All the events of a publish, packed for the log. It throws before any is stored if one of them is bad. */
export async function readEvents(
  exchange: Exchange,
  settings: MessageRouterSettings,
  split: (body: Buffer) => Iterable<Event>,
): Promise<Chunk[]> {
  const { maxPublishBytes, maxMessageBytes } = settings;
  const zipped = isZipped(exchange);
  const received = await exchange.body.read(maxPublishBytes);
  const body = zipped ? await unzip(received, exchange, maxPublishBytes) : received;

  const chunks: Chunk[] = [];
  let events: Event[] = [];
  let bytes = 0;
  let position = 0;
  let lastKey = '';
  try {
    for (const event of split(body)) {
      position++;
      const keyBytes = event.key === lastKey ? 0 : Buffer.byteLength((lastKey = event.key));
      if (event.message.length > maxMessageBytes) throw tooLarge(`Event ${position}`, maxMessageBytes);
      if (keyBytes > MAX_KEY_BYTES)
        throw invalidInput(`The key of event ${position} is over the limit of ${MAX_KEY_BYTES} bytes.`);
      if (events.length === CHUNK_EVENTS || (events.length > 0 && bytes + event.message.length > CHUNK_BYTES)) {
        chunks.push(packChunk(events));
        events = [];
        bytes = 0;
        // A large body must not keep other requests waiting while it is split.
        await nextTurn();
      }
      events.push(event);
      bytes += keyBytes + event.message.length;
    }
  } catch (error) {
    throw error instanceof JsonSyntaxError
      ? invalidInput(`The body is not valid JSON events: ${error.message}.`)
      : error;
  }
  if (events.length > 0) chunks.push(packChunk(events));
  return chunks;
}
