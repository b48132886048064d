import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerOptions } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { Socket } from 'node:net';
import { KIB } from '../support/units.js';
import { bind } from './bind.js';
import type { ServerTls } from './tls.js';

// Room for 4,096 characters of metadata in any script, or a long filter, beside the other headers.
const MAX_HEADER_BYTES = 64 * KIB;
// Longer than the 60 s after which load balancers drop idle connections, so that they close first.
const KEEP_ALIVE_MS = 75_000;
const CLOSE_IDLE_EVERY_MS = 20;

/** Node 22's default. With less, the socket is paused and resumed for every small file. */
export const SOCKET_BUFFER_BYTES = 64 * KIB;

/** For a server that lets a connection change its protocol. */
export interface Upgrades {
  requestClass: typeof IncomingMessage;
  handle: (req: IncomingMessage, socket: Socket, earlyBytes: Buffer) => void;
}

export interface ListenOptions {
  host: string;
  port: number;
  idleTimeoutMs: number;
  maxConnections: number;
  tls?: ServerTls | undefined;
  /** Answers a client that closes its sending side after a whole request. Otherwise that counts as leaving. */
  answersHalfClosed?: boolean;
  upgrades?: Upgrades | undefined;
}

export interface Listener {
  url: string;
  /** Takes no new connections, gives the requests in progress `graceMs` to finish, and closes the rest. */
  close(graceMs: number): Promise<void>;
}

export interface HandedOverListener extends Listener {
  take(socket: Socket): void;
}

function createSecureServer(limits: ServerOptions, tls: ServerTls): Server {
  // A client without a valid certificate may still log in by password.
  const clients = { requestCert: tls.options.ca !== undefined, rejectUnauthorized: false };
  const server = createHttpsServer({ ...limits, ...tls.options, ...clients, handshakeTimeout: limits.headersTimeout });
  // A connection's identity is read once, so its certificate must not change.
  server.on('secureConnection', (socket) => socket.disableRenegotiation());
  tls.onReload(() => server.setSecureContext(tls.options));
  return server;
}

/** Node has long had this switch but does not document it. test/http/half-close.test.js fails if it stops working. */
function allowHalfClose(server: Server): void {
  Object.assign(server, { httpAllowHalfOpen: true });
  // Only after the handshake, so that a client which leaves during it is still closed at once.
  server.on('secureConnection', (socket: Socket) => (socket.allowHalfOpen = true));
}

function createHttpServer(handle: RequestListener, options: ListenOptions): { server: Server; sockets: Set<Socket> } {
  const { idleTimeoutMs, tls } = options;
  const limits = {
    maxHeaderSize: MAX_HEADER_BYTES,
    highWaterMark: SOCKET_BUFFER_BYTES,
    // Node's default would cut every upload after five minutes. One that stalls is cut by the idle time-out.
    requestTimeout: 0,
    headersTimeout: idleTimeoutMs,
    // Node only looks for that time-out this often, and by default every 30 s.
    connectionsCheckingInterval: Math.ceil(Math.min(idleTimeoutMs / 4, 30_000)),
    keepAliveTimeout: KEEP_ALIVE_MS,
    IncomingMessage: options.upgrades?.requestClass,
  };
  const server = (tls ? createSecureServer(limits, tls) : createServer(limits)).on('request', handle);
  // Node's own list leaves out the connections that are still in their handshake, or were upgraded.
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  if (options.answersHalfClosed) allowHalfClose(server);
  if (options.upgrades) server.on('upgrade', options.upgrades.handle);
  server.timeout = idleTimeoutMs;
  server.maxConnections = options.maxConnections;
  // With this listener Node does not send `100 Continue` by itself, so a request can be refused before its body.
  server.on('checkContinue', handle);
  return { server, sockets };
}

async function drain(server: Server, sockets: Set<Socket>, graceMs: number): Promise<void> {
  const closeIdle = setInterval(() => server.closeIdleConnections(), CLOSE_IDLE_EVERY_MS);
  const cutOff = setTimeout(() => sockets.forEach((socket) => socket.destroy()), graceMs);
  server.close();
  for (const socket of sockets) await new Promise((resolve) => socket.once('close', resolve));
  clearInterval(closeIdle);
  clearTimeout(cutOff);
}

export async function listen(handle: RequestListener, options: ListenOptions): Promise<Listener> {
  const { server, sockets } = createHttpServer(handle, options);
  const url = await bind(server, { ...options, isTls: options.tls !== undefined });
  return { url, close: (graceMs) => drain(server, sockets, graceMs) };
}

/** For a worker, whose connections another process accepts. Only that process knows the URL. */
export function serveHandedOver(handle: RequestListener, options: ListenOptions): HandedOverListener {
  const { server, sockets } = createHttpServer(handle, options);
  // Node only tracks idle connections and slow heads from this event on.
  server.emit('listening');
  return {
    url: '',
    take(socket) {
      // As on the sockets that an HTTP server accepts itself.
      socket.allowHalfOpen = options.tls === undefined;
      server.emit('connection', socket);
    },
    close: (graceMs) => drain(server, sockets, graceMs),
  };
}
