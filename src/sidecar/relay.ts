import { STATUS_CODES, type RequestListener, type ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import type { Dispatcher } from 'undici';
import { ApiError, toApiError } from '../http/errors.js';
import { Exchange, type HttpSettings } from '../http/exchange.js';
import { dropUnreadBody } from '../http/linger.js';
import { sendReply } from '../http/reply.js';
import { BodyBudget } from '../http/request-body.js';
import type { TlsSettings } from '../http/tls.js';
import { errorCode, errorMessage } from '../support/errors.js';
import { noteStreamed } from '../support/garbage.js';
import type { Logger } from '../support/logger.js';
import type { SidecarSettings } from './config/stores.js';

/** Headers that are not passed on. `Expect` is among them because the proxy answers it itself. */
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'proxy-authenticate',
  'proxy-authorization',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'expect',
]);

export const isHopByHop = (name: string): boolean => HOP_BY_HOP.has(name.toLowerCase());

/**
 * Removes `dropped` and the hop-by-hop headers from a raw list of alternating names and values. Order and case are
 * kept.
 */
export function endToEndHeaders(raw: readonly string[], dropped?: string): string[] {
  let named: string[] = [];
  for (let index = 0; index < raw.length; index += 2) {
    if (raw[index]?.toLowerCase() === 'connection')
      named = [...named, ...(raw[index + 1] ?? '').toLowerCase().split(/[\s,]+/)];
  }
  const kept: string[] = [];
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index] ?? '';
    const key = name.toLowerCase();
    if (!HOP_BY_HOP.has(key) && key !== dropped && !named.includes(key)) kept.push(name, raw[index + 1] ?? '');
  }
  return kept;
}

function unreachable(what: string, cause: unknown): ApiError {
  const timedOut = errorCode(cause)?.endsWith('_TIMEOUT');
  const error = timedOut
    ? new ApiError(504, 'timeout', `${what} did not answer in time.`)
    : new ApiError(502, 'unreachable', `${what} cannot be reached.`);
  return Object.assign(error, { cause });
}

/** Streams the response to the client, and pauses reading while the client is slow. */
function passAnswerTo(
  res: ServerResponse,
  resolve: () => void,
  reject: (error: Error) => void,
): Dispatcher.DispatchHandler {
  return {
    onRequestStart(controller) {
      const abort = (): void => controller.abort(new Error('the client has left'));
      if (res.destroyed) abort();
      else res.on('close', () => res.writableFinished || abort()).on('drain', () => controller.resume());
    },
    onResponseStart({ rawHeaders }, status, _headers, statusText) {
      if (status < 200) return;
      const headers = endToEndHeaders((rawHeaders as Buffer[]).map((bytes) => bytes.toString('latin1')));
      res.writeHead(status, /^[\x20-\x7e]*$/.test(statusText ?? '') ? statusText : undefined, headers);
      // A stream of events may be quiet at first, and its client should not wait for the head.
      // `flushHeaders` is not used, because it would re-encode the headers' bytes as UTF-8.
      if (!headers.some((name, index) => index % 2 === 0 && name.toLowerCase() === 'content-length'))
        res.write('', 'latin1');
    },
    onResponseData(controller, chunk) {
      noteStreamed(chunk.length);
      if (!res.write(chunk)) controller.pause();
    },
    onResponseEnd() {
      res.end();
      resolve();
    },
    onResponseError: (_controller, error) => reject(error),
  };
}

export interface UpstreamRequest {
  origin: string;
  path: string;
  headers: string[];
}

/** Streams a request to the upstream server, and its response back. */
export function relay(
  dispatcher: Dispatcher,
  exchange: Exchange,
  { origin, path, headers }: UpstreamRequest,
): Promise<void> {
  // undici takes any async iterable, although its types do not say so.
  const body = exchange.body.declaredBytes === 0 ? undefined : (exchange.body.stream() as unknown as Readable);
  return new Promise((resolve, reject) => {
    const fail = (cause: Error): void => reject(unreachable('The service', cause));
    dispatcher.dispatch(
      { origin, path, method: exchange.method, headers, body },
      passAnswerTo(exchange.res, resolve, fail),
    );
  });
}

/** Makes the listener of a proxy. Its own errors have the shape that the originals' clients know. */
export function proxyListener(
  settings: HttpSettings,
  logger: Logger,
  handle: (exchange: Exchange) => Promise<void>,
): RequestListener {
  const budget = new BodyBudget();

  function sendError({ res, rawPath: path, clientHasLeft }: Exchange, cause: unknown): void {
    const { status, message, headers } = toApiError(cause);
    if (status >= 500 && !clientHasLeft) logger.warn({ cause: errorMessage((cause as Error).cause ?? cause) }, message);
    if (res.headersSent) return void res.destroy();
    const body = { timestamp: new Date().toISOString(), status, error: STATUS_CODES[status], message, path };
    void sendReply(res, { status, headers, mediaType: 'application/json', body });
  }

  return (req, res) => {
    const exchange = new Exchange(req, res, settings, budget);
    void handle(exchange)
      .catch((cause: unknown) => sendError(exchange, cause))
      .then(() => dropUnreadBody(req));
  };
}

export interface Sidecar {
  listener: RequestListener;
  http: HttpSettings;
  tls: TlsSettings | undefined;
}

export const timeoutsOf = ({ upstreamTimeoutMs }: SidecarSettings) => ({
  headersTimeout: upstreamTimeoutMs,
  bodyTimeout: upstreamTimeoutMs,
});

/**
 * The client's connection times out later than the wait for the service, so that the client can still be sent an
 * error.
 */
export const httpSettings = ({ upstreamTimeoutMs }: SidecarSettings): HttpSettings => ({
  publicUrl: undefined,
  trustedProxies: [],
  idleTimeoutMs: upstreamTimeoutMs + 30_000,
});
