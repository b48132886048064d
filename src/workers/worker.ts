// What runs in a worker process: the whole server, on connections that the primary hands over.
import type { Socket } from 'node:net';
import { setDefaultHighWaterMark } from 'node:stream';
import { serveHandedOver, SOCKET_BUFFER_BYTES, type HandedOverListener } from '../http/listener.js';
import { shareThrottles } from '../http/login-throttle.js';
import { unpackSettings } from '../server/packed-settings.js';
import { startServer, type RunningServer } from '../server/server.js';
import { present } from '../support/collections.js';
import { errorCode, errorMessage, UsageError } from '../support/errors.js';
import { Health } from '../support/health.js';
import { createLogger } from '../support/logger.js';
import { VERSION } from '../support/version.js';
import { reportWarningsTo } from '../support/warnings.js';
import { WorkerGroup } from '../support/workers/group.js';
import { Link, type Message } from '../support/workers/link.js';
import {
  CONNECTION_CLOSED,
  CONNECTION_TAKEN,
  HEARTBEAT,
  RELOAD,
  START,
  STOP,
  STOPPING,
  type Handover,
  type StartFailure,
  type StartOrder,
} from './calls.js';
import { ServerRegistry } from './server-registry.js';

/** Without its primary a worker can neither write nor hear of changes, and a new server may be starting. */
const die = (): void => void process.kill(process.pid, 'SIGKILL');

const failureOf = (error: unknown): StartFailure => ({
  isUsageError: error instanceof UsageError,
  message: errorMessage(error),
  stack: error instanceof Error ? error.stack : undefined,
  code: errorCode(error),
});

class Worker {
  readonly #primary = new Link((messages) => process.connected && process.send?.(messages, () => undefined));
  readonly #health = new Health();
  readonly #listeners: HandedOverListener[] = [];
  #server: RunningServer | undefined;
  #mustReload = false;

  async run(): Promise<void> {
    const primary = this.#primary;
    primary.answer(START, (order) => this.#start(order));
    primary.answer(HEARTBEAT, (troubles) => {
      this.#health.ofOtherWorkers = troubles;
      return this.#health.ownProblems();
    });
    primary.on(RELOAD, () => this.#reload());
    process.on('SIGHUP', () => this.#reload()).on('disconnect', die);
    if (!process.connected) die();
    process.on('message', (message, socket) => {
      if (Array.isArray(message)) primary.receive(message as Message[]);
      else this.#take(socket as Socket, message as Handover);
    });

    // Ctrl-C and service managers signal every process of the server, and not only the primary.
    await new Promise((resolve) => {
      primary.on(STOP, resolve);
      process.on('SIGTERM', resolve).on('SIGINT', resolve);
    });
    if (!this.#server) return die();
    // No connection follows the answer.
    await primary.call(STOPPING, undefined);
    try {
      await this.#server.stop();
    } finally {
      primary.flush();
      process.off('disconnect', die).disconnect();
    }
  }

  async #start({ number, version, server, settings: packed }: StartOrder) {
    try {
      if (version !== VERSION)
        throw new UsageError(`Release ${VERSION} was installed while ${version} was running. Restart the server.`);
      const settings = unpackSettings(packed);
      const logger = createLogger(settings.logLevel).child({ worker: number });
      // The first worker has logged what there is to say about the settings and the data.
      if (!server.isFirst && logger.isLevelEnabled('error')) logger.level = 'error';
      shareThrottles(this.#primary);
      this.#server = await startServer(settings, logger, {
        workers: new WorkerGroup(this.#primary, server),
        health: this.#health,
        metrics: new ServerRegistry(this.#primary),
        listen: (handle, options) => {
          const listener = serveHandedOver(handle, options);
          this.#listeners.push(listener);
          return Promise.resolve(listener);
        },
      });
      logger.level = settings.logLevel;
      if (this.#mustReload) this.#reload();
      return { started: { auth: this.#server.auth, secretKeyId: this.#server.secretKeyId } };
    } catch (error) {
      return { failure: failureOf(error) };
    }
  }

  #reload(): void {
    this.#mustReload = !this.#server;
    this.#server?.reload();
  }

  #take(socket: Socket, { portIndex }: Handover): void {
    // At once, because the client does not see the connection close while the primary has it open too.
    this.#primary.tell(CONNECTION_TAKEN, undefined);
    this.#primary.flush();
    socket.once('close', () => this.#primary.tell(CONNECTION_CLOSED, portIndex));
    present(this.#listeners[portIndex]).take(socket);
  }
}

/** Resolves once the worker has stopped. */
export function runWorker(): Promise<void> {
  // The primary has reported those of the settings.
  reportWarningsTo(() => undefined);
  // Node makes the sockets that are handed over itself, with the default size.
  setDefaultHighWaterMark(false, SOCKET_BUFFER_BYTES);
  return new Worker().run();
}
