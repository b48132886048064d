import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { ApiError, invalidInput } from '../../http/errors.js';
import { HOST_HEADER, type Exchange } from '../../http/exchange.js';
import { createPipeline } from '../../http/pipeline.js';
import { originOf } from '../../outbound/target.js';
import { UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import { plainAddress } from '../../support/networks.js';
import { Properties } from '../config/properties.js';
import { callingTls, listeningTls, storeIn, storePassword, type SidecarSettings } from '../config/stores.js';
import { httpSettings, proxyListener, type Sidecar } from '../listener.js';
import { endToEndHeaders } from '../relay/headers.js';
import { relay } from '../relay/relay.js';
import { Upstreams, type CallingTls } from '../relay/upstreams.js';
import { webSocketUpgrades } from '../relay/web-sockets.js';
import { addCredential, credentialApi, credentialCache } from './credentials.js';

const CACHE_PATH = /^(https?:\/\/[^/]+)?\/credential-cache\/[^/?]+\/?(\?|$)/i;

export interface ForwardSettings extends SidecarSettings {
  credentialHosts: readonly string[];
}

/** The URL that the request itself names, with the scheme of the connection that it arrived on. */
function targetOf({ req }: Exchange): { url: URL; host: string; path: string } {
  const [, authority, rest = ''] = /^https?:\/\/([^/?]*)(.*)$/i.exec(req.url ?? '') ?? [];
  const host = authority ?? req.headers.host ?? '';
  const origin = `${'encrypted' in req.socket ? 'https' : 'http'}://${host}`;
  const path = authority === undefined ? (req.url ?? '') : rest.replace(/^\/?/, '/');
  if (!HOST_HEADER.test(host) || !URL.canParse(origin) || !path.startsWith('/'))
    throw invalidInput('The request names no host and path to go to.');
  return { url: new URL(origin), host, path };
}

/** Each of `allowed` is a host, a host and port, or `*.` and a domain. An empty list allows every host. */
function mayReceiveCredentials({ hostname, port, protocol }: URL, allowed: readonly string[]): boolean {
  const names = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
  const fits = (entry: string): boolean =>
    names.some((name) => (entry.startsWith('*.') ? name.endsWith(entry.slice(1)) : name === entry));
  return allowed.length === 0 || allowed.some((entry) => fits(entry.toLowerCase()));
}

/**
 * Records the address and ports of each outgoing connection, to detect a request that loops back under any host name.
 */
function outgoingConnections(settings: SidecarSettings, tls: CallingTls) {
  const ends = new Set<string>();
  const describe = (from?: string, fromPort?: number, toPort?: number): string =>
    `${plainAddress(from)} ${fromPort} ${toPort}`;
  function onConnect(socket: Socket): void {
    const end = describe(socket.localAddress, socket.localPort, socket.remotePort);
    ends.add(end);
    socket.once('close', () => ends.delete(end));
  }
  return {
    upstreams: new Upstreams({ ...tls, timeoutMs: settings.upstreamTimeoutMs, onConnect }),
    isOwn: ({ req: { socket } }: Exchange) =>
      ends.has(describe(socket.remoteAddress, socket.remotePort, socket.localPort)),
  };
}

export function createForwardProxy(settings: ForwardSettings, logger: Logger): Sidecar {
  if (!existsSync(settings.config))
    throw new UsageError(`${settings.config}: there is no such directory. Name one with --config.`);
  const properties = new Properties(join(settings.config, 'fproxy.properties'), { mayBeMissing: true, logger });
  const transactionHeader = properties.transactionHeader.toLowerCase();
  const cache = credentialCache(properties.integer('credential.cache.timeout.ms', undefined, 180_000));
  const trustStorePath = storeIn(settings, 'fproxy_truststore');
  const trustStore =
    trustStorePath === undefined ? undefined : { path: trustStorePath, password: storePassword(settings) };
  const { upstreams, isOwn } = outgoingConnections(settings, callingTls(settings, trustStore));

  const forward = proxyListener(httpSettings(settings), logger, async (exchange) => {
    if (isOwn(exchange)) throw new ApiError(508, 'loop', 'The request names the forward proxy itself.');
    const { url, host, path } = targetOf(exchange);
    const headers = ['Host', host, ...endToEndHeaders(exchange.req.rawHeaders, (key) => key === 'host')];
    const credential = cache.peek(exchange.header(transactionHeader) ?? '');
    if (credential && mayReceiveCredentials(url, settings.credentialHosts)) addCredential(headers, credential);
    await relay(upstreams, exchange, { origin: originOf(url), path }, headers);
  });
  const draining = new AbortController().signal;
  const cacheApi = createPipeline({
    apis: [credentialApi(cache)],
    pages: new Map(),
    settings: httpSettings(settings),
    logger,
    draining,
  });

  return {
    tls: listeningTls(settings),
    http: httpSettings(settings),
    upgrades: webSocketUpgrades(forward),
    listener: (req, res) => (req.method === 'POST' && CACHE_PATH.test(req.url ?? '') ? cacheApi : forward)(req, res),
  };
}
