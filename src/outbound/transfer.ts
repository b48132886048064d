import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { AnswerHead } from './answers/answer-head.js';
import { readLoosely, type AnswerSummary } from './answers/raw-answer.js';
import type { Connection } from './connection-pool.js';
import { headText, valuesOf } from './header-lists.js';
import { MAX_BODY_BYTES, RequestState } from './request-state.js';
import type { Target } from './target.js';
import { TRAIL_HEADER } from './trail.js';

/** Servers that ignore `Expect` never send the 100, so the body goes anyway after this long. */
const CONTINUE_WAIT_MS = 1000;

/** About the time that a peer on the same network needs to answer, or to reset a connection. */
const REACTION_MS = 25;

const MAX_BODY_WAIT_MS = 1000;

const NO_BYTES = Buffer.alloc(0);
const NO_HEADERS: string[] = [];
const UNSAFE_IN_PATH = /[^\x21-\xff]/;

export interface TransferRequest {
  target: Target;
  method: string;
  headers: string[];
  trail: string;
  body: Buffer | AsyncIterable<Buffer> | undefined;
  length: number;
  expectContinue: boolean;
  needsAnswerBody: boolean;
  timeoutMs: number;
  maySend(): boolean;
}

/** The body could not be read on our side. Its `cause` says why. */
export class BodyUnreadable extends Error {}

export interface Answer extends AnswerSummary {
  body: Buffer;
}

function asBodyUnreadable(cause: unknown): never {
  throw new BodyUnreadable('The body could not be read.', { cause });
}

/** It throws if anything in it could be read as the start of another line. Each character stands for one byte. */
function requestHead({ forwarding }: Connection, outgoing: TransferRequest): string {
  const { target, method, length } = outgoing;
  const path = (forwarding?.pathPrefix ?? '') + target.path;
  if (UNSAFE_IN_PATH.test(path)) throw new Error('the path has a character that must be escaped');
  const headers = ['Host', target.origin.authority].concat(outgoing.headers, forwarding?.headers ?? NO_HEADERS);
  headers.push(TRAIL_HEADER, outgoing.trail);
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index] ?? '';
    validateHeaderName(name);
    validateHeaderValue(name, headers[index + 1] ?? '');
  }
  if (length > 0 || method !== 'DELETE') headers.push('Content-Length', String(length));
  if (outgoing.expectContinue) headers.push('Expect', '100-continue');
  headers.push('Connection', 'keep-alive');
  return headText(`${method} ${path} HTTP/1.1`, headers);
}

/**
 * One request on one connection. Each step has a deadline that only our own progress renews, so no answer, however slow
 * or endless, can hold the request for longer.
 */
export class Transfer {
  /** Set by `run` if the connection can carry another request. */
  leavesConnectionClean = false;
  /** Empty once it is written. It waits for the first of the body, so that a small request is one packet. */
  #unwrittenHead: string;
  readonly #state: RequestState;

  constructor(
    private readonly connection: Connection,
    private readonly outgoing: TransferRequest,
  ) {
    this.#unwrittenHead = requestHead(connection, outgoing);
    this.#state = new RequestState(connection, outgoing.method);
  }

  /** The peer closed the connection without sending a byte. */
  get wasDropped(): boolean {
    const { failure, wasAborted, answer } = this.#state;
    return failure !== undefined && !wasAborted && answer.receivedBytes === 0;
  }

  /** Rejects if there is no answer, or a 2xx from a peer that did not get the whole body. */
  async run(): Promise<Answer> {
    const state = this.#state;
    const { answer } = state;
    const { body, length, expectContinue } = this.outgoing;
    if (expectContinue && this.#wantsBody()) {
      this.#write(NO_BYTES);
      await state.waitFor(() => state.mayContinue || answer.head, CONTINUE_WAIT_MS);
    }
    const isWritten =
      body === undefined || Buffer.isBuffer(body)
        ? this.#writeWhole(body ?? NO_BYTES)
        : await this.#stream(body).catch(asBodyUnreadable);
    await this.#waitOrAbort(() => answer.head);

    const result = answer.head ? summaryOf(answer.head) : this.#readLoosely();
    const isInDoubt = !isWritten || (state.wasAnsweredEarly && length > 0);
    if (result.status < 300 && isInDoubt && !(isWritten && (await this.#peerReadsToEnd())))
      throw new Error(`answered ${result.status} before it had the whole body, and then: ${state.failure?.message}`);
    if (!answer.head) return result;

    if (!answer.isComplete) await this.#waitForBody();
    if (state.bodyBytes > 0) result.body = Buffer.concat(state.bodyParts);
    const isOpen = !state.failure && !state.peerHasEnded && this.connection.socket.writable;
    this.leavesConnectionClean = !isInDoubt && isOpen && answer.isComplete && answer.allowsReuse;
    return result;
  }

  cancel(): void {
    this.#state.abort('cancelled');
  }

  /** An early 2xx does not stop the body: some subscribers answer first and read afterwards. */
  #wantsBody(): boolean {
    if (!this.outgoing.maySend()) this.cancel();
    return !this.#state.failure && !this.#isRefused();
  }

  #isRefused(): boolean {
    return (this.#state.answer.head?.status ?? 0) >= 300;
  }

  #write(bytes: Buffer, onWritten?: (error?: Error | null) => void): void {
    const { socket } = this.connection;
    socket.cork();
    if (this.#unwrittenHead !== '') socket.write(this.#unwrittenHead, 'latin1');
    this.#unwrittenHead = '';
    if (bytes.length > 0) socket.write(bytes, onWritten);
    socket.uncork();
  }

  #writeWhole(body: Buffer): boolean {
    if (!this.#wantsBody()) return false;
    this.#write(body);
    this.#state.isWritten = true;
    return true;
  }

  /** Resolves to whether all of it was written. */
  async #stream(chunks: AsyncIterable<Buffer>): Promise<boolean> {
    const state = this.#state;
    let bytesLeft = this.outgoing.length;
    if (bytesLeft === 0) return this.#writeWhole(NO_BYTES);
    for await (const chunk of chunks) {
      if (chunk.length === 0) continue;
      bytesLeft -= chunk.length;
      if (bytesLeft < 0) break;
      // Megabytes fit into the network's buffers, and an answer that came early would then not look it.
      if (bytesLeft === 0 && this.connection.isNew) await state.waitFor(() => state.answer.head, REACTION_MS);
      if (!this.#wantsBody()) return false;
      let isWritten = false;
      this.#write(chunk, (error) => state.note(() => (isWritten = !error)));
      state.isWritten = bytesLeft === 0;
      await this.#waitOrAbort(() => isWritten || this.#isRefused());
      if (!isWritten) return false;
    }
    if (bytesLeft !== 0) throw new Error(`the stored body does not have ${this.outgoing.length} bytes`);
    return true;
  }

  /**
   * After an early 2xx, the end of the body may still lie in the network's buffers. So this closes our side and waits:
   * a peer that has read everything closes too, and one that closes with bytes unread resets the connection.
   */
  async #peerReadsToEnd(): Promise<boolean> {
    const state = this.#state;
    const { socket } = this.connection;
    if (state.peerHasEnded) {
      // Nothing reads from the socket any more, so only a write can find a reset.
      await state.waitFor(() => false, REACTION_MS);
      let isWritten = false;
      if (!state.failure) socket.write(NO_BYTES, (error) => state.note(() => (isWritten = !error)));
      await this.#waitOrAbort(() => isWritten);
      return isWritten;
    }
    socket.end();
    await this.#waitOrAbort(() => state.peerHasEnded);
    return state.peerHasEnded;
  }

  /** A head that never ended is no answer, but one that is malformed may be. */
  #readLoosely(): Answer {
    const { wasAborted, answer, failure } = this.#state;
    const loose = wasAborted ? undefined : readLoosely(answer.heads);
    if (!loose) throw failure ?? new Error('the connection closed');
    return { ...loose, body: Buffer.from(loose.body, 'latin1') };
  }

  #waitForBody(): Promise<void> | undefined {
    const state = this.#state;
    const timeoutMs = this.outgoing.needsAnswerBody ? this.outgoing.timeoutMs : MAX_BODY_WAIT_MS;
    return state.waitFor(() => state.answer.isComplete || state.bodyBytes > MAX_BODY_BYTES, timeoutMs);
  }

  #waitOrAbort(condition: () => unknown): Promise<void> | undefined {
    return this.#state.waitFor(condition, this.outgoing.timeoutMs, 'abort');
  }
}

function summaryOf({ status, headers }: AnswerHead): Answer {
  const location = status >= 300 ? valuesOf(headers, 'location')[0] : undefined;
  const retryAfter = status >= 300 ? valuesOf(headers, 'retry-after')[0] : undefined;
  return { status, location, retryAfter, body: NO_BYTES };
}
