import { setTimeout as delay } from 'node:timers/promises';
import { jetstreamManager, type JetStreamClient, type JetStreamManager } from '@nats-io/jetstream';
import type { NatsConnection, ServerInfo } from '@nats-io/transport-node';
import { errorMessage, UsageError } from '../../support/errors.js';
import { announcedServer, dial, serversOf, type NatsServer, type NatsSettings } from './dial.js';

const REQUEST_TIMEOUT_MS = 3000;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 1000;

export interface Session {
  server: NatsServer;
  nats: NatsConnection;
  manager: JetStreamManager;
  client: JetStreamClient;
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const ranked = items.map((item) => ({ item, rank: Math.random() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

/** OpenSSL's own messages are a line of codes and source files, with the cause in `reason`. */
function causeOf(error: unknown): string {
  const text = error instanceof Error && 'library' in error && 'reason' in error ? error.reason : errorMessage(error);
  return String(text).replace(/[\s.:]+$/, '');
}

/** Rejects with one line that has each server's cause. */
async function openSession(servers: NatsServer[], settings: NatsSettings, signal: AbortSignal): Promise<Session> {
  const causes = [];
  for (const server of servers) {
    signal.throwIfAborted();
    try {
      const nats = await dial(server, settings, signal);
      const manager = await jetstreamManager(nats, { checkAPI: false, timeout: REQUEST_TIMEOUT_MS });
      return { server, nats, manager, client: manager.jetstream() };
    } catch (error) {
      causes.push(`${server.address}: ${causeOf(error)}`);
    }
  }
  throw new Error(causes.sort().join('; '));
}

/**
 * Keeps a connection to one of the NATS servers, and never gives up. The client library's own reconnection is not used:
 * it ends after two refused logins, pauses by the system's clock, and does not say why it fails.
 */
export class Connection {
  /** Called each time that a lost connection has been replaced. */
  onReconnect: () => void = () => undefined;

  /** What the server of the latest connection said of itself. */
  info: ServerInfo | undefined;

  readonly #closing = new AbortController();
  #session: Session | undefined;
  #cause = '';
  #lostAt = 0;

  private constructor(private readonly settings: NatsSettings) {}

  static async open(settings: NatsSettings): Promise<Connection> {
    const connection = new Connection(settings);
    try {
      const session = await openSession(shuffled(serversOf(settings.natsUrls)), settings, connection.#closing.signal);
      void connection.#keep(session);
      return connection;
    } catch (error) {
      throw new UsageError(`--nats cannot be used: ${errorMessage(error)}.`);
    }
  }

  /** Throws the cause while there is no connection. */
  get session(): Session {
    if (!this.#session) throw new Error(this.#cause);
    return this.#session;
  }

  /** Why there is no connection, and for how long. Undefined while there is one. */
  get outage(): { cause: string; durationMs: number } | undefined {
    return this.#session ? undefined : { cause: this.#cause, durationMs: performance.now() - this.#lostAt };
  }

  /** Aborts when `close` is called. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#session?.nats.close();
  }

  async #keep(first: Session): Promise<void> {
    for (let session: Session | undefined = first; session; session = await this.#reconnect(session)) {
      this.#session = session;
      void this.#followInfo(session.nats);
      if (session !== first) this.onReconnect();
      await session.nats.closed();
      this.#session = undefined;
      this.#lostAt = performance.now();
      this.#cause = `${session.server.address}: the connection was lost`;
    }
  }

  /** A closed connection no longer tells which other servers there are, so that is noted whenever it changes. */
  async #followInfo(nats: NatsConnection): Promise<void> {
    this.info = nats.info ?? this.info;
    for await (const { type } of nats.status()) if (type === 'update') this.info = nats.info ?? this.info;
  }

  /** Undefined once this is closed. */
  async #reconnect(lost: Session): Promise<Session | undefined> {
    const servers = this.#serversAfter(lost);
    for (let pauseMs = FIRST_PAUSE_MS; !this.closing.aborted; pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS)) {
      try {
        await delay(pauseMs, undefined, { signal: this.closing });
        const session = await openSession(servers, this.settings, this.closing);
        if (!this.closing.aborted) return session;
        await session.nats.close();
      } catch (error) {
        this.#cause = errorMessage(error);
      }
    }
    return undefined;
  }

  /** Those of the settings, then those that the cluster announced. The lost one is last, since it may be hanging. */
  #serversAfter({ server: lost }: Session): NatsServer[] {
    const given = serversOf(this.settings.natsUrls);
    const announced = (this.info?.connect_urls ?? [])
      .filter((address) => URL.canParse(`nats://${address}`) && !given.some((server) => server.address === address))
      .map((address) => announcedServer(address, lost));
    return [...[...shuffled(given), ...shuffled(announced)].filter(({ address }) => address !== lost.address), lost];
  }
}
