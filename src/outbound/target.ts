import { hostOfUrl } from '../support/networks.js';

/** The parts of a URL that name a server. They are copied out because `URL` works each out anew on every read. */
export interface Origin {
  /** Such as `https://files.example.org:8443`. */
  text: string;
  isSecure: boolean;
  /** A name, or an address without brackets. */
  hostname: string;
  port: number;
  /** The value of the `Host` header. */
  authority: string;
}

export interface Target {
  origin: Origin;
  /** Path and query as they go on the wire. Passing them through `URL` would encode them anew. */
  path: string;
}

export function originOf(url: URL): Origin {
  const isSecure = url.protocol === 'https:';
  const port = Number(url.port || (isSecure ? 443 : 80));
  return { text: url.origin, isSecure, hostname: hostOfUrl(url), port, authority: url.host };
}

export const targetOf = (url: URL): Target => ({ origin: originOf(url), path: url.pathname + url.search });

export const hrefOf = ({ origin, path }: Target): string => origin.text + path;
