import type { Readable } from 'node:stream';
import { Encoded } from '../../http/reply.js';
import { BodyMissing, type BodyStore } from '../../storage/body-store.js';
import { noteStreamed } from '../../support/garbage.js';
import { notHeld, rangeOutside } from '../errors.js';
import type { StoredFile } from '../store/files.js';

interface ByteRange {
  start: number;
  /** Not included. */
  end: number;
}

/** RFC 9110, section 14. Undefined means the whole file, which is also the answer to a header that asks for more than one range. */
export function readRange(header: string | undefined, size: number): ByteRange | undefined {
  const [, first = '', last = ''] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(header ?? '') ?? [];
  if (first === '' && last === '') return undefined;
  if (first !== '' && last !== '' && Number(last) < Number(first)) return undefined;
  const start = first === '' ? Math.max(size - Number(last), 0) : Number(first);
  const end = first === '' || last === '' ? size : Math.min(Number(last) + 1, size);
  if (start >= end) throw rangeOutside(size);
  return { start, end };
}

/** RFC 6266: a plain name for old clients, and the exact one for the rest. */
function attachmentNamed(encodedName: string): string {
  const name = decodeURIComponent(encodedName);
  const exact = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${name.replace(/[^\w.+ -]/g, '_')}"; filename*=UTF-8''${exact}`;
}

async function* firstBytes(chunks: Readable, count: number): AsyncGenerator<Buffer> {
  let left = count;
  for await (const chunk of chunks as AsyncIterable<Buffer>) {
    noteStreamed(chunk.length);
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left <= 0) return;
  }
  throw new Error('The stored body is shorter than its file.');
}

async function* bytesOf(file: StoredFile, bodies: BodyStore, { start, end }: ByteRange): AsyncGenerator<Buffer> {
  const { body } = file;
  try {
    if (Buffer.isBuffer(body)) yield body.subarray(start, end);
    else yield* firstBytes(await bodies.open(body, start), end - start);
  } catch (error) {
    throw error instanceof BodyMissing ? notHeld(file.publishId) : error;
  }
}

/** The publisher chose the content and its type, so nothing here lets a browser show or run it. */
export function downloadReply(file: StoredFile, bodies: BodyStore, asked: { range?: string; 'if-range'?: string }) {
  const etag = `"${file.publishId}"`;
  const range = (asked['if-range'] ?? etag) === etag ? readRange(asked.range, file.size) : undefined;
  const { start, end } = range ?? { start: 0, end: file.size };
  const headers = {
    'Accept-Ranges': 'bytes',
    'Cache-Control': 'private, no-store',
    'Content-Disposition': attachmentNamed(file.encodedName),
    'Content-Length': String(end - start),
    'Content-Range': range && `bytes ${start}-${end - 1}/${file.size}`,
    'Content-Security-Policy': "sandbox; default-src 'none'",
    ETag: etag,
  };
  const body = new Encoded<string>(bytesOf(file, bodies, { start, end }));
  return range ? ({ status: 206, headers, body } as const) : ({ status: 200, headers, body } as const);
}
