import { hrefOf, originOf, type Origin, type Target } from '../../outbound/target.js';

/** A URL to which file names are appended. */
export interface BaseUrl {
  origin: Origin;
  /** Without a final slash. */
  directory: string;
  query: string;
}

export const baseUrlOf = (url: URL): BaseUrl => ({
  origin: originOf(url),
  directory: url.pathname.replace(/\/+$/, ''),
  query: url.search.slice(1),
});

export function targetIn(base: BaseUrl, encodedName: string, fileQuery: string): Target {
  const query = base.query && fileQuery ? `${base.query}&${fileQuery}` : base.query || fileQuery;
  return { origin: base.origin, path: `${base.directory}/${encodedName}${query && `?${query}`}` };
}

export function unzippedName(encodedName: string): string {
  const cut = encodedName.replace(/\.gz$/, '');
  // What is left of `.gz` or `...gz` would name a directory.
  return /^(\.|%2e){0,2}$/i.test(cut) ? encodedName : cut;
}

/**
 * The redirects that ask for the same request elsewhere (RFC 9110, section 15.4), and whether they hold for later requests.
 * A 303 points to something to GET, and says neither where the file should go nor that it has arrived.
 */
const IS_PERMANENT: Partial<Record<number, boolean>> = { 301: true, 302: false, 307: false, 308: true };

export interface Redirect {
  url: URL;
  /** Without the name and the query. */
  base: BaseUrl;
  query: string;
  isPermanent: boolean;
}

function endsInName({ pathname }: URL, encodedName: string): boolean {
  try {
    return decodeURIComponent(pathname.slice(pathname.lastIndexOf('/') + 1)) === decodeURIComponent(encodedName);
  } catch {
    return false;
  }
}

/** Returns the reason, as text, if the redirect must not be followed. */
export function readRedirect(from: Target, status: number, location: string, encodedName: string): Redirect | string {
  const isPermanent = IS_PERMANENT[status];
  if (isPermanent === undefined) return 'it does not ask for the file to be sent elsewhere';
  if (!URL.canParse(location, hrefOf(from))) return 'its Location is not a URL';
  const url = new URL(location, hrefOf(from));
  if (from.origin.isSecure && url.protocol !== 'https:') return 'it leads away from HTTPS';
  if (!endsInName(url, encodedName)) return "its Location does not end in the file's name";
  const directory = url.pathname.slice(0, url.pathname.lastIndexOf('/'));
  return { url, base: { origin: originOf(url), directory, query: '' }, query: url.search.slice(1), isPermanent };
}
