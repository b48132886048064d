import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import {
  JetStreamApiCodes,
  JetStreamApiError,
  jetstreamManager,
  type JetStreamClient,
  type JetStreamManager,
  type StreamConfig,
} from '@nats-io/jetstream';
import { connect, type NatsConnection } from '@nats-io/transport-node';
import { errorMessage, UsageError } from '../../support/errors.js';
import { KIB, MINUTE_MS } from '../../support/units.js';
import { DiskFull, StorageUnavailable } from '../errors.js';

const REQUEST_TIMEOUT_MS = 3000;

/** Longer than the election of a new leader takes. */
const PATIENCE_MS = 20_000;

const PREPARE_RETRY_MS = 1000;

/** JetStream's codes for a store or an account that is full. */
const FULL_CODES = [10002, 10023, 10047];

export interface StreamSettings {
  natsUrls: readonly string[];
  natsReplicas: number | undefined;
}

export type StreamSpec = Partial<StreamConfig> & { name: string };

export type Query = { seq: number; next_by_subj?: string } | { last_by_subj: string };

/** The messages of the subjects that match `filter`, those before the sequence `seq`, or those that are both. */
export type PurgeRange = { filter: string; seq?: number } | { filter?: string; seq: number };

export interface Message {
  seq: number;
  data: Buffer;
  time: Date;
}

const isStreamMissing = (error: unknown): boolean =>
  error instanceof JetStreamApiError && error.code === JetStreamApiCodes.StreamNotFound;

/** The JetStream calls that storage needs. Each outlasts a change of leader, and none holds more than one message. */
export class Streams {
  readonly #client: JetStreamClient;
  readonly #created = new Map<string, Promise<unknown>>();
  readonly #prepared = new Map<string, StreamSpec>();
  readonly #retrying = new Set<string>();
  #isConnected = true;

  private constructor(
    private readonly connection: NatsConnection,
    private readonly manager: JetStreamManager,
    private readonly replicas: number,
    /** Goes into every name, so that several installations can share one NATS. */
    readonly prefix: string,
  ) {
    this.#client = manager.jetstream();
    void this.#watch();
  }

  static async open({ natsUrls, natsReplicas }: StreamSettings, prefix: string): Promise<Streams> {
    const { username, password } = new URL(natsUrls[0] ?? '');
    const [user, pass] = [username, password].map(decodeURIComponent);
    const login = pass ? { user, pass } : { token: user || undefined };
    const tls = natsUrls.some((url) => url.startsWith('tls:')) ? {} : undefined;
    try {
      const servers = natsUrls.map((url) => new URL(url).host);
      const connection = await connect({
        servers,
        ...login,
        tls,
        name: 'trunkline',
        maxReconnectAttempts: -1,
        reconnectTimeWait: 250,
        pingInterval: 2000,
      });
      const manager = await jetstreamManager(connection, { checkAPI: false, timeout: REQUEST_TIMEOUT_MS });
      if (connection.info?.jetstream)
        return new Streams(connection, manager, natsReplicas ?? (connection.info.cluster ? 3 : 1), prefix);
      await connection.close();
      throw new Error('JetStream is not enabled');
    } catch (error) {
      throw new UsageError(`--nats cannot be used: ${errorMessage(error)}.`);
    }
  }

  /** Leaves room for headers under the server's limit. */
  get maxMessageBytes(): number {
    return Math.min((this.connection.info?.max_payload ?? Infinity) - 2 * KIB, 512 * KIB);
  }

  problem(): string | undefined {
    return this.#isConnected && !this.connection.isClosed() ? undefined : 'cannot be reached';
  }

  /**
   * Makes a stream ahead of need, because NATS before 2.12 creates one only while all its replicas are up. Resolves after
   * the first attempt, and never rejects. It keeps trying in the background, and looks again after each reconnection.
   */
  async prepare(stream: StreamSpec): Promise<void> {
    this.#prepared.set(stream.name, stream);
    if (!(await this.#tryToEnsure(stream))) void this.#keepPreparing(stream);
  }

  /** Creates the stream if need be. Resolves to the message's sequence once most of the replicas have it. */
  async append(stream: StreamSpec, subject: string, data: Uint8Array): Promise<number> {
    // With the same id, a message whose acknowledgement was lost is not stored twice.
    const options = { msgID: randomUUID(), timeout: REQUEST_TIMEOUT_MS };
    return this.#persist(async () => {
      try {
        await this.#ensure(stream);
        return (await this.#client.publish(subject, data, options)).seq;
      } catch (error) {
        this.#created.delete(stream.name);
        throw error;
      }
    });
  }

  /** Any replica may answer a direct read, and may be behind. Only the leader's word counts for a message being absent. */
  async get(stream: string, query: Query): Promise<Message | undefined> {
    const direct = 'seq' in query ? await this.manager.direct.getMessage(stream, query).catch(() => null) : null;
    const found = direct ?? (await this.#unlessMissing(() => this.manager.streams.getMessage(stream, query)));
    return found
      ? {
          seq: found.seq,
          time: found.time,
          data: Buffer.from(found.data.buffer, found.data.byteOffset, found.data.length),
        }
      : undefined;
  }

  async subjects(stream: string, filter: string): Promise<string[]> {
    const info = await this.#unlessMissing(() => this.manager.streams.info(stream, { subjects_filter: filter }));
    return Object.keys(info?.state.subjects ?? {});
  }

  async purge(stream: string, range: PurgeRange): Promise<void> {
    // Nothing lies before sequence 1, but JetStream takes 0 and 1 to mean everything.
    if (range.seq !== undefined && range.seq <= 1) return;
    await this.#unlessMissing(() => this.manager.streams.purge(stream, range));
  }

  async delete(stream: string): Promise<void> {
    this.#created.delete(stream);
    this.#prepared.delete(stream);
    await this.#unlessMissing(() => this.manager.streams.delete(stream));
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  async #tryToEnsure(stream: StreamSpec): Promise<boolean> {
    try {
      await this.#ensure(stream);
      return true;
    } catch {
      // The first append to it reports the cause, if it is still there by then.
      this.#created.delete(stream.name);
      return false;
    }
  }

  async #keepPreparing(stream: StreamSpec): Promise<void> {
    if (this.#retrying.has(stream.name)) return;
    this.#retrying.add(stream.name);
    const isWanted = (): boolean => this.#prepared.has(stream.name) && !this.connection.isClosed();
    do await delay(PREPARE_RETRY_MS, undefined, { ref: false });
    while (isWanted() && !(await this.#tryToEnsure(stream)));
    this.#retrying.delete(stream.name);
  }

  #ensure(stream: StreamSpec): Promise<unknown> {
    const config = {
      storage: 'file',
      num_replicas: this.replicas,
      allow_direct: true,
      discard: 'new',
      duplicate_window: MINUTE_MS * 1e6,
      ...stream,
    } as const;
    const creating =
      this.#created.get(stream.name) ??
      // One that exists is left as it is, since an operator may have moved it or changed its replicas.
      this.manager.streams
        .info(stream.name)
        .catch((error: unknown) => (isStreamMissing(error) ? this.manager.streams.add(config) : Promise.reject(error)));
    this.#created.set(stream.name, creating);
    return creating;
  }

  #unlessMissing<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    return this.#persist(() =>
      work().catch((error: unknown) => (isStreamMissing(error) ? undefined : Promise.reject(error))),
    );
  }

  async #persist<Result>(work: () => Promise<Result>): Promise<Result> {
    for (const deadline = performance.now() + PATIENCE_MS; ; await delay(100)) {
      try {
        return await work();
      } catch (cause) {
        if (cause instanceof JetStreamApiError && FULL_CODES.includes(cause.code))
          throw new DiskFull('JetStream is full.', { cause });
        if (performance.now() > deadline || this.connection.isClosed())
          throw new StorageUnavailable('JetStream is unavailable.', { cause });
      }
    }
  }

  async #watch(): Promise<void> {
    for await (const { type } of this.connection.status()) {
      if (type === 'disconnect' || type === 'reconnect') this.#isConnected = type === 'reconnect';
      if (type !== 'reconnect') continue;
      // The servers may have come back without their stores.
      this.#created.clear();
      for (const stream of this.#prepared.values()) void this.prepare(stream);
    }
  }
}
