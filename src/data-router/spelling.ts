import type { Exchange } from '../http/exchange.js';
import type { Reply } from '../http/reply.js';

// Up to release 1.0.9 the original named its headers X-ATT-DR-* and its media types vnd.att-dr.*.

export const usesOlderSpelling = (exchange: Exchange): boolean =>
  exchange.header('x-dmaap-dr-on-behalf-of') === undefined
    ? exchange.header('x-att-dr-on-behalf-of') !== undefined
    : exchange.mediaType.essence.startsWith('application/vnd.att-dr.');

export function answerInCallersSpelling(reply: Reply, exchange: Exchange): void {
  if (usesOlderSpelling(exchange)) reply.mediaType = reply.mediaType?.replace(/dmaap-dr(?!\.provfeed)/, 'att-dr');
}

export const headerPrefix = (olderSpelling: boolean): string => (olderSpelling ? 'X-ATT-DR' : 'X-DMAAP-DR');
