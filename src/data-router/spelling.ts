import type { Exchange } from '../http/exchange.js';
import { parseMediaType } from '../http/media-type.js';
import type { Reply } from '../http/reply.js';

// Up to release 1.0.9 the original named its headers X-ATT-DR-* and its media types vnd.att-dr.*.

export const usesOlderSpelling = (exchange: Exchange): boolean =>
  exchange.header('x-dmaap-dr-on-behalf-of') === undefined
    ? exchange.header('x-att-dr-on-behalf-of') !== undefined
    : exchange.mediaType.essence.startsWith('application/vnd.att-dr.');

/**
 * Plain JSON goes only to requests that older clients do not make. Those clients send `Accept: application/json`, or
 * that `Content-Type` on a GET, and have always got the vendor types. A body of that type used to be refused.
 */
function wantsPlainJson(exchange: Exchange): boolean {
  if (exchange.method === 'POST' || exchange.method === 'PUT') {
    if (exchange.mediaType.essence === 'application/json') return true;
  }
  const accepted = (exchange.header('accept') ?? '').split(',').map((entry) => parseMediaType(entry).essence);
  return accepted.includes('application/json') && accepted.includes('application/problem+json');
}

export function answerInPlainJsonIfAsked(reply: Reply, exchange: Exchange): void {
  if (reply.mediaType?.startsWith('application/vnd.') && wantsPlainJson(exchange)) reply.mediaType = 'application/json';
}

export function answerInCallersSpelling(reply: Reply, exchange: Exchange): void {
  answerInPlainJsonIfAsked(reply, exchange);
  if (usesOlderSpelling(exchange)) reply.mediaType = reply.mediaType?.replace(/dmaap-dr(?!\.provfeed)/, 'att-dr');
}

export const headerPrefix = (olderSpelling: boolean): string => (olderSpelling ? 'X-ATT-DR' : 'X-DMAAP-DR');
