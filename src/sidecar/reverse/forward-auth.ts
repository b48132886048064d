import { ApiError } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { valuesOf } from '../../outbound/header-lists.js';
import type { Asked, Gate, Gateway } from './gate.js';

function forwarded({ req }: Exchange, name: string): string {
  const [value, ...others] = valuesOf(req.rawHeaders, name.toLowerCase());
  if (value && others.length === 0) return value;
  // It is 500, so that it is logged: the gateway's configuration is wrong, not the caller's request.
  throw new ApiError(500, 'bad_gateway_setup', `The gateway must set ${name}, once, to that of its caller's request.`);
}

/**
 * Envoy repeats its caller's method and path, and the others describe them in headers. The operator names the gateway,
 * because a caller could add to its request whichever form the gateway does not set.
 */
function askedOf(exchange: Exchange, gateway: Gateway): Asked {
  if (gateway === 'envoy') return { method: exchange.method, target: exchange.req.url ?? '' };
  const target = forwarded(exchange, 'X-Forwarded-Uri');
  // nginx lets through bytes that a request line may not hold. Encoded, they are read as UTF-8, as a service reads them.
  const encoded = target.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  return { method: forwarded(exchange, 'X-Forwarded-Method'), target: encoded };
}

/** A gateway replaces the headers that it copies from our answer, but passes their other spellings on to the service. */
function ensureNoLookAlike({ req }: Exchange, gate: Gate): void {
  const key = Object.keys(req.headers).find((name) => gate.isLookAlike(name));
  if (key) throw new ApiError(403, 'not_allowed', `Header ${key} could be taken for one that says who is calling.`);
}

/** Makes the handler that answers a gateway's questions: 200 allows the request, and carries the headers for the service. */
export function forwardAuth(gate: Gate, gateway: Gateway): (exchange: Exchange) => Promise<void> {
  return async (exchange) => {
    try {
      ensureNoLookAlike(exchange, gate);
      const headers = await gate.admit(exchange, await gate.check(exchange, askedOf(exchange, gateway)));
      exchange.res.writeHead(200, [...headers, 'Cache-Control', 'no-store', 'Content-Length', '0']).end();
    } catch (error) {
      // nginx turns every refusal but 401 and 403 into a 500.
      const isBadRequest = error instanceof ApiError && error.status === 400;
      throw isBadRequest && gateway === 'nginx' ? new ApiError(403, error.code, error.message) : error;
    }
  };
}
