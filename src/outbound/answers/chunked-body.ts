import { KIB } from '../../support/units.js';

const MAX_LINE_BYTES = 16 * KIB;
const LINE_FEED = 0x0a;
const CHUNK_SIZE = /^0*([\da-f]{1,12})[ \t]*(?:;|$)/i;

/** Decodes a chunked body as it arrives. As in a browser, a line may end in a bare line feed, and trailers are dropped. */
export class ChunkedBody {
  isComplete = false;
  #expected: 'size' | 'end of chunk' | 'trailer' = 'size';
  #bytesLeft = 0;
  #line = '';

  constructor(private readonly onData: (data: Buffer) => void) {}

  /** Returns how many of the bytes belong to the body. */
  read(bytes: Buffer): number {
    let offset = 0;
    while (offset < bytes.length && !this.isComplete) {
      offset = this.#bytesLeft > 0 ? this.#readData(bytes, offset) : this.#readLine(bytes, offset);
    }
    return offset;
  }

  #readData(bytes: Buffer, offset: number): number {
    const data = bytes.subarray(offset, offset + this.#bytesLeft);
    this.#bytesLeft -= data.length;
    this.onData(data);
    return offset + data.length;
  }

  #readLine(bytes: Buffer, offset: number): number {
    const end = bytes.indexOf(LINE_FEED, offset);
    this.#line += bytes.toString('latin1', offset, end < 0 ? bytes.length : end);
    if (this.#line.length > MAX_LINE_BYTES) throw new Error('the answer has too long a line between its chunks');
    if (end < 0) return bytes.length;
    this.#onLine(this.#line.endsWith('\r') ? this.#line.slice(0, -1) : this.#line);
    this.#line = '';
    return end + 1;
  }

  #onLine(line: string): void {
    if (this.#expected === 'trailer') {
      this.isComplete = line === '';
    } else if (this.#expected === 'end of chunk') {
      if (line !== '') throw new Error('a chunk of the answer is longer than it says');
      this.#expected = 'size';
    } else {
      const size = CHUNK_SIZE.exec(line)?.[1];
      if (size === undefined) throw new Error('a chunk of the answer has no size');
      this.#bytesLeft = Number.parseInt(size, 16);
      this.#expected = this.#bytesLeft > 0 ? 'end of chunk' : 'trailer';
    }
  }
}
