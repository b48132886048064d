import { createHash, randomUUID, type Hash } from 'node:crypto';
import { Readable } from 'node:stream';
import { BodyMissing, type BodyStore, type StoredBody } from '../body-store.js';
import { StorageUnavailable } from '../errors.js';
import { Removals } from '../removals.js';
import type { Streams, StreamSpec } from './streams.js';

interface ObjectInfo {
  size: number;
  chunks: number;
  digest: string;
}

const urlSafe = (base64: string): string => base64.replaceAll('+', '-').replaceAll('/', '_');

const digestText = (digest: Hash): string => `SHA-256=${urlSafe(digest.digest('base64'))}`;

async function* inPiecesOf(size: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let [parts, held]: [Buffer[], number] = [[], 0];
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((held += chunk.length) < size) continue;
    let rest = Buffer.concat(parts);
    for (; rest.length >= size; rest = rest.subarray(size)) yield rest.subarray(0, size);
    [parts, held] = [[rest], rest.length];
  }
  if (held > 0) yield Buffer.concat(parts);
}

/**
 * File bodies in a JetStream object store, in the layout that NATS's own tools read. Its client library is not used for
 * them: it reads a whole object into memory for a slow reader, and keeps a marker for every object ever deleted.
 */
export class ObjectStore implements BodyStore {
  readonly removals = new Removals((key) => this.#erase(key));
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
    const [key, digest] = [randomUUID(), createHash('sha256')];
    let [size, chunks] = [0, 0];
    const { disruptions } = this.streams;
    try {
      for await (const piece of inPiecesOf(this.streams.maxMessageBytes, source)) {
        await this.streams.append(this.#stream, this.#chunksOf(key), piece);
        digest.update(piece);
        [size, chunks] = [size + piece.length, chunks + 1];
      }
      const info = { name: key, bucket: this.#bucket, nuid: key, size, chunks, digest: digestText(digest) };
      await this.streams.append(this.#stream, this.#infoOf(key), Buffer.from(JSON.stringify(info)));
      if (this.streams.disruptions !== disruptions) await this.#ensureAllStored(key, chunks);
      return { key, size };
    } catch (error) {
      // If JetStream itself is away, the sweep removes the pieces later.
      if (chunks > 0 && !(error instanceof StorageUnavailable)) await this.#erase(key).catch(() => undefined);
      throw error;
    }
  }

  async open(key: string): Promise<Readable> {
    const info = await this.streams.get(this.#stream.name, { last_by_subj: this.#infoOf(key) });
    if (!info) throw new BodyMissing(`The stored body ${key} is missing.`);
    return Readable.from(this.#read(key, JSON.parse(info.data.toString()) as ObjectInfo), { objectMode: false });
  }

  lend(key: string): Promise<Readable> {
    return this.open(key);
  }

  remove(key: string): Promise<void> {
    return this.removals.remove(key);
  }

  async *keysOlderThan(timeMs: number): AsyncGenerator<string> {
    const subjects = await this.streams.subjects(this.#stream.name, this.#chunksOf('*'));
    for (const subject of subjects) {
      const last = await this.streams.get(this.#stream.name, { last_by_subj: subject });
      if (last && last.time.getTime() < timeMs) yield subject.slice(subject.lastIndexOf('.') + 1);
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
  async *#read(key: string, info: ObjectInfo): AsyncGenerator<Buffer> {
    const digest = createHash('sha256');
    for (let [count, seq] = [1, 1]; count <= info.chunks; count++) {
      const piece = await this.streams.get(this.#stream.name, { seq, next_by_subj: this.#chunksOf(key) });
      if (piece) digest.update(piece.data);
      if (!piece || (count === info.chunks && digestText(digest) !== info.digest))
        throw new BodyMissing(`The stored body ${key} is incomplete.`);
      seq = piece.seq + 1;
      yield piece.data;
    }
  }

  #chunksOf(key: string): string {
    return `$O.${this.#bucket}.C.${key}`;
  }

  #infoOf(key: string): string {
    return `$O.${this.#bucket}.M.${urlSafe(Buffer.from(key).toString('base64'))}`;
  }
}
