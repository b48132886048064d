import { createHmac } from 'node:crypto';
import type { Exchange } from '../../http/exchange.js';
import { isSameSecret } from '../../support/secrets.js';

/** About 69 days, as in the original. One Java client replays a signature from its properties file. */
const MAX_CLOCK_DISTANCE_MS = 6_000_000_000;

const TIME = /\d\d:\d\d/;
const ZONE_AFTER_TIME = /(:\d\d(?: [AP]M)?) +(?![AP]M\b)[A-Za-z]{1,6}(?:[+-][\d:]{1,5})?(?= |$)/;

export interface Signature {
  key: string;
  digest: string;
  signedText: string;
}

/** Clients write their local zone. One that is not known is read as UTC: hours do not matter to the window. */
export function parseSignedDate(text: string): number {
  if (text.length > 64 || !TIME.test(text)) return NaN;
  const timeMs = Date.parse(text);
  return Number.isNaN(timeMs) ? Date.parse(`${text.replace(ZONE_AFTER_TIME, '$1')} UTC`) : timeMs;
}

/** The request's signature, if it has one with a date that is fresh enough. */
export function readSignature(exchange: Exchange, now: number): Signature | undefined {
  const claim = exchange.header('x-cambriaauth') ?? exchange.header('x-auth');
  if (claim === undefined) return undefined;
  const date = exchange.header('x-cambriadate') ?? exchange.header('x-date') ?? exchange.header('date') ?? '';
  const [key, digest] = claim.split(':');
  if (!key || !digest || !(Math.abs(parseSignedDate(date) - now) <= MAX_CLOCK_DISTANCE_MS)) return undefined;
  const nonce = exchange.header('x-nonce');
  return { key, digest, signedText: nonce ? `${date}:${nonce}` : date };
}

export function isSignedWith({ digest, signedText }: Signature, secret: string): boolean {
  return isSameSecret(digest, createHmac('sha1', secret).update(signedText, 'latin1').digest('base64'));
}
