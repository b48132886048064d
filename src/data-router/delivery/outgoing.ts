import { randomUUID } from 'node:crypto';
import { basicHeader } from '../../support/secrets.js';
import type { Subscription } from '../catalog/subscription-store.js';
import { headerPrefix } from '../spelling.js';
import type { FileInfo } from './files.js';
import type { Payload } from './payload.js';

export interface Target {
  url: URL;
  /** Path and query as they go on the wire. Passing them through `URL` would re-encode the name. */
  path: string;
}

export const targetHref = ({ url, path }: Target): string => url.origin + path;

export function targetOf(base: URL, encodedName: string, query: string): Target {
  const queries = [base.search.slice(1), query].filter((part) => part !== '');
  const search = queries.length > 0 ? `?${queries.join('&')}` : '';
  return { url: base, path: `${base.pathname.replace(/\/+$/, '')}/${encodedName}${search}` };
}

export function deliveredName({ encodedName }: FileInfo, payload: Payload | undefined): string {
  if (payload?.decompression !== 'SUCCESS') return encodedName;
  const cut = encodedName.replace(/\.gz$/, '');
  // What is left of `.gz` or `...gz` would name a directory.
  return /^(\.|%2e){0,2}$/i.test(cut) ? encodedName : cut;
}

/** Where a redirect leads and the base to keep for later files, if `location` ends in the file's name. */
export function redirection(from: Target, location: string, encodedName: string) {
  const to = URL.canParse(location, targetHref(from)) ? new URL(location, targetHref(from)) : undefined;
  if (!to || (from.url.protocol === 'https:' && to.protocol !== 'https:')) return undefined;
  const nameStart = to.pathname.lastIndexOf('/') + 1;
  try {
    if (decodeURIComponent(to.pathname.slice(nameStart)) !== decodeURIComponent(encodedName)) return undefined;
  } catch {
    return undefined;
  }
  const base = new URL(to);
  base.pathname = to.pathname.slice(0, nameStart);
  base.search = '';
  return { base, query: to.search.slice(1) };
}

// These two describe the stored bytes, and would be false of the unzipped ones.
const DESCRIBES_STORED_BYTES = /^content-(md5|range)$/i;

/** Names and values in turn. */
export function headersFor(
  subscription: Subscription,
  file: FileInfo,
  payload: Payload | undefined,
  withCredentials: boolean,
): string[] {
  const { meta, received, content, extra } = file.headers;
  const prefix = headerPrefix(subscription.olderSpelling);
  const headers = [`${prefix}-PUBLISH-ID`, file.publishId, `${prefix}-RECEIVED`, received];
  if (meta !== undefined) headers.push(`${prefix}-META`, meta);
  if (withCredentials) headers.push('Authorization', basicHeader(subscription.user, subscription.password));
  for (const [name, value] of extra) headers.push(name, value);
  headers.push('X-InvocationID', randomUUID());
  if (!payload) return headers;

  for (const [name, value] of content) {
    if (payload.decompression !== 'SUCCESS' || !DESCRIBES_STORED_BYTES.test(name)) headers.push(name, value);
  }
  if (payload.decompression) headers.push('Decompression_Status', payload.decompression);
  return headers;
}
