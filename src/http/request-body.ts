import type { IncomingMessage } from 'node:http';
import { noteStreamed } from '../support/garbage.js';
import { KIB, MIB } from '../support/units.js';
import { brokenUpload, busy, tooLarge } from './errors.js';

/** Each request may hold this much outside the shared budget, so that large uploads cannot starve small ones. */
const FREE_BYTES_PER_REQUEST = 128 * KIB;
const SHARED_BYTES = 128 * MIB;

/** Bounds the memory that all buffered request bodies take together. */
export class BodyBudget {
  #usedBytes = 0;

  /** Accounts for one body growing from `fromBytes` to `toBytes`, or shrinking. False if there is no room. */
  resize(fromBytes: number, toBytes: number): boolean {
    const change = Math.max(toBytes, FREE_BYTES_PER_REQUEST) - Math.max(fromBytes, FREE_BYTES_PER_REQUEST);
    const isOverBudget = change > 0 && this.#usedBytes + change > SHARED_BYTES;
    // A body that has the budget to itself is limited only by its own maximum size.
    const othersHoldSome = this.#usedBytes > fromBytes;
    if (isOverBudget && othersHoldSome) return false;
    this.#usedBytes += change;
    return true;
  }
}

export class RequestBody {
  #heldBytes = 0;

  constructor(
    private readonly req: IncomingMessage,
    private readonly budget: BodyBudget,
    private readonly sendContinue: () => void,
  ) {}

  /** Undefined for a chunked body. */
  get declaredBytes(): number | undefined {
    const { headers } = this.req;
    return headers['transfer-encoding'] === undefined ? Number(headers['content-length'] ?? 0) : undefined;
  }

  /** The whole body in memory. One that is declared too large is refused before any of it is read. */
  read(maxBytes: number): Promise<Buffer> {
    const { req } = this;
    return new Promise((resolve, reject) => {
      if ((this.declaredBytes ?? 0) > maxBytes) throw tooLarge('The request body', maxBytes);
      if (req.destroyed) throw brokenUpload();
      this.sendContinue();
      const chunks: Buffer[] = [];
      const onData = (chunk: Buffer): void => {
        try {
          if (this.#heldBytes + chunk.length > maxBytes) throw tooLarge('The request body', maxBytes);
          this.hold(chunk.length);
          chunks.push(chunk);
          noteStreamed(chunk.length);
        } catch (error) {
          req.off('data', onData);
          chunks.length = 0;
          reject(error);
        }
      };
      req.on('data', onData);
      req.on('end', () => resolve(chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks)));
      req.on('error', () => reject(brokenUpload()));
    });
  }

  /** The body as it arrives. Leaving it early keeps the connection, so that a refusal can still be sent. */
  async *stream(): AsyncGenerator<Buffer> {
    this.sendContinue();
    try {
      for await (const chunk of this.req.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        noteStreamed(chunk.length);
        yield chunk;
      }
    } catch {
      throw brokenUpload();
    }
  }

  /** Counts memory against the budget until the request is answered. */
  hold(bytes: number): void {
    if (!this.budget.resize(this.#heldBytes, this.#heldBytes + bytes)) {
      throw busy('Too many large requests are in progress. Try again.');
    }
    this.#heldBytes += bytes;
  }

  release(): void {
    this.budget.resize(this.#heldBytes, 0);
    this.#heldBytes = 0;
  }
}
