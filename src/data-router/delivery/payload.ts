import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { BodyStore, LentBody } from '../../storage/body-store.js';
import { errorCode } from '../../support/errors.js';
import { KIB } from '../../support/units.js';
import type { Subscription } from '../store/subscriptions.js';
import type { StoredFile } from '../store/files.js';

export interface StreamedContent {
  length: number;
  open(): Promise<Readable>;
  lend?(): Promise<LentBody>;
}

/** The body that one subscription gets of one file. */
export interface Payload {
  content: Buffer | StreamedContent;
  decompression?: 'SUCCESS' | 'UNSUPPORTED_FORMAT' | 'FAILURE';
}

const openContent = (content: Payload['content']): Promise<Readable> =>
  Buffer.isBuffer(content) ? Promise.resolve(Readable.from([content])) : content.open();

export const lendContent = (content: Payload['content']): Promise<LentBody> =>
  !Buffer.isBuffer(content) && content.lend ? content.lend() : openContent(content);

async function isGzip(content: Payload['content']): Promise<boolean> {
  let start = Buffer.alloc(0);
  for await (const chunk of (await openContent(content)) as AsyncIterable<Buffer>) {
    start = Buffer.concat([start, chunk.subarray(0, 2)]);
    if (start.length >= 2) break;
  }
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** Unzips twice. The first pass finds damage and the length while both can still go into the headers. */
async function unzipped(stored: Payload['content'], signal: AbortSignal): Promise<Payload> {
  if (!(await isGzip(stored))) return { content: stored, decompression: 'UNSUPPORTED_FORMAT' };
  // The reader of the last stream sees any error, so the callback has nothing to do.
  const open = async (): Promise<Readable> =>
    pipeline(await openContent(stored), createGunzip({ chunkSize: 64 * KIB }), () => undefined);
  let length = 0;
  try {
    for await (const chunk of (await open()) as AsyncIterable<Buffer>) {
      signal.throwIfAborted();
      length += chunk.length;
    }
  } catch (error) {
    if (!errorCode(error)?.startsWith('Z_')) throw error;
    return { content: stored, decompression: 'FAILURE' };
  }
  return { content: { length, open }, decompression: 'SUCCESS' };
}

export function payloadFor(
  subscription: Subscription,
  { body, size }: StoredFile,
  bodies: BodyStore,
  signal: AbortSignal,
): Payload | Promise<Payload> | undefined {
  if (size === 0 || subscription.metadataOnly) return undefined;
  const content =
    typeof body === 'string' ? { length: size, open: () => bodies.open(body), lend: () => bodies.lend(body) } : body;
  return subscription.decompress ? unzipped(content, signal) : { content };
}
