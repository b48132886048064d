import { ApiError, type ErrorReply } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import { splitQuery } from '../http/query.js';

export const refused = (): ApiError => new ApiError(403, 'refused', 'Refused.');

export const groupExists = (): ApiError => new ApiError(403, 'group_exists', 'ERROR: group exists');

function statusAndText(
  { status, code, message }: ApiError,
  { operationId, rawQuery, rawPath }: Exchange,
): [number, string] {
  const hasRealm = rawPath === '/version' || splitQuery(rawQuery).has('realm');
  if (!hasRealm && status < 500) return [400, 'ERR: missing realm\n'];
  if (status === 405) return [404, 'Unknown path'];
  if (status === 400 && operationId === 'storeToken') return [400, `ERR: ${message}\n`];
  return [
    status === 401 ? 403 : status >= 500 && code !== 'busy' && code !== 'stopping' ? 500 : status,
    code === 'group_exists' ? message : '',
  ];
}

/**
 * RCloud ignores the status, and would use an error's text as a token or a key. So nearly every error has an empty
 * body.
 */
export function renderError(error: ApiError, exchange: Exchange): ErrorReply {
  const [status, body] = statusAndText(error, exchange);
  return { status, mediaType: 'text/plain; charset=utf-8', body };
}
