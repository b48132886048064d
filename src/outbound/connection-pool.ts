import type { Socket } from 'node:net';
import type { Connected } from './connector.js';

/** Shorter than the 5 s after which many servers close an idle connection, so that few requests meet one closing. */
const KEEP_ALIVE_MS = 4000;
const SWEEP_EVERY_MS = 500;

/** What the request that is using a connection is told. */
export interface ConnectionWatcher {
  onBytes(bytes: Buffer): void;
  onPeerEnded(): void;
  onLost(error: Error | undefined): void;
}

export class Connection {
  readonly socket: Socket;
  readonly forwarding: Connected['forwarding'];
  watcher: ConnectionWatcher | undefined;
  /** By `performance.now()`. Undefined until it has served a request. */
  idleSince: number | undefined;

  constructor({ socket, forwarding }: Connected) {
    this.socket = socket;
    this.forwarding = forwarding;
    // Bytes between two requests would be taken for the start of the next answer.
    socket.on('data', (bytes: Buffer) => (this.watcher ? this.watcher.onBytes(bytes) : socket.destroy()));
    socket.on('end', () => (this.watcher ? this.watcher.onPeerEnded() : socket.destroy()));
    socket.on('error', (error) => this.watcher?.onLost(error));
    socket.on('close', () => this.watcher?.onLost(undefined));
  }

  get isNew(): boolean {
    return this.idleSince === undefined;
  }
}

/** The idle connections, by a key that names their origin and their client certificate. */
export class ConnectionPool {
  /** Each list has the connection that was used last at its end. */
  readonly #idle = new Map<string, Connection[]>();
  #sweeper: NodeJS.Timeout | undefined;

  take(key: string): Connection | undefined {
    const idle = this.#idle.get(key);
    let connection = idle?.pop();
    while (connection?.socket.destroyed) connection = idle?.pop();
    return connection;
  }

  put(key: string, connection: Connection): void {
    connection.idleSince = performance.now();
    const idle = this.#idle.get(key);
    if (idle) idle.push(connection);
    else this.#idle.set(key, [connection]);
    this.#sweeper ??= setInterval(() => this.#closeIdleBefore(performance.now() - KEEP_ALIVE_MS), SWEEP_EVERY_MS);
  }

  close(): void {
    this.#closeIdleBefore(Infinity);
  }

  #closeIdleBefore(cutoff: number): void {
    for (const [key, idle] of this.#idle) {
      while ((idle[0]?.idleSince ?? Infinity) < cutoff) idle.shift()?.socket.destroy();
      if (idle.length === 0) this.#idle.delete(key);
    }
    if (this.#idle.size > 0) return;
    clearInterval(this.#sweeper);
    this.#sweeper = undefined;
  }
}
