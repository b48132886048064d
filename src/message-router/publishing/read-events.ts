import { createGunzip } from 'node:zlib';
import { invalidInput, tooLarge, unsupportedType } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { JsonSyntaxError } from '../../http/json-scanner.js';
import { errorCode, errorMessage } from '../../support/errors.js';
import { noteStreamed } from '../../support/garbage.js';
import { traceHeadersOf } from '../../support/trace-context.js';
import { KIB } from '../../support/units.js';
import type { MessageRouterSettings } from '../settings.js';
import type { Splitter } from './media-types.js';
import { packEvents, type PublishedChunk } from './pack-events.js';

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

/** The body, unzipped if it came zipped. The limit holds for both forms. */
export function readBody(exchange: Exchange, maxBytes: number): Promise<Buffer> {
  const zipped = isZipped(exchange);
  const reading = exchange.body.read(maxBytes);
  return zipped ? reading.then((received) => unzip(received, exchange, maxBytes)) : reading;
}

export const asInputError = (error: unknown): unknown =>
  error instanceof JsonSyntaxError ? invalidInput(`The body is not valid JSON events: ${error.message}.`) : error;

/** All the events of a publish, packed for the log. It throws before any is stored if one of them is bad. */
export async function readEvents(
  exchange: Exchange,
  settings: MessageRouterSettings,
  split: Splitter,
): Promise<PublishedChunk[]> {
  const body = await readBody(exchange, settings.maxPublishBytes);
  const headers = traceHeadersOf(exchange);
  const tracing = headers && { headers, needsUntraced: exchange.header('idempotency-key') !== undefined };
  try {
    const packed = packEvents(split(body), settings, tracing);
    return packed instanceof Promise ? await packed : packed;
  } catch (error) {
    throw asInputError(error);
  }
}
