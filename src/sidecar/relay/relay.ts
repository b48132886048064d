import { ApiError } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import type { Target } from '../../outbound/target.js';
import { errorMessage } from '../../support/errors.js';
import { valuesOf } from '../../outbound/header-lists.js';
import { AnswerToClient } from './pass-answer.js';
import { TimedOut } from './round-trip.js';
import { Upload } from './upload.js';
import type { Upstreams } from './upstreams.js';
import { joinWebSocket, UPGRADE_HEADERS, wantsWebSocket } from './web-sockets.js';

const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE'];

function noAnswer(cause: unknown): ApiError {
  const error =
    cause instanceof TimedOut || errorMessage(cause) === 'timed out while connecting'
      ? new ApiError(504, 'timeout', 'The service did not answer in time.')
      : new ApiError(502, 'unreachable', 'The service cannot be reached, or its answer cannot be read.');
  return Object.assign(error, { cause });
}

/** Adds what frames the body if `headers` lacks it, which it does if the client named it in `Connection`. */
function uploadOf({ req, res, body }: Exchange, headers: string[]): Upload | undefined {
  const length = body.declaredBytes;
  if (length === 0) return undefined;
  if (length === undefined) headers.push('Transfer-Encoding', req.headers['transfer-encoding'] ?? '');
  else if (valuesOf(headers, 'content-length').length === 0) headers.push('Content-Length', String(length));
  return new Upload(req, length, () => {
    if (req.headers.expect !== undefined && req.httpVersion === '1.1') res.writeContinue();
  });
}

/**
 * Streams a request to `target` with these end-to-end headers, and the answer back. Resolves to whether the connection
 * has become a WebSocket, which then stays open.
 */
export async function relay(
  upstreams: Upstreams,
  exchange: Exchange,
  target: Target,
  headers: string[],
): Promise<boolean> {
  const { req, method } = exchange;
  const isHandshake = wantsWebSocket(req);
  if (valuesOf(headers, 'host').length === 0) headers.unshift('Host', target.origin.authority);
  if (isHandshake) headers.push(...UPGRADE_HEADERS);
  const body = uploadOf(exchange, headers);
  const request = { target, method, headers, body, isIdempotent: IDEMPOTENT_METHODS.includes(method) };
  try {
    const roundTrip = await upstreams.send(request, new AnswerToClient(exchange, isHandshake));
    if (roundTrip.answer.head?.status !== 101) return false;
    joinWebSocket(req.socket, roundTrip);
    return true;
  } catch (cause) {
    throw noAnswer(cause);
  }
}
