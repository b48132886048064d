import { once } from 'node:events';
import { connect, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectTls, createSecureContext, type SecureContext } from 'node:tls';
import { LRUCache } from 'lru-cache';
import { present } from '../support/collections.js';
import { errorMessage } from '../support/errors.js';
import { hostInUrl, type Network } from '../support/networks.js';
import { trustedAuthorities } from '../support/trust.js';
import { permittedAddresses } from './destinations.js';
import { NameLookup } from './name-lookup.js';
import { bypassesProxy, openTunnel, proxyOf, type Proxy, type ProxyException } from './proxy.js';
import type { Origin } from './target.js';

const MAX_TLS_CONTEXTS = 100;

export interface ConnectorSettings {
  timeoutMs: number;
  allow: readonly Network[];
  /** PEM certificates, trusted beside the usual ones. */
  ca?: string | undefined;
  proxyUrl?: string | undefined;
  proxyExceptions?: readonly ProxyException[];
}

export interface ClientCertificate {
  /** Tells it from every other, so that a connection is only ever used with the certificate that it showed. */
  fingerprint: string;
  cert: string;
  key: string;
}

export interface Connected {
  socket: Socket;
  /** Set if the socket leads to a proxy that forwards plain requests: what goes before each path, and the headers to add. */
  forwarding?: { pathPrefix: string; headers: readonly string[] };
}

/** For `net.connect`, which then tries these addresses in turn and looks nothing up itself. */
const answerWith =
  (addresses: readonly string[]): LookupFunction =>
  (_hostname, options, callback) => {
    const all = addresses.map((address) => ({ address, family: isIP(address) }));
    const first = present(all[0]);
    process.nextTick(() => (options.all ? callback(null, all) : callback(null, first.address, first.family)));
  };

/** Destroys the socket unless `event` comes before the signal or an error. */
async function readyOn<Opened extends Socket>(event: string, socket: Opened, signal: AbortSignal): Promise<Opened> {
  // An error between two steps would otherwise have no listener, which ends the process.
  socket.on('error', () => undefined);
  try {
    await once(socket, event, { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

/** Opens connections, to permitted addresses only. A proxy is given the address that was checked, never the name. */
export class Connector {
  readonly #names = new NameLookup();
  readonly #proxy: Proxy | undefined;
  /** By the client certificate's fingerprint, which is empty for none. */
  readonly #tlsContexts = new LRUCache<string, SecureContext>({ max: MAX_TLS_CONTEXTS });

  constructor(private readonly settings: ConnectorSettings) {
    const { proxyUrl, proxyExceptions = [] } = settings;
    this.#proxy = proxyUrl === undefined ? undefined : proxyOf(proxyUrl, proxyExceptions);
  }

  /** The time-out covers everything from the look-up to the end of the TLS handshake. */
  async connect(
    origin: Origin,
    certificate: ClientCertificate | undefined,
    cancelled: AbortSignal,
  ): Promise<Connected> {
    cancelled.throwIfAborted();
    const abort = new AbortController();
    const cancel = (): void => abort.abort(new Error('cancelled'));
    const timer = setTimeout(() => abort.abort(new Error('timed out while connecting')), this.settings.timeoutMs);
    cancelled.addEventListener('abort', cancel);
    try {
      return await this.#connect(origin, certificate, abort.signal);
    } catch (error) {
      throw abort.signal.aborted ? abort.signal.reason : error;
    } finally {
      clearTimeout(timer);
      cancelled.removeEventListener('abort', cancel);
    }
  }

  close(): void {
    this.#names.close();
  }

  async #connect(origin: Origin, certificate: ClientCertificate | undefined, signal: AbortSignal): Promise<Connected> {
    const addresses = permittedAddresses(origin.hostname, await this.#addressesOf(origin, signal), this.settings.allow);
    // A proxy can be given only one address, and more of them reach IPv4 than IPv6.
    const address = addresses.find((one) => isIP(one) === 4) ?? present(addresses[0]);
    const proxy = this.#proxy;
    if (!proxy || bypassesProxy(proxy, origin.hostname, address))
      return { socket: await this.#open(origin, addresses, certificate, signal) };

    const socket = await this.#openProxy(proxy, signal);
    const authority = `${hostInUrl(address)}:${origin.port}`;
    if (!origin.isSecure) return { socket, forwarding: { pathPrefix: `http://${authority}`, headers: proxy.headers } };
    try {
      await openTunnel(socket, proxy, authority, signal);
      return { socket: await this.#secure(socket, origin, certificate, signal) };
    } catch (error) {
      socket.destroy();
      throw error;
    }
  }

  async #openProxy({ origin }: Proxy, signal: AbortSignal): Promise<Socket> {
    try {
      return await this.#open(origin, await this.#addressesOf(origin, signal), undefined, signal);
    } catch (cause) {
      throw new Error(`the proxy cannot be reached: ${errorMessage(cause)}`, { cause });
    }
  }

  #addressesOf({ hostname }: Origin, signal: AbortSignal): Promise<string[]> {
    if (isIP(hostname)) return Promise.resolve([hostname]);
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', reject);
      this.#names.addressesOf(hostname).then(resolve, reject);
    });
  }

  async #open(origin: Origin, addresses: string[], certificate: ClientCertificate | undefined, signal: AbortSignal) {
    const { hostname: host, port } = origin;
    // Half-open, because a subscriber may answer and close its own side while it goes on reading.
    const options = { host, port, lookup: answerWith(addresses), noDelay: true, allowHalfOpen: true };
    const socket = await readyOn('connect', connect(options), signal);
    return origin.isSecure ? this.#secure(socket, origin, certificate, signal) : socket;
  }

  #secure(socket: Socket, { hostname }: Origin, certificate: ClientCertificate | undefined, signal: AbortSignal) {
    const secureContext = this.#tlsContextFor(certificate);
    const servername = isIP(hostname) ? undefined : hostname;
    const options = { socket, host: hostname, servername, secureContext, ALPNProtocols: ['http/1.1'] };
    return readyOn('secureConnect', connectTls(options), signal);
  }

  #tlsContextFor(certificate: ClientCertificate | undefined): SecureContext {
    const fingerprint = certificate?.fingerprint ?? '';
    let context = this.#tlsContexts.get(fingerprint);
    if (!context) {
      const ca = this.settings.ca === undefined ? undefined : trustedAuthorities([this.settings.ca]);
      context = createSecureContext({ ca, cert: certificate?.cert, key: certificate?.key });
      this.#tlsContexts.set(fingerprint, context);
    }
    return context;
  }
}
