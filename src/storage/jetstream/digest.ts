import { createHash, type Hash } from 'node:crypto';

const OF_NOTHING = createHash('sha256');

/** For each piece that has been hashed, the states before and after it. A state is never changed once it is here. */
const steps = new WeakMap<Buffer, { before: Hash; after: Hash }>();

export const urlSafe = (base64: string): string => base64.replaceAll('+', '-').replaceAll('/', '_');

/** As an object's info states it. This ends the hash. */
export const digestText = (hash: Hash): string => `SHA-256=${urlSafe(hash.digest('base64'))}`;

/** The digest of the pieces that one reader has got. Readers that get the very same buffers in the same order hash them once. */
export class ReadDigest {
  #state = OF_NOTHING;

  /** The piece must never change afterwards. */
  add(piece: Buffer): void {
    let step = steps.get(piece);
    if (step?.before !== this.#state) {
      step = { before: this.#state, after: this.#state.copy().update(piece) };
      if (!steps.has(piece)) steps.set(piece, step);
    }
    this.#state = step.after;
  }

  get text(): string {
    return digestText(this.#state.copy());
  }
}
