import { readFile } from 'node:fs/promises';
import { redirect, type Page } from '../http/docs.js';
import type { Exchange } from '../http/exchange.js';
import { Encoded } from '../http/reply.js';

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  ...['base-uri', 'form-action', 'frame-ancestors'].map((kind) => `${kind} 'none'`),
  "require-trusted-types-for 'script'",
].join('; ');

const HEADERS = { 'Content-Security-Policy': POLICY, 'Cache-Control': 'no-cache', 'Referrer-Policy': 'no-referrer' };

const ASSETS = {
  'app.js': 'text/javascript; charset=utf-8',
  'style.css': 'text/css; charset=utf-8',
  'icon.svg': 'image/svg+xml',
};

const builtFile =
  (name: string, mediaType: string): Page =>
  async () => {
    const content = await readFile(new URL(`../../console/${name}`, import.meta.url));
    return { status: 200, headers: HEADERS, mediaType, body: new Encoded(content) };
  };

/** Browsers send `Sec-Fetch-Dest` only to HTTPS and loopback addresses, so the other header covers plain HTTP. */
const isBrowserVisit = (exchange: Exchange): boolean =>
  exchange.header('sec-fetch-dest') === 'document' || exchange.header('upgrade-insecure-requests') === '1';

export function consolePages(): Map<string, Page> {
  const index = builtFile('index.html', 'text/html; charset=utf-8');
  return new Map<string, Page>([
    // For programs `/` is Data Router's list of feeds. `Accept` cannot tell them apart: Java asks for HTML by default.
    ['/', (exchange) => (isBrowserVisit(exchange) ? redirect('console') : undefined)],
    ['/console', (exchange) => (exchange.req.url?.startsWith('/console/') ? redirect('../console') : index(exchange))],
    ...Object.entries(ASSETS).map(([name, mediaType]) => [`/console/${name}`, builtFile(name, mediaType)] as const),
  ]);
}
