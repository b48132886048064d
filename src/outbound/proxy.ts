import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { unescape } from 'node:querystring';
import { isInNetworks, type Network } from '../support/networks.js';
import { basicHeader } from '../support/secrets.js';
import { originOf, type Origin } from './target.js';

/** A block of addresses, or a domain with everything below it. */
export type ProxyException = Network | string;

export interface Proxy {
  origin: Origin;
  /** Names and values in turn, for each request to the proxy. */
  headers: string[];
  exceptions: readonly ProxyException[];
}

export function proxyOf(text: string, exceptions: readonly ProxyException[]): Proxy {
  const url = new URL(text);
  const login = basicHeader(unescape(url.username), unescape(url.password));
  return { origin: originOf(url), headers: url.username === '' ? [] : ['Proxy-Authorization', login], exceptions };
}

export const bypassesProxy = ({ exceptions }: Proxy, hostname: string, address: string): boolean =>
  exceptions.some((exception) =>
    typeof exception === 'string'
      ? hostname === exception || hostname.endsWith(`.${exception}`)
      : isInNetworks(address, [exception]),
  );

/** Asks the proxy at the other end of `socket` to connect it to `authority`, which is an address and a port. */
export async function openTunnel(socket: Socket, proxy: Proxy, authority: string, signal: AbortSignal): Promise<void> {
  const headers = ['Host', authority, 'Connection', 'keep-alive', ...proxy.headers];
  const asking = request({ createConnection: () => socket, method: 'CONNECT', path: authority, headers }).end();
  // The wait below reports the first error, and there may be another when the socket is destroyed.
  asking.on('error', () => undefined);
  const [{ statusCode = 0 }] = (await once(asking, 'connect', { signal })) as [IncomingMessage];
  if (statusCode < 200 || statusCode > 299) throw new Error(`the proxy answered ${statusCode} to CONNECT ${authority}`);
}
