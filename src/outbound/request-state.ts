import { KIB } from '../support/units.js';
import type { AnswerHead } from './answers/answer-head.js';
import { AnswerReader, type AnswerParts } from './answers/answer-reader.js';
import type { Connection, ConnectionWatcher } from './connection-pool.js';

/** An answer's body is read this far to keep the connection, and no further. */
export const MAX_BODY_BYTES = 64 * KIB;

/** The reader would wait for the rest of these for ever: text that is not HTTP, and lines that end in a lone CR. */
const NEVER_ENDS = /^(?![^]{0,4}HTTP)[^]{8}|\r[^\n]/i;

/** What has happened to one request so far, as facts that can be waited for. */
export class RequestState implements ConnectionWatcher, AnswerParts {
  readonly answer: AnswerReader;
  readonly bodyParts: Buffer[] = [];
  bodyBytes = 0;
  mayContinue = false;
  /** All of the request has been given to the socket. */
  isWritten = false;
  /** The answer came while we were still sending. */
  wasAnsweredEarly = false;
  peerHasEnded = false;
  failure: Error | undefined;
  /** We broke the request off, because of a time-out or a cancellation. */
  wasAborted = false;
  #wake: (() => void) | undefined;

  constructor(
    private readonly connection: Connection,
    method: string,
  ) {
    this.answer = new AnswerReader(method, this);
    connection.watcher = this;
  }

  onBytes(bytes: Buffer): void {
    const { answer } = this;
    try {
      if (!answer.head) this.wasAnsweredEarly = !this.isWritten || this.connection.socket.writableLength > 0;
      answer.read(bytes);
      if (!answer.head && NEVER_ENDS.test(answer.heads)) throw new Error('the answer is not valid HTTP');
      this.#wake?.();
    } catch (error) {
      this.#breakOff(error as Error);
    }
  }

  onInterim({ status }: AnswerHead): void {
    if (status === 100) this.mayContinue = true;
  }

  onHead({ status }: AnswerHead): void {
    if (status === 101) throw new Error('the answer changes the protocol');
  }

  onData(data: Buffer): void {
    if (this.bodyBytes <= MAX_BODY_BYTES) this.bodyParts.push(data);
    this.bodyBytes += data.length;
  }

  onPeerEnded(): void {
    this.peerHasEnded = true;
    try {
      this.answer.end();
      this.#wake?.();
    } catch (error) {
      this.#breakOff(this.answer.receivedBytes === 0 ? new Error('the connection closed') : (error as Error));
    }
  }

  onLost(error: Error | undefined): void {
    this.note(() => (this.failure ??= error ?? new Error('the connection closed')));
  }

  abort(reason: string): void {
    if (this.failure) return;
    this.wasAborted = true;
    this.#breakOff(new Error(reason));
  }

  /** Makes a change, and lets the current wait look at its condition again. */
  note(change: () => unknown): void {
    change();
    this.#wake?.();
  }

  /** Waits until the condition holds, the connection is lost, or the time is up. */
  waitFor(condition: () => unknown, timeoutMs: number, onTimeout?: 'abort'): Promise<void> | undefined {
    if (this.failure ?? condition()) return undefined;
    return new Promise((resolve) => {
      const timer = setTimeout(onTimeout ? () => this.abort('timed out') : resolve, timeoutMs);
      this.#wake = () => {
        if (!this.failure && !condition()) return;
        clearTimeout(timer);
        this.#wake = undefined;
        resolve();
      };
    });
  }

  #breakOff(error: Error): void {
    this.onLost(error);
    this.connection.socket.destroy();
  }
}
