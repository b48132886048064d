// The primary owns the ports, and hands each connection to a worker. So a port stays open, and keeps its number, while
// workers are replaced. node:cluster closes a port with its last worker, and cannot limit the connections of all together.
import { createServer, type Server, type Socket } from 'node:net';
import { bind, type Address } from '../http/bind.js';
import { present } from '../support/collections.js';
import { ECHO } from '../support/workers/calls.js';
import { CONNECTION_CLOSED, CONNECTION_TAKEN } from './calls.js';
import type { WorkerProcess } from './worker-process.js';

/** A worker that has not taken its last connection within this time is passed over. */
const PATIENCE_MS = 250;

interface Connection {
  socket: Socket;
  portIndex: number;
}

interface Taker {
  worker: WorkerProcess;
  /** For each port, the connections that it was given and has not closed. */
  open: Map<number, number>;
  /** The connection that is on its way to it. */
  sent: { socket: Socket; isOverdue: boolean; timer: NodeJS.Timeout } | undefined;
}

const addTo = (counts: Map<number, number>, key: number, amount: number): void =>
  void counts.set(key, (counts.get(key) ?? 0) + amount);

/** Gives new connections to the workers in turn. */
export class Ports {
  readonly #servers: Server[] = [];
  /** The one whose turn it is comes first. */
  readonly #takers = new Set<Taker>();
  readonly #waiting = new Set<Connection>();
  /** For each port, the connections that wait here or are with a worker. */
  readonly #open = new Map<number, number>();

  constructor(private readonly maxConnections: number) {}

  /** Resolves to the port's URL. */
  listen(address: Address): Promise<string> {
    const portIndex = this.#servers.length;
    const server = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => this.#accept(socket, portIndex));
    this.#servers.push(server);
    return bind(server, address);
  }

  add(worker: WorkerProcess): void {
    const taker: Taker = { worker, open: new Map(), sent: undefined };
    this.#takers.add(taker);
    worker.link.on(CONNECTION_TAKEN, () => this.#endHandover(taker));
    worker.link.on(CONNECTION_CLOSED, (portIndex) => this.#countClosed(taker, portIndex));
    worker.link.onClose(() => {
      this.#takers.delete(taker);
      for (const [portIndex, count] of taker.open) addTo(this.#open, portIndex, -count);
      // It may have read from a connection that it never confirmed, so no other worker can take that over.
      this.#endHandover(taker);
    });
  }

  /** Connections wait here while no worker is serving. */
  handOverWaiting(): void {
    for (const connection of this.#waiting) {
      const taker = [...this.#takers].find(({ worker, sent }) => worker.state === 'serving' && !sent?.isOverdue);
      if (!taker || taker.sent) return;
      this.#waiting.delete(connection);
      this.#handOver(connection, taker);
    }
  }

  /** Nothing has been read from the connections that still wait. */
  close(): void {
    for (const server of this.#servers) server.close();
    for (const { socket } of this.#waiting) socket.destroy();
    this.#waiting.clear();
  }

  #accept(socket: Socket, portIndex: number): void {
    if ((this.#open.get(portIndex) ?? 0) >= this.maxConnections) return void socket.destroy();
    addTo(this.#open, portIndex, 1);
    this.#waiting.add({ socket, portIndex });
    this.handOverWaiting();
  }

  #handOver({ socket, portIndex }: Connection, taker: Taker): void {
    const timer = setTimeout(() => {
      present(taker.sent).isOverdue = true;
      this.handOverWaiting();
      void this.#giveUpIfDropped({ socket, portIndex }, taker);
    }, PATIENCE_MS);
    taker.sent = { socket, isOverdue: false, timer };
    addTo(taker.open, portIndex, 1);
    this.#takers.delete(taker);
    this.#takers.add(taker);
    taker.worker.handOver(socket, { portIndex });
  }

  /** Node drops a socket that the worker has no file descriptor for. The worker then answers a later message first. */
  async #giveUpIfDropped({ socket, portIndex }: Connection, taker: Taker): Promise<void> {
    await taker.worker.link.call(ECHO, undefined).catch(() => undefined);
    if (taker.sent?.socket !== socket) return;
    this.#countClosed(taker, portIndex);
    this.#endHandover(taker);
  }

  #countClosed(taker: Taker, portIndex: number): void {
    addTo(taker.open, portIndex, -1);
    addTo(this.#open, portIndex, -1);
  }

  #endHandover(taker: Taker): void {
    clearTimeout(taker.sent?.timer);
    taker.sent?.socket.destroy();
    taker.sent = undefined;
    this.handOverWaiting();
  }
}
