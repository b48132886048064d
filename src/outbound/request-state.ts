import type { ClientRequest, IncomingMessage } from 'node:http';
import { MAX_HEAD_BYTES } from './answers/answer-reader.js';
import type { Connection, ConnectionWatcher } from './connection-pool.js';

/** What has happened to one request so far, as facts that can be waited for. */
export class RequestState implements ConnectionWatcher {
  response: IncomingMessage | undefined;
  /** What was received up to the end of the answer's head, and perhaps more. One character for each byte. */
  rawHeads = '';
  receivedBytes = 0;
  mayContinue = false;
  /** The answer came while we were still sending. */
  wasAnsweredEarly = false;
  peerHasEnded = false;
  /** Node is done with the request, and with the connection if that is still open. */
  isClosed = false;
  failure: Error | undefined;
  /** We broke the request off, because of a time-out or a cancellation. */
  wasAborted = false;
  #wake: (() => void) | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly request: ClientRequest,
  ) {
    connection.watcher = this;
    request
      .on('continue', () => this.note(() => (this.mayContinue = true)))
      .on('response', (response) => this.note(() => (this.response = response.on('error', () => undefined))))
      .on('error', (error) => this.onLost(error))
      .on('close', () => this.note(() => (this.isClosed = true)));
  }

  onBytes(bytes: Buffer): void {
    this.receivedBytes += bytes.length;
    if (this.response) return;
    this.rawHeads += bytes.toString('latin1');
    this.wasAnsweredEarly = !this.request.writableFinished;
    if (this.receivedBytes > MAX_HEAD_BYTES)
      this.connection.socket.destroy(new Error('the answer has too long a head'));
  }

  onPeerEnded(): void {
    this.note(() => (this.peerHasEnded = true));
  }

  onLost(error: Error | undefined): void {
    this.note(() => (this.failure ??= error ?? new Error('the connection closed')));
  }

  abort(reason: string): void {
    if (this.failure) return;
    this.wasAborted = true;
    this.onLost(new Error(reason));
    this.connection.socket.destroy();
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
}
