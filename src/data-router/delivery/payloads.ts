import { createHash } from 'node:crypto';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { StreamedBody } from '../../outbound/sender.js';
import type { BodyStore } from '../../storage/body-store.js';
import { atMostEntries } from '../../support/collections.js';
import { errorCode } from '../../support/errors.js';
import { FairQueue } from '../../support/fair-queue.js';
import { noteStreamed } from '../../support/garbage.js';
import { KIB } from '../../support/units.js';
import type { StoredFile } from '../store/files.js';
import type { Subscription } from '../store/subscription-types.js';

/** Ordinary data shrinks less than this, so a file of any size may unzip to so many times its own. */
const ALWAYS_ALLOWED_RATIO = 100;

const MAX_REMEMBERED = 20_000;

/** Measuring takes a thread of the pool that storage needs too. */
const MEASURED_AT_ONCE = 2;

const NO_BYTES = Buffer.alloc(0);

/** The body that one subscription gets of one file. */
export interface Payload {
  /** Undefined for a retraction, an empty file, and a subscription that only wants metadata. */
  body: Buffer | StreamedBody | undefined;
  decompression?: 'SUCCESS' | 'UNSUPPORTED_FORMAT' | 'FAILURE' | undefined;
  /** In base64, if the subscription asks for a digest or a signature. */
  sha256?: string | undefined;
}

interface Measured extends Omit<Payload, 'body'> {
  length: number;
}

const sha256Of = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('base64');

/**
 * Makes payloads. A length, a digest and any damage go into the headers, so they have to be found in a pass of their own.
 * That pass is made once for a file, whatever the number of subscriptions and attempts.
 */
export class Payloads {
  readonly #measured = new LRUCache<string, Promise<Measured>>(atMostEntries(MAX_REMEMBERED));
  readonly #turns = new FairQueue(MEASURED_AT_ONCE);
  #isClosed = false;

  constructor(
    private readonly bodies: BodyStore,
    private readonly unzipLimitBytes: number,
  ) {}

  of(file: StoredFile, { metadataOnly, decompress, options, secrets }: Subscription): Payload | Promise<Payload> {
    const wantsDigest = options.digest === true || secrets.signingSecret !== undefined;
    const { body, size } = file;
    if (size === 0 || metadataOnly) return { body: undefined, sha256: wantsDigest ? sha256Of(NO_BYTES) : undefined };
    if (!decompress && Buffer.isBuffer(body)) return { body, sha256: wantsDigest ? sha256Of(body) : undefined };
    const stored = Buffer.isBuffer(body) ? body : { length: size, open: () => this.bodies.lend(body) };
    if (!decompress && !wantsDigest) return { body: stored };

    return this.#measureOnce(file, decompress, wantsDigest).then(({ length, decompression, sha256 }) => {
      const unzipped = length === 0 ? NO_BYTES : { length, open: () => this.#openUnzipped(file) };
      return { body: decompression === 'SUCCESS' ? unzipped : stored, decompression, sha256 };
    });
  }

  /** Breaks off what is being measured. */
  close(): void {
    this.#isClosed = true;
  }

  #measureOnce(file: StoredFile, decompress: boolean, wantsDigest: boolean): Promise<Measured> {
    const key = `${file.publishId} ${decompress} ${wantsDigest}`;
    let measured = this.#measured.get(key);
    if (!measured) {
      measured = this.#turns.run(String(file.feedId), () => this.#measure(file, decompress, wantsDigest));
      this.#measured.set(key, measured);
      measured.catch(() => this.#measured.delete(key));
    }
    return measured;
  }

  async #measure(file: StoredFile, decompress: boolean, wantsDigest: boolean): Promise<Measured> {
    const isZipped = decompress && (await this.#isGzip(file));
    const unzipped = isZipped ? await this.#measureUnzipped(file, wantsDigest) : undefined;
    if (unzipped) return { ...unzipped, decompression: 'SUCCESS' };
    const stored = wantsDigest ? await this.#scan(await this.#open(file), Infinity, true) : { length: file.size };
    return { ...stored, decompression: isZipped ? 'FAILURE' : decompress ? 'UNSUPPORTED_FORMAT' : undefined };
  }

  /** Undefined if the file is damaged, or unzips to too much. */
  async #measureUnzipped(file: StoredFile, wantsDigest: boolean): Promise<Measured | undefined> {
    const maxBytes = Math.max(this.unzipLimitBytes, file.size * ALWAYS_ALLOWED_RATIO);
    try {
      const measured = await this.#scan(await this.#openUnzipped(file), maxBytes, wantsDigest);
      return measured.length <= maxBytes ? measured : undefined;
    } catch (error) {
      if (errorCode(error)?.startsWith('Z_')) return undefined;
      throw error;
    }
  }

  /** Stops soon after `maxBytes`. */
  async #scan(stream: Readable, maxBytes: number, wantsDigest: boolean): Promise<Measured> {
    const digest = wantsDigest ? createHash('sha256') : undefined;
    let length = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if (this.#isClosed) throw new Error('cancelled');
      noteStreamed(chunk.length);
      digest?.update(chunk);
      length += chunk.length;
      if (length > maxBytes) break;
    }
    return { length, sha256: digest?.digest('base64') };
  }

  async #isGzip(file: StoredFile): Promise<boolean> {
    let start = NO_BYTES;
    for await (const chunk of (await this.#open(file)) as AsyncIterable<Buffer>) {
      start = Buffer.concat([start, chunk.subarray(0, 2)]);
      if (start.length >= 2) break;
    }
    return start[0] === 0x1f && start[1] === 0x8b;
  }

  async #open({ body }: StoredFile): Promise<Readable> {
    return Buffer.isBuffer(body) ? Readable.from([body]) : this.bodies.open(body);
  }

  async #openUnzipped(file: StoredFile): Promise<Readable> {
    // The reader of the last stream sees any error, so the callback has nothing to do.
    return pipeline(await this.#open(file), createGunzip({ chunkSize: 64 * KIB }), () => undefined);
  }
}
