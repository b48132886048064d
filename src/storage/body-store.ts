import type { Readable } from 'node:stream';

export interface StoredBody {
  key: string;
  size: number;
}

/** Keeps the file bodies that are too large for a database row. It does not know which of them are still needed. */
export interface BodyStore {
  /** Resolves once the whole body would survive a power cut. If it rejects, nothing is left behind. */
  put(chunks: AsyncIterable<Buffer>): Promise<StoredBody>;

  /** Rejects with `BodyMissing` if there is no such body. */
  open(key: string): Promise<Readable>;

  /** Removing a body that is not there is no error. */
  remove(key: string): Promise<void>;

  /** The keys of the bodies, whole or broken off, that were last written before that time. */
  keysOlderThan(timeMs: number): AsyncIterable<string>;
}

export class BodyMissing extends Error {}
