import type { Exchange } from './exchange.js';

/** Whether a page of another site made a browser send this, with whatever credentials and network place it has. */
export function isCrossSite(exchange: Exchange): boolean {
  const { 'sec-fetch-site': site, origin } = exchange.req.headers;
  // No page can set this header. It holds even where a proxy has replaced the Host that `Origin` is compared with.
  if (site === 'same-origin') return false;
  if (site !== undefined && site !== 'none') return true;
  if (origin === undefined) return false;
  // The scheme is left out of the comparison because a proxy may end TLS.
  const host = URL.canParse(origin) ? new URL(origin).host : undefined;
  const isOwnHost = host !== undefined && host === exchange.header('host')?.toLowerCase();
  return !isOwnHost && !`${exchange.baseUrl}/`.startsWith(`${origin}/`);
}
