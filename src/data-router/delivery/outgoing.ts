import { randomUUID } from 'node:crypto';
import type { Subscription } from '../store/subscriptions.js';
import { headerPrefix } from '../spelling.js';
import type { FileInfo } from '../store/files.js';
import type { Payload } from './payload.js';

export interface Target {
  url: URL;
  /** The URL's, which it works out anew each time that it is asked. */
  origin: string;
  /** Path and query as they go on the wire. Passing them through `URL` would re-encode the name. */
  path: string;
}

export const targetHref = ({ origin, path }: Target): string => origin + path;

const partsOfBases = new WeakMap<URL, { origin: string; directory: string; query: string }>();

/** `base` must not be changed afterwards. */
export function targetOf(base: URL, encodedName: string, fileQuery: string): Target {
  let parts = partsOfBases.get(base);
  if (!parts) {
    parts = { origin: base.origin, directory: base.pathname.replace(/\/+$/, ''), query: base.search.slice(1) };
    partsOfBases.set(base, parts);
  }
  const query = parts.query && fileQuery ? `${parts.query}&${fileQuery}` : parts.query || fileQuery;
  return { url: base, origin: parts.origin, path: `${parts.directory}/${encodedName}${query && `?${query}`}` };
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

const namesWith = (prefix: string) => ({
  publishId: `${prefix}-PUBLISH-ID`,
  received: `${prefix}-RECEIVED`,
  meta: `${prefix}-META`,
});
const [NAMES, OLDER_NAMES] = [namesWith(headerPrefix(false)), namesWith(headerPrefix(true))];

/** Names and values in turn. */
export function headersFor(
  subscription: Subscription,
  file: FileInfo,
  payload: Payload | undefined,
  authorization: string | undefined,
): string[] {
  const { meta, received, content, extra } = file.headers;
  const names = subscription.olderSpelling ? OLDER_NAMES : NAMES;
  const headers = [names.publishId, file.publishId, names.received, received];
  if (meta !== undefined) headers.push(names.meta, meta);
  if (authorization !== undefined) headers.push('Authorization', authorization);
  for (const [name, value] of extra) headers.push(name, value);
  headers.push('X-InvocationID', randomUUID());
  if (!payload) return headers;

  for (const [name, value] of content) {
    if (payload.decompression !== 'SUCCESS' || !DESCRIBES_STORED_BYTES.test(name)) headers.push(name, value);
  }
  if (payload.decompression) headers.push('Decompression_Status', payload.decompression);
  return headers;
}
