import type { Readable } from 'node:stream';

export interface StoredBody {
  key: string;
  size: number;
}

/** Each chunk may be overwritten once the next is asked for. */
export interface LentBody extends AsyncIterable<Buffer> {
  destroy(): void;
}

/** Keeps the file bodies that are too large for a database row. It does not know which of them are still needed. */
export interface BodyStore {
  /** Resolves once the whole body would survive a power cut. If it rejects, nothing is left behind. */
  put(chunks: AsyncIterable<Buffer>): Promise<StoredBody>;

  /** Rejects with `BodyMissing` if there is no such body. */
  open(key: string): Promise<Readable>;

  /** The same, for a reader that is done with each chunk before it takes the next, and so need leave no garbage. */
  lend(key: string): Promise<LentBody>;

  /** Removing a body that is not there is no error. */
  remove(key: string): Promise<void>;

  /** The keys of the bodies, whole or broken off, that were last written before that time. */
  keysOlderThan(timeMs: number): AsyncIterable<string>;
}

export class BodyMissing extends Error {}
