import type { BoundOperation } from '../compile.js';
import { answer } from '../koa.js';
import type { Step } from './step.js';

const PREFLIGHT_MAX_AGE_SECONDS = 600;
const ERROR_HEADERS = ['Allow', 'Retry-After', 'WWW-Authenticate'];

/** Lets the pages of `origins` call the server and read its replies, errors included. */
export function corsStep(origins: readonly string[], operations: readonly BoundOperation[]): Step {
  // Browsers do not take `*` for a request with credentials, so each header that a document declares is named.
  const replyHeaders = new Set([
    ...ERROR_HEADERS,
    'Ignored-Input',
    ...operations.flatMap((operation) => operation.replyHeaders),
  ]);
  const exposedHeaders = [...replyHeaders].join(', ');

  return function cors(ctx, next) {
    const { exchange } = ctx.state;
    // On every reply, or a cache could give one origin the reply that was meant for another.
    ctx.vary('Origin');
    const origin = exchange.header('origin');
    if (origin === undefined || !origins.includes(origin)) return next();

    ctx.set({ 'Access-Control-Allow-Origin': origin, 'Access-Control-Allow-Credentials': 'true' });
    const requestedMethod = exchange.header('access-control-request-method');
    if (exchange.method !== 'OPTIONS' || requestedMethod === undefined) {
      ctx.set('Access-Control-Expose-Headers', exposedHeaders);
      return next();
    }
    // A preflight. The origin may send anything, since the request itself still has to pass every step.
    const headers = {
      'Access-Control-Allow-Methods': requestedMethod,
      'Access-Control-Allow-Headers': exchange.header('access-control-request-headers'),
      'Access-Control-Max-Age': PREFLIGHT_MAX_AGE_SECONDS,
    };
    return answer(ctx, { status: 204, headers });
  };
}
