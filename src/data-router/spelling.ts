import type { Exchange } from '../http/exchange.js';

// Up to release 1.0.9 the original named its headers X-ATT-DR-* and its media types vnd.att-dr.*.

export const usesOlderSpelling = (exchange: Exchange): boolean =>
  exchange.header('x-dmaap-dr-on-behalf-of') === undefined
    ? exchange.header('x-att-dr-on-behalf-of') !== undefined
    : exchange.mediaType.essence.startsWith('application/vnd.att-dr.');

export const inCallersSpelling = (mediaType: string, exchange: Exchange): string =>
  usesOlderSpelling(exchange) && !mediaType.includes('provfeed') ? mediaType.replace('dmaap-dr', 'att-dr') : mediaType;

export const headerPrefix = (olderSpelling: boolean): string => (olderSpelling ? 'X-ATT-DR' : 'X-DMAAP-DR');
