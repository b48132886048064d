// One attempt to connect to one NATS server.
import { createConnection, isIP } from 'node:net';
import type { ConnectionOptions as TlsOptions } from 'node:tls';
import { connect, jwtAuthenticator, type ConnectionOptions, type NatsConnection } from '@nats-io/transport-node';
import { hostOfUrl } from '../../support/networks.js';
import { trustedAuthorities } from '../../support/trust.js';
import { MIB } from '../../support/units.js';
import { allocateMessagesWhole } from './message-buffers.js';

const DEFAULT_PORT = 4222;
const CONNECT_TIMEOUT_MS = 5000;
const PING_INTERVAL_MS = 2000;

/** The files are read for each connection, so that renewed ones need no restart. */
export interface NatsSettings {
  natsUrls: readonly string[];
  natsCredentials?: (() => { jwt: string; seed: string }) | undefined;
  natsCa?: (() => string) | undefined;
  natsCert?: (() => string) | undefined;
  natsKey?: (() => string) | undefined;
}

export interface NatsServer {
  /** `host:port`. It holds no secret. */
  address: string;
  /** The name or IP address that its certificate must be for. */
  certifiedAs: string;
  login: Pick<ConnectionOptions, 'user' | 'pass' | 'token'>;
}

interface Greeting {
  tls_required?: boolean;
  tls_available?: boolean;
}

function loginOf({ username, password }: URL): NatsServer['login'] | undefined {
  if (password) return { user: decodeURIComponent(username), pass: decodeURIComponent(password) };
  return username ? { token: decodeURIComponent(username) } : undefined;
}

/** A URL without a login of its own has that of the first URL that has one. */
export function serversOf(natsUrls: readonly string[]): NatsServer[] {
  const urls = natsUrls.map((url) => new URL(url));
  const sharedLogin = urls.map(loginOf).find((login) => login !== undefined) ?? {};
  return urls.map((url) => ({
    address: `${url.hostname}:${url.port || DEFAULT_PORT}`,
    certifiedAs: hostOfUrl(url),
    login: loginOf(url) ?? sharedLogin,
  }));
}

/** A cluster mostly announces its servers by IP address. Their certificates are then for the name in the operator's URL. */
export function announcedServer(address: string, announcer: NatsServer): NatsServer {
  const host = hostOfUrl(new URL(`nats://${address}`));
  const certifiedAs = isIP(host) && !isIP(announcer.certifiedAs) ? announcer.certifiedAs : host;
  return { address, certifiedAs, login: announcer.login };
}

/**
 * Reads the line with which a server greets, on a connection of its own. The client library has to be told beforehand
 * whether TLS will be used, or it checks an IP address as `localhost`. It also never closes a socket that stays silent.
 */
async function readGreeting(address: string, signal: AbortSignal): Promise<Greeting> {
  const url = new URL(`nats://${address}`);
  const socket = createConnection({ host: hostOfUrl(url), port: Number(url.port), timeout: CONNECT_TIMEOUT_MS });
  const abort = (): void => void socket.destroy(new Error('the node is stopping'));
  socket.on('timeout', () => socket.destroy(new Error('it does not answer')));
  signal.addEventListener('abort', abort);
  try {
    let text = '';
    for await (const chunk of socket.setEncoding('utf8') as AsyncIterable<string>) {
      text += chunk;
      if (text.includes('\n') || text.length > MIB) break;
    }
    const json = /^INFO (\{.*\})/.exec(text)?.[1];
    if (json === undefined) throw new Error('it does not answer as a NATS server');
    return JSON.parse(json) as Greeting;
  } finally {
    signal.removeEventListener('abort', abort);
    socket.destroy();
  }
}

const demandsTls = ({ natsUrls, natsCa, natsCert }: NatsSettings): boolean =>
  natsUrls.some((url) => url.startsWith('tls:')) || natsCa !== undefined || natsCert !== undefined;

function tlsOptions({ certifiedAs }: NatsServer, { natsCa, natsCert, natsKey }: NatsSettings): TlsOptions {
  return {
    // Node checks the certificate against `servername`, which must not be an IP address, or else against `host`.
    host: certifiedAs,
    servername: isIP(certifiedAs) ? '' : certifiedAs,
    ca: natsCa && trustedAuthorities([natsCa()]),
    cert: natsCert?.(),
    key: natsKey?.(),
  };
}

export async function dial(server: NatsServer, settings: NatsSettings, signal: AbortSignal): Promise<NatsConnection> {
  const greeting = await readGreeting(server.address, signal);
  const offersTls = greeting.tls_required === true || greeting.tls_available === true;
  if (demandsTls(settings) && !offersTls) throw new Error('it does not offer TLS');
  const credentials = settings.natsCredentials?.();
  const connection = await connect({
    servers: server.address,
    ...server.login,
    authenticator: credentials && jwtAuthenticator(credentials.jwt, Buffer.from(credentials.seed)),
    // The library hands all of these on to Node, though its type lists only some.
    tls: offersTls ? (tlsOptions(server, settings) as ConnectionOptions['tls']) : undefined,
    name: 'trunkline',
    reconnect: false,
    resolve: false,
    noAsyncTraces: true,
    timeout: CONNECT_TIMEOUT_MS,
    pingInterval: PING_INTERVAL_MS,
  });
  allocateMessagesWhole(connection);
  if (connection.info?.jetstream) return connection;
  await connection.close();
  throw new Error('JetStream is not enabled');
}
