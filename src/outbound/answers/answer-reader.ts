import { MIB } from '../../support/units.js';
import { itemsOf } from '../header-lists.js';
import { framingOf, hasNoBody, isChunked, parseHead, type AnswerHead, type Framing } from './answer-head.js';
import { ChunkedBody } from './chunked-body.js';
import { isCleanlyFramed } from './raw-answer.js';

/** For all that comes before an answer's body, interim answers included. */
const MAX_HEAD_BYTES = MIB;

const END_OF_HEAD = /\n\r?\n/g;
const NO_BYTES: Buffer = Buffer.alloc(0);

/** The pool keeps a connection for four seconds, which is too long for a server that announces less than five. */
const SHORT_KEEP_ALIVE = /^timeout=[0-4]$/;

export interface AnswerParts {
  /** A 1xx answer other than 101, after which the final one is still to come. */
  onInterim?(head: AnswerHead): void;
  onHead(head: AnswerHead): void;
  onData(data: Buffer): void;
}

/** Splits the bytes that a connection receives into the parts of one answer. Its methods throw if they are no answer. */
export class AnswerReader {
  head: AnswerHead | undefined;
  isComplete = false;
  receivedBytes = 0;
  /** What has arrived after the answer's end. */
  rest = NO_BYTES;
  /** The heads so far, with one character for each byte. */
  heads = '';
  #headStart = 0;
  #framing: Framing = 0;
  #chunks: ChunkedBody | undefined;

  constructor(
    private readonly method: string,
    private readonly parts: AnswerParts,
  ) {}

  read(bytes: Buffer): void {
    this.receivedBytes += bytes.length;
    if (this.isComplete) {
      this.rest = bytes;
      return;
    }
    const body = this.head ? bytes : this.#readHeads(bytes);
    if (this.head) this.rest = body.subarray(this.#readBody(body));
  }

  /** The peer has closed its side. */
  end(): void {
    if (this.head && this.#framing === 'until-close') this.isComplete = true;
    if (!this.isComplete) throw new Error('the connection closed before the end of the answer');
  }

  /** A connection is only used again after an answer that is strictly right. */
  get allowsReuse(): boolean {
    const { head } = this;
    if (!head || this.rest.length > 0 || (hasNoBody(head, this.method) && isChunked(head))) return false;
    const connection = itemsOf(head.headers, 'connection');
    if (head.isHttp10 || connection.includes('close')) return false;
    if (itemsOf(head.headers, 'keep-alive').some((item) => SHORT_KEEP_ALIVE.test(item))) return false;
    return isCleanlyFramed(this.heads, this.receivedBytes);
  }

  /** Returns the bytes that follow the final head. */
  #readHeads(bytes: Buffer): Buffer {
    const bytesBefore = this.heads.length;
    this.heads += bytes.toString('latin1');
    // The last read may have ended inside the empty line.
    let searchFrom = bytesBefore - 2;
    for (;;) {
      // Stray line breaks before a status line do not end a head.
      END_OF_HEAD.lastIndex = Math.max(searchFrom, this.#headStart + 4);
      const isFound = END_OF_HEAD.test(this.heads);
      const end = isFound ? END_OF_HEAD.lastIndex : this.heads.length;
      if (end > MAX_HEAD_BYTES) throw new Error('the answer has too long a head');
      if (!isFound) return NO_BYTES;
      const head = parseHead(this.heads.slice(this.#headStart, end));
      this.#headStart = searchFrom = end;
      if (head.status < 200 && head.status !== 101) {
        this.parts.onInterim?.(head);
        continue;
      }
      this.#framing = framingOf(head, this.method);
      this.head = head;
      this.parts.onHead(head);
      return bytes.subarray(end - bytesBefore);
    }
  }

  /** Returns how many of the bytes belong to the body. */
  #readBody(bytes: Buffer): number {
    if (this.#framing === 'chunked') {
      this.#chunks ??= new ChunkedBody((data) => this.parts.onData(data));
      const usedBytes = this.#chunks.read(bytes);
      this.isComplete = this.#chunks.isComplete;
      return usedBytes;
    }
    const data = this.#framing === 'until-close' ? bytes : bytes.subarray(0, this.#framing);
    if (this.#framing !== 'until-close') this.#framing -= data.length;
    this.isComplete = this.#framing === 0;
    if (data.length > 0) this.parts.onData(data);
    return data.length;
  }
}
