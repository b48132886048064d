import { errorMessage } from '../support/errors.js';
import { cancelledBy } from './cancelling.js';
import { Connection, ConnectionPool } from './connection-pool.js';
import { Connector, type ClientCertificate, type ConnectorSettings } from './connector.js';
import { hrefOf, type Target } from './target.js';
import { BodyUnreadable, Transfer } from './transfer.js';

/** The status of an attempt that got no answer. */
export const NO_ANSWER = -1;

const MAX_ERROR_CHARACTERS = 300;

export interface BodyReader extends AsyncIterable<Buffer> {
  destroy(): void;
}

export interface StreamedBody {
  length: number;
  /** A chunk may be overwritten once the next is asked for. */
  open(): Promise<BodyReader>;
}

export interface OutboundRequest {
  target: Target;
  method: string;
  /** Names and values in turn, asked for anew for each attempt. Each character of a value is one byte. */
  headers(): string[];
  body?: Buffer | StreamedBody | undefined;
  /** The value of `TRAIL_HEADER`. */
  trail: string;
  expectContinue?: boolean;
  /** Waits for the answer's body as long as for its head. */
  needsAnswerBody?: boolean;
  certificate?: ClientCertificate | undefined;
  signal: AbortSignal;
  /** Asked right before the head and before each piece of the body. False breaks the request off. */
  maySend?: () => boolean;
}

/** One request, and what came of it. */
export interface Attempt {
  url: string;
  status: number;
  durationMs: number;
  location?: string | undefined;
  retryAfter?: string | undefined;
  /** The first 64 KiB or so of the answer's body. */
  body?: Buffer | undefined;
  /** Why there was no answer, or why a redirect was not followed. */
  error?: string;
  /** `unreachable`: nothing was sent, so it says nothing about this request. `broken`: it failed on the way. */
  failure?: 'unreachable' | 'broken';
}

/** In plain words. OpenSSL's messages put the reason among a thread id, a code and a line of its source. */
function causeText(cause: unknown): string {
  const message = errorMessage(cause);
  if (/^write E(PIPE|CONNRESET)$/.test(message))
    return `the receiver closed the connection before it had read the whole request (${message})`;
  const reason = /:SSL routines:[^:]*:([^:]+):/.exec(message)?.[1];
  if (reason === undefined) return message;
  return `TLS failed: ${reason}${reason === 'wrong version number' ? '. The port may be one for plain HTTP' : ''}`;
}

export const failedAttempt = (
  target: Target,
  failure: Attempt['failure'],
  cause: unknown,
  durationMs = 0,
): Attempt => ({
  url: hrefOf(target),
  status: NO_ANSWER,
  durationMs,
  failure,
  error: causeText(cause).slice(0, MAX_ERROR_CHARACTERS),
});

const millisecondsSince = (start: number): number => Math.round(performance.now() - start);

/** Everything that the server sends over HTTP goes through here, under one set of rules whatever the body's size. */
export class HttpSender {
  readonly #connector: Connector;
  readonly #pool = new ConnectionPool();

  constructor(private readonly settings: ConnectorSettings) {
    this.#connector = new Connector(settings);
  }

  /**
   * Resolves to the attempts made, of which the last decides. It repeats a request by itself only after a 417, and when a
   * kept connection closes as it is reused. It rejects only if the body cannot be read.
   */
  async send(request: OutboundRequest): Promise<Attempt[]> {
    const attempts: Attempt[] = [];
    const key = request.target.origin.text + (request.certificate?.fingerprint ?? '');
    let expectContinue = Boolean(request.expectContinue && request.body?.length);
    let mayReuse = true;
    for (;;) {
      const { body } = request;
      const reader = body === undefined || Buffer.isBuffer(body) ? undefined : await body.open();
      try {
        const kept = mayReuse ? this.#pool.take(key) : undefined;
        const { attempt, wasDropped } = await this.#attempt(request, key, kept, reader, expectContinue);
        attempts.push(attempt);
        if (kept && wasDropped) mayReuse = false;
        else if (attempt.status === 417 && expectContinue) expectContinue = false;
        else return attempts;
      } finally {
        reader?.destroy();
      }
    }
  }

  /** Closes the idle connections. Requests in flight end by their own signals. */
  close(): void {
    this.#pool.close();
    this.#connector.close();
  }

  /** `wasDropped` means that the peer closed the connection without sending a byte. */
  async #attempt(
    request: OutboundRequest,
    key: string,
    kept: Connection | undefined,
    reader: BodyReader | undefined,
    expectContinue: boolean,
  ): Promise<{ attempt: Attempt; wasDropped?: boolean }> {
    const { target, method, body, signal } = request;
    const { timeoutMs } = this.settings;
    const startedAt = performance.now();
    let connection;
    try {
      connection = kept ?? new Connection(await this.#connector.connect(target.origin, request.certificate, signal));
    } catch (error) {
      return { attempt: failedAttempt(target, 'unreachable', error, millisecondsSince(startedAt)) };
    }

    let transfer: Transfer | undefined;
    const underWay = cancelledBy(signal);
    try {
      transfer = new Transfer(connection, {
        target,
        method,
        headers: request.headers(),
        trail: request.trail,
        body: Buffer.isBuffer(body) ? body : reader,
        length: body?.length ?? 0,
        expectContinue,
        timeoutMs,
        needsAnswerBody: request.needsAnswerBody ?? false,
        maySend: () => !signal.aborted && (request.maySend?.() ?? true),
      });
      underWay.add(transfer);
      const { status, location, retryAfter, body: answer } = await transfer.run();
      const durationMs = millisecondsSince(startedAt);
      return { attempt: { url: hrefOf(target), status, durationMs, location, retryAfter, body: answer } };
    } catch (error) {
      if (error instanceof BodyUnreadable) throw error.cause;
      const attempt = failedAttempt(target, 'broken', error, millisecondsSince(startedAt));
      return { attempt, wasDropped: transfer?.wasDropped };
    } finally {
      if (transfer) underWay.delete(transfer);
      connection.watcher = undefined;
      if (transfer?.leavesConnectionClean) this.#pool.put(key, connection);
      else connection.socket.destroy();
    }
  }
}
