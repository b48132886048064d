import { IncomingMessage, ServerResponse, type RequestListener } from 'node:http';
import type { Socket } from 'node:net';
import type { Upgrades } from '../../http/listener.js';
import { present } from '../../support/collections.js';
import { noteStreamed } from '../../support/garbage.js';
import { headText } from '../../outbound/header-lists.js';
import { endToEndHeaders } from './headers.js';
import { statusLine } from './pass-answer.js';
import type { RoundTrip } from './round-trip.js';

/** A WebSocket may be quiet for any time, so a peer that has vanished is found by TCP's probes. */
const PROBE_AFTER_MS = 60_000;

/** How long one side may stay open after the other has closed. */
const CLOSE_WAIT_MS = 5000;

export const UPGRADE_HEADERS = ['Connection', 'Upgrade', 'Upgrade', 'websocket'];

/**
 * Once a server listens for upgrades, Node hands it every request with an `Upgrade` header, and leaves its body unparsed.
 * But Java's client and curl offer `h2c` on ordinary requests. This narrows the flag that Node asks to WebSockets.
 */
class ProxiedRequest extends IncomingMessage {
  declare private offersUpgrade: boolean;

  set upgrade(isOffered: boolean) {
    this.offersUpgrade = isOffered;
  }

  get upgrade(): boolean {
    if (!this.offersUpgrade) return false;
    if (this.method === 'CONNECT') return true;
    const { upgrade, 'content-length': length = '0', 'transfer-encoding': coding } = this.headers;
    return this.method === 'GET' && upgrade?.toLowerCase() === 'websocket' && length === '0' && coding === undefined;
  }
}

export const wantsWebSocket = (req: IncomingMessage): boolean => req instanceof ProxiedRequest && req.upgrade;

/** Gives a WebSocket's handshake to `listener` like any request. The connection closes after any answer but 101. */
export function webSocketUpgrades(listener: RequestListener): Upgrades {
  return {
    requestClass: ProxiedRequest,
    handle(req, socket, earlyBytes) {
      // Node has taken its own listeners off the socket.
      socket.on('error', () => undefined).on('timeout', () => socket.destroy());
      socket.unshift(earlyBytes);
      const res = new ServerResponse(req);
      res.shouldKeepAlive = false;
      try {
        res.assignSocket(socket);
      } catch {
        // The answer to an earlier request is still being written.
        return void socket.destroy();
      }
      socket.on('drain', () => res.emit('drain'));
      res.on('finish', () => socket.destroySoon());
      listener(req, res);
    },
  };
}

function pipeOneWay(from: Socket, to: Socket): void {
  const closeOther = (): void => {
    setTimeout(() => to.destroy(), CLOSE_WAIT_MS).unref();
    to.end();
  };
  from.setTimeout(0).setKeepAlive(true, PROBE_AFTER_MS);
  if (from.destroyed || from.readableEnded) return closeOther();
  from.on('data', (bytes: Buffer) => noteStreamed(bytes.length));
  from.once('end', closeOther).once('close', closeOther).pipe(to, { end: false });
}

/** Passes the service's 101 on, and from then on the bytes in both directions. */
export function joinWebSocket(client: Socket, { connection, answer }: RoundTrip): void {
  const head = present(answer.head);
  const service = connection.socket;
  // Without a watcher, a connection counts as idle and closes at its next byte.
  connection.watcher = { onBytes: () => undefined, onPeerEnded: () => undefined, onLost: () => undefined };
  client.write(headText(statusLine(head), [...UPGRADE_HEADERS, ...endToEndHeaders(head.headers)]), 'latin1');
  client.write(answer.rest);
  pipeOneWay(client, service);
  pipeOneWay(service, client);
}
