import pg from 'pg';
import { present } from '../../support/collections.js';
import { errorMessage } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import { markDriverError } from '../errors.js';
import { addressesOf, connectTo } from './connect.js';
import type { Connection } from './connection.js';
import type { Host, Target } from './target.js';

/** One run of one server. What was read from another may never have reached this one. */
interface Identity {
  startedAt: string;
  /** The same for a primary and its standbys. Undefined, like the timeline, where the server does not tell. */
  systemId: string | undefined;
  /** It rises with each promotion of a standby. */
  timeline: number | undefined;
}

const STATE = `select pg_is_in_recovery() as is_standby, current_setting('transaction_read_only') = 'on' as is_read_only,
  cast(extract(epoch from pg_postmaster_start_time()) as text) as started_at`;

const HISTORY = `select cast(system_identifier as text) as system_id, pg_walfile_name(pg_current_wal_lsn()) as wal_file
  from pg_control_system()`;

/** Some hosted services withhold these functions, or lack them. */
const WITHHELD = new Set(['42501', '42883', '0A000', '55000']);

async function identify(connection: Connection): Promise<Identity> {
  type State = { is_standby: boolean; is_read_only: boolean; started_at: string };
  const state = present((await connection.query<State>(STATE)).rows[0]);
  if (state.is_standby) throw new Error('it is a standby');
  if (state.is_read_only) throw new Error('it is read-only');
  const history = await connection.query<{ system_id: string; wal_file: string }>(HISTORY).then(
    ({ rows }) => rows[0],
    (error: unknown) => {
      if (error instanceof pg.DatabaseError && WITHHELD.has(error.code ?? '')) return undefined;
      throw error;
    },
  );
  // The name of a log file starts with its timeline.
  const timeline = history && Number.parseInt(history.wal_file.slice(0, 8), 16);
  return { startedAt: state.started_at, systemId: history?.system_id, timeline };
}

/** A server that takes no more connections, for one, is still serving those that it has. */
const isRefusal = (error: unknown): boolean =>
  error instanceof AggregateError ? error.errors.some(isRefusal) : error instanceof pg.DatabaseError;

const withFirst = <Item>(items: Item[], first: Item | undefined): Item[] =>
  items.toSorted((a, b) => Number(b === first) - Number(a === first));

export class NoPrimary extends Error {
  constructor(
    message: string,
    /** Whether the host of the last primary answered, and only refused this connection. */
    readonly wasRefused: boolean,
  ) {
    super(message);
    markDriverError(this);
  }
}

/** Finds the writable server among a URL's hosts, and keeps all of a node's connections on the same run of that one. */
export class Primary {
  /** Rises whenever a connection reaches another server than the last did, or the same after a restart. */
  generation = 0;
  #identity: Identity | undefined;
  /** It is tried first, so that a silent host before it does not delay every connection. */
  #last: { host: Host; address: string } | undefined;
  readonly #connections = new Set<Connection>();
  readonly #listeners: (() => void)[] = [];

  constructor(
    private readonly target: Target,
    private readonly logger: Logger,
  ) {}

  get timeline(): number | undefined {
    return this.#identity?.timeline;
  }

  /** Calls back when `generation` has risen, before any connection to the new server is used. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** `timeoutMs` is how long the connection waits for each answer. `setUp` runs on it first. */
  async connect(timeoutMs: number, setUp?: string): Promise<Connection> {
    const connection = await this.#search();
    connection.timeoutMs = timeoutMs;
    try {
      if (setUp) await connection.query(setUp);
      return connection;
    } catch (error) {
      connection.destroy();
      throw error;
    }
  }

  /** Whatever waits on one of them fails at once, instead of when its own time is up. */
  dropConnections(reason: string): void {
    for (const connection of this.#connections) connection.destroy(new Error(reason));
    this.#connections.clear();
  }

  async #search(): Promise<Connection> {
    const { hosts } = this.target;
    const first = this.#last?.host ?? present(hosts[0]);
    const causes: string[] = [];
    let wasRefused = false;
    for (const host of withFirst(hosts, first)) {
      const note = (error: unknown): undefined => {
        causes.push(`${host.name}:${host.port}: ${errorMessage(error)}`);
        wasRefused ||= host === first && isRefusal(error);
      };
      const addresses = (await addressesOf(host).catch(note)) ?? [];
      for (const address of withFirst(addresses, this.#last?.address)) {
        const connection = await this.#join(host, address).catch(note);
        if (connection) return connection;
      }
    }
    throw new NoPrimary(causes.join('; '), wasRefused);
  }

  async #join(host: Host, address: string): Promise<Connection> {
    const connection = await connectTo(this.target, host, address);
    try {
      this.#adopt(await identify(connection), host);
    } catch (error) {
      void connection.close();
      throw error;
    }
    this.#last = { host, address };
    this.#connections.add(connection);
    connection.client.once('end', () => this.#connections.delete(connection));
    return connection;
  }

  #adopt(found: Identity, host: Host): void {
    const known = this.#identity;
    if (known && known.systemId === found.systemId && (found.timeline ?? 0) < (known.timeline ?? 0))
      throw new Error('it is a former primary, whose standby has been promoted');
    this.#identity = found;
    if (!known || (known.startedAt === found.startedAt && known.timeline === found.timeline)) return;
    this.generation++;
    this.dropConnections('Another server has become the primary.');
    this.logger.warn(
      { host: host.name, port: host.port, timeline: found.timeline },
      'the database has restarted or failed over',
    );
    for (const listener of this.#listeners) listener();
  }
}
