import type { Connection, ConnectionWatcher } from '../../outbound/connection-pool.js';
import type { Target } from '../../outbound/target.js';
import { AnswerReader, type AnswerParts } from '../../outbound/answers/answer-reader.js';
import { headText } from '../../outbound/header-lists.js';
import { Upload } from './upload.js';

export interface UpstreamRequest {
  target: Target;
  method: string;
  /** Names and values in turn, with `Host` and whatever frames the body. */
  headers: string[];
  body?: Buffer | Upload | undefined;
  /** Whether it does no harm to send the request twice. */
  isIdempotent: boolean;
}

export interface Receiver extends AnswerParts {
  /** Called for each connection that the request is sent on. */
  onStart?(roundTrip: RoundTrip): void;
  /** The answer has ended, though the request's body may still be on its way. */
  onEnd?(): void;
}

export class TimedOut extends Error {}

/** One request and its answer on one connection. Both bodies stream, at the same time if need be. */
export class RoundTrip implements ConnectionWatcher {
  readonly answer: AnswerReader;
  /** Rejects if the answer is not whole. */
  readonly done: Promise<void>;
  /** The peer closed the connection without sending a byte. */
  wasDropped = false;
  readonly #upload: Upload | undefined;
  readonly #timer: NodeJS.Timeout;
  #settle: ((error?: Error) => void) | undefined;
  #hasEnded = false;

  constructor(
    readonly connection: Connection,
    private readonly request: UpstreamRequest,
    private readonly receiver: Receiver,
    timeoutMs: number,
  ) {
    this.answer = new AnswerReader(request.method, receiver);
    this.#upload = request.body instanceof Upload ? request.body : undefined;
    this.#timer = setTimeout(() => this.#onSilence(), timeoutMs);
    this.done = new Promise((resolve, reject) => (this.#settle = (error) => (error ? reject(error) : resolve())));
  }

  get leavesConnectionClean(): boolean {
    const { socket } = this.connection;
    const isOpen = socket.writable && !socket.readableEnded && socket.writableLength === 0;
    return isOpen && this.#upload?.isComplete !== false && this.answer.allowsReuse;
  }

  start(): void {
    const { connection, request } = this;
    connection.watcher = this;
    this.receiver.onStart?.(this);
    if (!this.#settle) return;
    const head = headText(`${request.method} ${request.target.path} HTTP/1.1`, request.headers);
    connection.socket.write(Buffer.isBuffer(request.body) ? head + request.body.toString('latin1') : head, 'latin1');
    this.#upload?.sendTo(connection.socket, () => this.#onProgress());
  }

  /** Stops reading the answer while the receiver is slow. */
  pause(): void {
    if (this.#settle) this.connection.socket.pause();
  }

  resume(): void {
    if (!this.#settle) return;
    this.#timer.refresh();
    this.connection.socket.resume();
  }

  cancel(): void {
    this.#finish(new Error('the client has left'));
  }

  onBytes(bytes: Buffer): void {
    this.#read(() => this.answer.read(bytes));
  }

  onPeerEnded(): void {
    this.wasDropped = this.answer.receivedBytes === 0;
    this.#read(() => this.answer.end());
  }

  onLost(error: Error | undefined): void {
    this.wasDropped = this.answer.receivedBytes === 0;
    this.#finish(error ?? new Error('the connection closed'));
  }

  #read(step: () => void): void {
    try {
      step();
      this.#onProgress();
    } catch (error) {
      this.#finish(error as Error);
    }
  }

  #onProgress(): void {
    const { isComplete, head } = this.answer;
    if (!isComplete || !head) return void this.#timer.refresh();
    if (!this.#hasEnded) {
      this.#hasEnded = true;
      this.receiver.onEnd?.();
    }
    // Some services answer 2xx first and read the body afterwards, so only a refusal ends an upload.
    if (this.#upload?.isComplete === false && head.status < 300) this.#timer.refresh();
    else this.#finish();
  }

  /** The service is not to blame while the client is slow. The client's connection has a time-out of its own. */
  #onSilence(): void {
    const { socket } = this.connection;
    const upload = this.#upload;
    const awaitsUpload = upload?.isComplete === false && !upload.isAbandoned && !socket.writableNeedDrain;
    if (awaitsUpload || (socket.isPaused() && !this.#hasEnded)) this.#timer.refresh();
    else this.#finish(new TimedOut('it was silent for too long'));
  }

  #finish(error?: Error): void {
    const settle = this.#settle;
    if (!settle) return;
    this.#settle = undefined;
    clearTimeout(this.#timer);
    this.#upload?.stop();
    // Until the connection is handed on, bytes and a close must wait: they may belong to a WebSocket.
    if (this.answer.head?.status === 101) this.connection.socket.pause();
    else this.connection.socket.resume();
    this.connection.watcher = undefined;
    settle(this.#hasEnded ? undefined : error);
  }
}
