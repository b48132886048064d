import { crc32 } from 'node:zlib';
import { StorageUnavailable } from '../../storage/errors.js';
import type { Streams } from '../../storage/jetstream/streams.js';
import { present } from '../../support/collections.js';

/** Where a chunk lies in its topic's stream. The checksum tells if a sequence has come to mean another message. */
interface Reference {
  sequences: number[];
  crc: number;
}

/** What a chunk's row holds in place of its bytes. */
export interface Placed {
  reference: Buffer;
  firstSequence: number;
}

/** The bytes of chunks, in a replicated stream for each topic. A chunk only counts once its row is committed. */
export class ChunkStreams {
  constructor(private readonly streams: Streams) {}

  async put(topicId: number, bytes: Buffer): Promise<Placed> {
    const [name, size] = [this.#nameOf(topicId), this.streams.maxMessageBytes];
    const sequences = [];
    for (let start = 0; start < bytes.length; start += size) {
      sequences.push(await this.streams.append({ name, subjects: [name] }, name, bytes.subarray(start, start + size)));
    }
    const reference: Reference = { sequences, crc: crc32(bytes) };
    return { reference: Buffer.from(JSON.stringify(reference)), firstSequence: present(sequences[0]) };
  }

  /** Rejects if it is not there. Passing over it would lose events without a word. */
  async get(topicId: number, reference: Buffer, startOffset: number): Promise<Buffer> {
    const { sequences, crc } = JSON.parse(reference.toString()) as Reference;
    const messages = await Promise.all(sequences.map((seq) => this.streams.get(this.#nameOf(topicId), { seq })));
    const bytes = Buffer.concat(messages.flatMap((message) => message?.data ?? []));
    if (bytes.length > 0 && crc32(bytes) === crc) return bytes;
    throw new StorageUnavailable(
      `Stream ${this.#nameOf(topicId)} does not have the events from offset ${startOffset}.`,
    );
  }

  lastSequenceOf(reference: Buffer): number {
    return Math.max(...(JSON.parse(reference.toString()) as Reference).sequences);
  }

  purgeBelow(topicId: number, sequence: number): Promise<void> {
    return this.streams.purge(this.#nameOf(topicId), { seq: sequence });
  }

  drop(topicId: number): Promise<void> {
    return this.streams.delete(this.#nameOf(topicId));
  }

  #nameOf(topicId: number): string {
    return `${this.streams.prefix}_topic_${topicId}`;
  }
}
