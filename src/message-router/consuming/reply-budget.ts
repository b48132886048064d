import { KIB, MIB } from '../../support/units.js';

const MAX_REPLY_BYTES = 8 * MIB;
const MIN_REPLY_BYTES = 64 * KIB;
const SHARED_BYTES = 128 * MIB;

/** Shrinks replies while many are being made or are stuck with slow readers, so that their memory stays bounded. */
export class ReplyBudget {
  #heldBytes = 0;

  /** Runs `select` with the number of bytes that it may choose. */
  async allow<Result>(select: (maxBytes: number) => Promise<Result>): Promise<Result> {
    const share = Math.floor((SHARED_BYTES - this.#heldBytes) / 4);
    const maxBytes = Math.max(Math.min(share, MAX_REPLY_BYTES), MIN_REPLY_BYTES);
    const release = this.hold(maxBytes);
    try {
      return await select(maxBytes);
    } finally {
      release();
    }
  }

  hold(bytes: number): () => void {
    this.#heldBytes += bytes;
    return () => void (this.#heldBytes -= bytes);
  }
}
