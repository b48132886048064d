import { hash, timingSafeEqual } from 'node:crypto';

export const digestOf = (secret: string | Buffer): Buffer => hash('sha256', secret, 'buffer');

/** Compares digests, so that the time taken tells nothing about the secret, not even its length. */
export const isSameSecret = (given: string, expected: string): boolean =>
  timingSafeEqual(digestOf(given), digestOf(expected));

export const basicHeader = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
