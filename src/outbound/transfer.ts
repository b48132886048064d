import { request as httpRequest, type ClientRequest, type IncomingMessage } from 'node:http';
import { KIB } from '../support/units.js';
import type { Connection } from './connection-pool.js';
import { isCleanlyFramed, readLoosely, type AnswerHead } from './answers/raw-answer.js';
import { MAX_HEAD_BYTES } from './answers/answer-reader.js';
import { RequestState } from './request-state.js';
import type { Target } from './target.js';
import { TRAIL_HEADER } from './trail.js';

/** Servers that ignore `Expect` never send the 100, so the body goes anyway after this long. */
const CONTINUE_WAIT_MS = 1000;

/** About the time that a peer on the same network needs to answer, or to reset a connection. */
const REACTION_MS = 25;

/** An answer's body is read this far to keep the connection, and no further. */
const MAX_BODY_BYTES = 64 * KIB;
const MAX_BODY_WAIT_MS = 1000;

const NO_BYTES = Buffer.alloc(0);
const NO_HEADERS: string[] = [];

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

export interface Answer extends AnswerHead {
  body: Buffer;
}

function asBodyUnreadable(cause: unknown): never {
  throw new BodyUnreadable('The body could not be read.', { cause });
}

function startRequest({ agent, forwarding }: Connection, outgoing: TransferRequest): ClientRequest {
  const { target, method, length } = outgoing;
  const headers = ['Host', target.origin.authority].concat(outgoing.headers, forwarding?.headers ?? NO_HEADERS);
  headers.push(TRAIL_HEADER, outgoing.trail);
  if (length > 0 || method !== 'DELETE') headers.push('Content-Length', String(length));
  if (outgoing.expectContinue) headers.push('Expect', '100-continue');
  const path = (forwarding?.pathPrefix ?? '') + target.path;
  // A lenient parser is safe here, because a connection is only kept after an answer that is strictly right.
  return httpRequest({ agent, method, path, headers, insecureHTTPParser: true, maxHeaderSize: MAX_HEAD_BYTES });
}

/**
 * One request on one connection. Each step has a deadline that only our own progress renews, so no answer, however slow
 * or endless, can hold the request for longer.
 */
export class Transfer {
  /** Set by `run` if the connection can carry another request. */
  leavesConnectionClean = false;
  readonly #request: ClientRequest;
  readonly #state: RequestState;

  constructor(
    private readonly connection: Connection,
    private readonly outgoing: TransferRequest,
  ) {
    this.#request = startRequest(connection, outgoing);
    this.#state = new RequestState(connection, this.#request);
  }

  /** The peer closed the connection without sending a byte. */
  get wasDropped(): boolean {
    const { failure, wasAborted, receivedBytes } = this.#state;
    return failure !== undefined && !wasAborted && receivedBytes === 0;
  }

  /** Rejects if there is no answer, or a 2xx from a peer that did not get the whole body. */
  async run(): Promise<Answer> {
    const state = this.#state;
    const { body, length, expectContinue } = this.outgoing;
    if (expectContinue && this.#wantsBody())
      await state.waitFor(() => state.mayContinue || state.response, CONTINUE_WAIT_MS);
    const isWritten =
      body === undefined || Buffer.isBuffer(body)
        ? this.#writeWhole(body)
        : await this.#stream(body).catch(asBodyUnreadable);
    await this.#waitOrAbort(() => state.response);

    const { response } = state;
    const head = response ? headOf(response) : this.#readLoosely();
    const isInDoubt = !isWritten || (state.wasAnsweredEarly && length > 0);
    if (head.status < 300 && isInDoubt && !(isWritten && (await this.#peerReadsToEnd())))
      throw new Error(`answered ${head.status} before it had the whole body, and then: ${state.failure?.message}`);
    if (!response) return head;

    const hasNoBody = response.complete && response.readableLength === 0;
    if (hasNoBody && !isInDoubt) {
      // The usual case. Node lets go of the request once the answer's end has been read.
      response.resume();
      await state.waitFor(() => state.isClosed, MAX_BODY_WAIT_MS);
    } else head.body = await this.#readBody(response);
    this.leavesConnectionClean = !isInDoubt && this.#isConnectionClean(response);
    return head;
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
    return (this.#state.response?.statusCode ?? 0) >= 300;
  }

  #writeWhole(body: Buffer | undefined): boolean {
    if (!this.#wantsBody()) return false;
    this.#request.end(body);
    return true;
  }

  /** Resolves to whether all of it was written. It waits on callbacks because `drain` stops once an answer has come. */
  async #stream(chunks: AsyncIterable<Buffer>): Promise<boolean> {
    const state = this.#state;
    let bytesLeft = this.outgoing.length;
    for await (const chunk of chunks) {
      if (chunk.length === 0) continue;
      bytesLeft -= chunk.length;
      if (bytesLeft < 0) break;
      // Megabytes fit into the network's buffers, and an answer that came early would then not look it.
      if (bytesLeft === 0 && this.connection.isNew) await state.waitFor(() => state.response, REACTION_MS);
      if (!this.#wantsBody()) return false;
      let isWritten = false;
      this.#request.write(chunk, (error) => state.note(() => (isWritten = !error)));
      if (bytesLeft === 0) this.#request.end();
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
      if (!state.failure) socket.write(Buffer.alloc(0), (error) => state.note(() => (isWritten = !error)));
      await this.#waitOrAbort(() => isWritten);
      return isWritten;
    }
    socket.end();
    await this.#waitOrAbort(() => state.peerHasEnded);
    return state.peerHasEnded;
  }

  /** A head that never ended is no answer, but one that Node cannot parse may be. */
  #readLoosely(): Answer {
    const { wasAborted, rawHeads, failure } = this.#state;
    const answer = wasAborted ? undefined : readLoosely(rawHeads);
    if (!answer) throw failure ?? new Error('the connection closed');
    return { ...answer, body: Buffer.from(answer.body, 'latin1') };
  }

  /** Not before the upload is over, since Node closes the connection at the end of an answer that asks for that. */
  async #readBody(response: IncomingMessage): Promise<Buffer> {
    const state = this.#state;
    const chunks: Buffer[] = [];
    let bytes = 0;
    const take = (chunk: Buffer | null): void => {
      if (chunk) chunks.push(chunk);
      state.note(() => (bytes += chunk?.length ?? 0));
    };
    // Node emits no more data once the connection is lost, but still holds what had arrived.
    if (response.readableLength > 0) take(response.read() as Buffer | null);
    response.on('data', take).on('end', () => take(null));
    // Node only closes a request that was sent to its end.
    const isOver = () => state.isClosed || (response.readableEnded && !this.#request.writableFinished);
    const timeoutMs = this.outgoing.needsAnswerBody ? this.outgoing.timeoutMs : MAX_BODY_WAIT_MS;
    await state.waitFor(() => bytes > MAX_BODY_BYTES || isOver(), timeoutMs);
    return Buffer.concat(chunks);
  }

  #isConnectionClean(response: IncomingMessage): boolean {
    const { isClosed, failure, peerHasEnded, rawHeads, receivedBytes } = this.#state;
    const isOpen = !failure && !peerHasEnded && this.connection.socket.writable;
    return isClosed && isOpen && response.complete && isCleanlyFramed(rawHeads, receivedBytes);
  }

  #waitOrAbort(condition: () => unknown): Promise<void> | undefined {
    return this.#state.waitFor(condition, this.outgoing.timeoutMs, 'abort');
  }
}

function headOf(response: IncomingMessage): Answer {
  const status = response.statusCode ?? 0;
  // Node builds this object when it is first read, and a success needs nothing from it.
  const headers = status >= 300 ? response.headers : undefined;
  return { status, location: headers?.location, retryAfter: headers?.['retry-after'], body: NO_BYTES };
}
