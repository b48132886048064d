import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { StorageUnavailable } from '../../../storage/errors.js';
import type { Streams, StreamSpec } from '../../../storage/jetstream/streams.js';
import { chunksOf, present } from '../../../support/collections.js';

/** How long a topic's first message waits for the topic's own stream, before it goes to the spare one. */
const CREATION_WAIT_MS = 2000;
const MAX_KNOWN_STREAMS = 20_000;
const CHUNKS_AT_A_TIME = 16;

/** A topic's own stream, or the spare one that all topics share. */
export type StreamKind = 'own' | 'spare';
export const STREAM_KINDS: readonly StreamKind[] = ['own', 'spare'];

/** Added to a sequence in the column `first_sequence`, so that its index keeps the two streams apart. */
export const SEQUENCE_BASES: Record<StreamKind, number> = { own: 0, spare: 2 ** 48 };

/** Where a chunk lies. The checksum tells if a sequence has come to mean another message. */
interface Reference {
  sequences: number[];
  crc: number;
  spare?: true;
}

/** What a chunk's row holds in place of its bytes. */
export interface Placed {
  reference: Buffer;
  /** Null for a chunk without bytes, which stands for lost events that were skipped. */
  firstSequence: number | null;
}

const parse = (reference: Buffer): Reference => JSON.parse(reference.toString()) as Reference;
const kindOf = ({ spare }: Reference): StreamKind => (spare ? 'spare' : 'own');

/**
 * The bytes of chunks, in a replicated stream for each topic. A chunk only counts once its row is committed.
 *
 * NATS before 2.12 creates a stream only while all its replicas are up. Until a new topic's stream can be created, its
 * chunks go to a spare stream, which is made at start. That one is not used for everything, because purging one subject
 * of a stream makes NATS read all of that subject's blocks, while purging the start of a whole stream is cheap.
 */
export class ChunkStreams {
  /** The topics whose own stream is known to exist. */
  readonly #created = new LRUCache<number, true>({ max: MAX_KNOWN_STREAMS });
  /** How many first messages have waited too long for their stream, and are still trying. */
  #overdueCreations = 0;

  constructor(private readonly streams: Streams) {}

  prepareSpare(): Promise<void> {
    return this.streams.prepare(this.#locate('spare', 0).stream);
  }

  async put(topicId: number, bytes: Buffer): Promise<Placed> {
    if (bytes.length === 0) return { reference: bytes, firstSequence: null };
    if (this.#created.has(topicId)) return this.#putInOwn(topicId, bytes);
    if (this.#overdueCreations === 0) return this.#putFirst(topicId, bytes);
    // Streams cannot be created just now, so only one that shows messages is worth trying.
    return (await this.#isEmpty('own', topicId))
      ? this.#putIn('spare', topicId, bytes)
      : this.#putInOwn(topicId, bytes);
  }

  /** Undefined if JetStream has lost the chunk. It rejects if JetStream cannot tell. */
  async find(topicId: number, referenceBytes: Buffer): Promise<Buffer | undefined> {
    if (referenceBytes.length === 0) return referenceBytes;
    const reference = parse(referenceBytes);
    const { stream } = this.#locate(kindOf(reference), topicId);
    const messages = await Promise.all(reference.sequences.map((seq) => this.streams.get(stream.name, { seq })));
    const bytes = Buffer.concat(messages.flatMap((message) => message?.data ?? []));
    return bytes.length > 0 && crc32(bytes) === reference.crc ? bytes : undefined;
  }

  /** Those of the chunks that JetStream has lost, in their order. */
  async findLost<Stored extends { reference: Buffer }>(topicId: number, chunks: readonly Stored[]): Promise<Stored[]> {
    // NATS does not answer a direct read of a stream that is gone, so each chunk in it would cost a time-out.
    const isEmpty = { own: await this.#isEmpty('own', topicId), spare: await this.#isEmpty('spare', topicId) };
    const isLost = async ({ reference }: Stored): Promise<boolean> =>
      reference.length > 0 && (isEmpty[kindOf(parse(reference))] || !(await this.find(topicId, reference)));
    const lost: Stored[] = [];
    for (const some of chunksOf(chunks, CHUNKS_AT_A_TIME)) {
      const verdicts = await Promise.all(some.map(isLost));
      lost.push(...some.filter((_chunk, index) => verdicts[index]));
    }
    return lost;
  }

  /** Rejects if the chunk is missing, because skipping it would lose events silently. */
  async get(topicId: number, reference: Buffer, startOffset: number): Promise<Buffer> {
    const bytes = await this.find(topicId, reference);
    if (bytes) return bytes;
    const { stream } = this.#locate(kindOf(parse(reference)), topicId);
    throw new StorageUnavailable(`Stream ${stream.name} does not have the events from offset ${startOffset}.`);
  }

  /**
   * For each stream that these chunks lie in, the sequence that follows them. It is never past the stream's end: one
   * that was lost and made again counts from 1, and the chunks' old sequences would cover its next messages.
   */
  async sequencesAfter(topicId: number, references: readonly Buffer[]): Promise<Map<StreamKind, number>> {
    const parsed = references.map(parse);
    const after = new Map<StreamKind, number>();
    for (const kind of STREAM_KINDS) {
      const sequences = parsed.flatMap((reference) => (kindOf(reference) === kind ? reference.sequences : []));
      const last = sequences.length > 0 ? await this.#lastSequence(kind, topicId) : undefined;
      if (last !== undefined) after.set(kind, Math.min(Math.max(...sequences), last) + 1);
    }
    return after;
  }

  purgeBelow(kind: StreamKind, topicId: number, seq: number): Promise<void> {
    const { stream, subject } = this.#locate(kind, topicId);
    return this.streams.purge(stream.name, kind === 'own' ? { seq } : { seq, filter: subject });
  }

  async drop(topicId: number): Promise<void> {
    this.#created.delete(topicId);
    await this.streams.delete(this.#locate('own', topicId).stream.name);
    const last = await this.#lastSequence('spare', topicId);
    if (last !== undefined) await this.purgeBelow('spare', topicId, last + 1);
  }

  /** If both streams take the chunk, the copy that no row refers to is purged with the topic's later chunks, or with the topic. */
  async #putFirst(topicId: number, bytes: Buffer): Promise<Placed> {
    const inOwn = this.#putInOwn(topicId, bytes);
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new Promise<undefined>(
      (resolve) => (timer = setTimeout(() => resolve(undefined), CREATION_WAIT_MS)),
    );
    const placed = await Promise.race([inOwn, tooLate]).finally(() => clearTimeout(timer));
    if (placed) return placed;

    this.#overdueCreations++;
    void inOwn.catch(() => undefined).then(() => this.#overdueCreations--);
    return Promise.any([inOwn, this.#putIn('spare', topicId, bytes)]).catch(() => inOwn);
  }

  async #putInOwn(topicId: number, bytes: Buffer): Promise<Placed> {
    try {
      const placed = await this.#putIn('own', topicId, bytes);
      this.#created.set(topicId, true);
      return placed;
    } catch (error) {
      this.#created.delete(topicId);
      throw error;
    }
  }

  async #putIn(kind: StreamKind, topicId: number, bytes: Buffer): Promise<Placed> {
    const { stream, subject } = this.#locate(kind, topicId);
    const size = this.streams.maxMessageBytes;
    const sequences = [];
    for (let start = 0; start < bytes.length; start += size)
      sequences.push(await this.streams.append(stream, subject, bytes.subarray(start, start + size)));
    const reference: Reference = { sequences, crc: crc32(bytes), ...(kind === 'spare' && { spare: true }) };
    const firstSequence = SEQUENCE_BASES[kind] + present(sequences[0]);
    return { reference: Buffer.from(JSON.stringify(reference)), firstSequence };
  }

  async #isEmpty(kind: StreamKind, topicId: number): Promise<boolean> {
    const { stream, subject } = this.#locate(kind, topicId);
    return (await this.streams.subjects(stream.name, subject)).length === 0;
  }

  async #lastSequence(kind: StreamKind, topicId: number): Promise<number | undefined> {
    const { stream, subject } = this.#locate(kind, topicId);
    return (await this.streams.get(stream.name, { last_by_subj: subject }))?.seq;
  }

  #locate(kind: StreamKind, topicId: number): { stream: StreamSpec; subject: string } {
    if (kind === 'spare') {
      const name = `${this.streams.prefix}_spare`;
      return { stream: { name, subjects: [`${name}.*`] }, subject: `${name}.${topicId}` };
    }
    const name = `${this.streams.prefix}_topic_${topicId}`;
    return { stream: { name, subjects: [name] }, subject: name };
  }
}
