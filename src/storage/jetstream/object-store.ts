import { createHash, randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { BodyMissing, type BodyStore, type StoredBody } from '../body-store.js';
import { StorageUnavailable } from '../errors.js';
import { Removals } from '../removals.js';
import { digestText, ReadDigest, urlSafe } from './digest.js';
import { PieceBuffers } from './pieces.js';
import { SharedReads } from './shared-reads.js';
import type { Message, Streams, StreamSpec } from './streams.js';
import { Window } from './window.js';

interface ObjectInfo {
  size: number;
  chunks: number;
  digest: string;
  /**
   * Where the first pieces lie, as many as there is room for here. Those are sent and read several at a time, and one that
   * had to be sent again may lie behind its successors. The rest follow in order, as all do that release 0.1.0 stored.
   */
  sequences?: number[];
}

/** More than any sequence takes as text, so that the list fits into one message with the rest of the info. */
const BYTES_PER_LISTED_PIECE = 24;

/** Leaves the rest of `items` to be read. */
async function* firstOf<Item>(items: AsyncIterator<Item>, count: number): AsyncGenerator<Item> {
  for (let taken = 0; taken < count; taken++) {
    const next = await items.next();
    if (next.done) return;
    yield next.value;
  }
}

/**
 * File bodies in a JetStream object store, in the layout that NATS's own tools read. Its client library is not used for
 * them: it reads a whole object into memory for a slow reader, and keeps a marker for every object ever deleted.
 */
export class ObjectStore implements BodyStore {
  readonly removals = new Removals((key) => this.#erase(key));
  readonly #window = new Window();
  readonly #buffers = new PieceBuffers();
  readonly #shared = new SharedReads();
  readonly #bucket: string;
  readonly #stream: StreamSpec;

  constructor(private readonly streams: Streams) {
    this.#bucket = `${streams.prefix}_bodies`;
    this.#stream = {
      name: `OBJ_${this.#bucket}`,
      subjects: [this.#chunksOf('>'), `$O.${this.#bucket}.M.>`],
      allow_rollup_hdrs: true,
    };
    void streams.prepare(this.#stream);
  }

  async put(source: AsyncIterable<Buffer>): Promise<StoredBody> {
    const { streams } = this;
    const { disruptions, maxMessageBytes } = streams;
    const key = randomUUID();
    const digest = createHash('sha256');
    let size = 0;
    let chunks = 0;
    const append = async (piece: Buffer): Promise<number> => {
      digest.update(piece);
      size += piece.length;
      chunks++;
      const sequence = await streams.append(this.#stream, this.#chunksOf(key), piece);
      this.#buffers.giveBack(piece);
      return sequence;
    };
    const pieces = this.#buffers.cut(maxMessageBytes, source);
    try {
      const sequences = [];
      const listed = firstOf(pieces, Math.floor(maxMessageBytes / BYTES_PER_LISTED_PIECE));
      for await (const sequence of this.#window.map(listed, append)) sequences.push(sequence);
      for await (const piece of pieces) await append(piece);
      const info: ObjectInfo = { size, chunks, digest: digestText(digest), sequences };
      const json = JSON.stringify({ name: key, bucket: this.#bucket, nuid: key, ...info });
      await streams.append(this.#stream, this.#infoOf(key), Buffer.from(json));
      if (streams.disruptions !== disruptions) await this.#ensureAllStored(key, chunks);
      return { key, size };
    } catch (error) {
      await pieces.return(undefined);
      // If JetStream itself is away, the sweep removes the pieces later.
      if (chunks > 0 && !(error instanceof StorageUnavailable)) await this.#erase(key).catch(() => undefined);
      throw error;
    }
  }

  async open(key: string, start = 0): Promise<Readable> {
    const info = await this.streams.get(this.#stream.name, { last_by_subj: this.#infoOf(key) });
    if (!info) throw new BodyMissing(`The stored body ${key} is missing.`);
    return Readable.from(this.#read(key, JSON.parse(info.data.toString()) as ObjectInfo, start), { objectMode: false });
  }

  lend(key: string): Promise<Readable> {
    return this.open(key);
  }

  remove(key: string): Promise<void> {
    return this.removals.remove(key);
  }

  async *keysOfEndedUploads(idleSinceMs: number): AsyncGenerator<string> {
    const subjects = await this.streams.subjects(this.#stream.name, this.#chunksOf('*'));
    for (const subject of subjects) {
      const last = await this.streams.get(this.#stream.name, { last_by_subj: subject });
      if (last && last.time.getTime() < idleSinceMs) yield subject.slice(subject.lastIndexOf('.') + 1);
    }
  }

  /** The pieces go last, because they are what the sweep looks for. */
  async #erase(key: string): Promise<void> {
    for (const filter of [this.#infoOf(key), this.#chunksOf(key)])
      await this.streams.purge(this.#stream.name, { filter });
  }

  /** If the store was lost during an upload, its later pieces went into a new stream that lacks the earlier ones. */
  async #ensureAllStored(key: string, chunks: number): Promise<void> {
    const subject = this.#chunksOf(key);
    const stored = (await this.streams.messageCounts(this.#stream.name, subject))[subject] ?? 0;
    if (stored === chunks) return;
    await this.#erase(key);
    throw new StorageUnavailable(`JetStream has ${stored} pieces of a body that was written in ${chunks}.`);
  }

  /** The last piece is held back until the digest is known to be right, so that nobody takes a damaged body for whole. */
  async *#read(key: string, info: ObjectInfo, start: number): AsyncGenerator<Buffer> {
    // The digest needs the pieces before `start` too.
    let bytesToSkip = start;
    const digest = new ReadDigest();
    let count = 0;
    for await (const piece of this.#piecesOf(key, info)) {
      if (piece) digest.add(piece.data);
      if (!piece || (++count === info.chunks && digest.text !== info.digest))
        throw new BodyMissing(`The stored body ${key} is incomplete.`);
      if (piece.data.length > bytesToSkip) yield piece.data.subarray(bytesToSkip);
      bytesToSkip = Math.max(bytesToSkip - piece.data.length, 0);
    }
  }

  async *#piecesOf(key: string, { chunks, sequences = [] }: ObjectInfo): AsyncGenerator<Message | undefined> {
    // Always by subject too: in a stream that was lost and made again, the sequence may be another body's.
    const fetch = (seq: number) => this.streams.get(this.#stream.name, { seq, next_by_subj: this.#chunksOf(key) });
    const pieceFrom = (seq: number) => this.#shared.piece(key, seq, () => fetch(seq));
    this.#shared.join(key);
    try {
      yield* this.#window.map(sequences, pieceFrom);
      let last = sequences.reduce((highest, seq) => Math.max(highest, seq), 0);
      for (let count = sequences.length; count < chunks; count++) {
        const piece = await pieceFrom(last + 1);
        last = piece?.seq ?? last;
        yield piece;
      }
    } finally {
      this.#shared.leave(key);
    }
  }

  #chunksOf(key: string): string {
    return `$O.${this.#bucket}.C.${key}`;
  }

  #infoOf(key: string): string {
    return `$O.${this.#bucket}.M.${urlSafe(Buffer.from(key).toString('base64'))}`;
  }
}
