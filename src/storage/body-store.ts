import type { Readable } from 'node:stream';
import type { Removals } from './removals.js';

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

  /** Its bytes from position `start` on. Rejects with `BodyMissing` if there is no such body. The stream fails with it if a part turns out to be lost. */
  open(key: string, start?: number): Promise<Readable>;

  /** The same, for a reader that is done with each chunk before it takes the next, and so need leave no garbage. */
  lend(key: string): Promise<LentBody>;

  /** Removing a body that is not there is no error. While a backup is being taken, the body stays until that ends. */
  remove(key: string): Promise<void>;

  readonly removals: Removals;

  /**
   * The keys of the bodies, whole or broken off, that were last written before that time. A store that one server has to
   * itself also gives those of that server's earlier runs.
   */
  keysOfEndedUploads(idleSinceMs: number): AsyncIterable<string>;
}

export class BodyMissing extends Error {}
