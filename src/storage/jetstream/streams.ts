import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { StreamConfig } from '@nats-io/jetstream';
import { errorMessage } from '../../support/errors.js';
import { KIB, MINUTE_MS } from '../../support/units.js';
import { StorageUnavailable } from '../errors.js';
import { Connection, type Session } from './connection.js';
import type { NatsSettings } from './dial.js';
import { asRefusal, isStreamMissing } from './failures.js';

/** Longer than the election of a new leader takes. */
const PATIENCE_MS = 20_000;
const RETRY_PAUSE_MS = 100;
const CHECK_INTERVAL_MS = 1000;

/** Most elections are over by then. One that made all nodes unready at once would turn a short wait into an outage. */
const UNREADY_AFTER_MS = 10_000;

export interface StreamSettings extends NatsSettings {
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

/** The JetStream calls that storage needs. Each outlasts a change of leader, and none holds more than one message. */
export class Streams {
  readonly #created = new Map<string, Promise<unknown>>();
  readonly #prepared = new Map<string, StreamSpec>();
  #failing: { since: number; cause: string } | undefined;
  #disruptions = 0;

  private constructor(
    private readonly connection: Connection,
    private readonly replicas: number,
    /** Goes into every name, so that several installations can share one NATS. */
    readonly prefix: string,
  ) {
    connection.onReconnect = () => {
      // The servers may have come back without their stores.
      this.#created.clear();
      this.#disruptions++;
    };
    void this.#keepChecking();
  }

  static async open(settings: StreamSettings, prefix: string): Promise<Streams> {
    const connection = await Connection.open(settings);
    return new Streams(connection, settings.natsReplicas ?? (connection.info?.cluster ? 3 : 1), prefix);
  }

  get hasTooFewServers(): boolean {
    return this.replicas > 1 && !this.connection.info?.cluster;
  }

  /** Leaves room for headers under the server's limit. */
  get maxMessageBytes(): number {
    return Math.min((this.connection.info?.max_payload ?? Infinity) - 2 * KIB, 512 * KIB);
  }

  /** Rises with each reconnection and each repeated call. While it stays the same, no stream can have been replaced. */
  get disruptions(): number {
    return this.#disruptions;
  }

  problem(): string | undefined {
    const { outage } = this.connection;
    if (outage) return `cannot be reached (${outage.cause})`;
    const failing = this.#failing;
    return failing && performance.now() - failing.since > UNREADY_AFTER_MS
      ? `is failing (${failing.cause})`
      : undefined;
  }

  /**
   * Makes a stream ahead of need, because NATS before 2.12 creates one only while all its replicas are up. Resolves after
   * the first attempt, and never rejects. It keeps trying in the background, and looks again after each reconnection.
   */
  async prepare(stream: StreamSpec): Promise<void> {
    this.#prepared.set(stream.name, stream);
    // The first append to it reports the cause, if it is still there by then.
    await this.#ensure(stream).catch(() => undefined);
  }

  /** Creates the stream if need be. Resolves to the message's sequence once most of the replicas have it. */
  append(stream: StreamSpec, subject: string, data: Uint8Array): Promise<number> {
    // With the same id, a message whose acknowledgement was lost is not stored twice.
    let msgID = randomUUID();
    return this.#persist(async ({ client }) => {
      await this.#ensure(stream);
      const { seq } = await client.publish(subject, data, { msgID }).catch((error: unknown) => {
        this.#created.delete(stream.name);
        throw error;
      });
      if (seq > 0) return seq;
      // A server can remember the id of a message that it has not stored, and then answers with no sequence.
      msgID = randomUUID();
      throw new Error('the message was acknowledged without a sequence');
    });
  }

  /** Any replica may answer a direct read, and may be behind. Only the leader's word counts for a message being absent. */
  async get(stream: string, query: Query): Promise<Message | undefined> {
    const direct =
      'seq' in query && !this.connection.outage
        ? await this.connection.session.manager.direct.getMessage(stream, query).catch(() => null)
        : null;
    const found = direct ?? (await this.#unlessMissing(({ manager }) => manager.streams.getMessage(stream, query)));
    return found
      ? {
          seq: found.seq,
          time: found.time,
          data: Buffer.from(found.data.buffer, found.data.byteOffset, found.data.length),
        }
      : undefined;
  }

  /** How many messages each subject has, of those that match. */
  async messageCounts(stream: string, filter: string): Promise<Record<string, number>> {
    const info = await this.#unlessMissing(({ manager }) => manager.streams.info(stream, { subjects_filter: filter }));
    return info?.state.subjects ?? {};
  }

  async subjects(stream: string, filter: string): Promise<string[]> {
    return Object.keys(await this.messageCounts(stream, filter));
  }

  async purge(stream: string, range: PurgeRange): Promise<void> {
    // Nothing lies before sequence 1, but JetStream takes 0 and 1 to mean everything.
    if (range.seq !== undefined && range.seq <= 1) return;
    await this.#unlessMissing(({ manager }) => manager.streams.purge(stream, range));
  }

  async delete(stream: string): Promise<void> {
    this.#created.delete(stream);
    this.#prepared.delete(stream);
    await this.#unlessMissing(({ manager }) => manager.streams.delete(stream));
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  #ensure(stream: StreamSpec): Promise<unknown> {
    const known = this.#created.get(stream.name);
    if (known) return known;
    const creating = this.#createIfMissing(stream);
    this.#created.set(stream.name, creating);
    creating.catch(() => this.#created.delete(stream.name));
    return creating;
  }

  /** One that exists is left as it is, since an operator may have moved it or changed its replicas. */
  async #createIfMissing(stream: StreamSpec): Promise<void> {
    const { manager } = this.connection.session;
    try {
      await manager.streams.info(stream.name);
    } catch (error) {
      if (!isStreamMissing(error)) throw error;
      this.#disruptions++;
      await manager.streams.add({
        storage: 'file',
        num_replicas: this.replicas,
        allow_direct: true,
        discard: 'new',
        duplicate_window: MINUTE_MS * 1e6,
        ...stream,
      });
    }
  }

  #unlessMissing<Result>(work: (session: Session) => Promise<Result>): Promise<Result | undefined> {
    return this.#persist((session) =>
      work(session).catch((error: unknown) => (isStreamMissing(error) ? undefined : Promise.reject(error))),
    );
  }

  async #persist<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    // The time that NATS has been away already counts, so that requests do not pile up during a long outage.
    const deadline = performance.now() + PATIENCE_MS - (this.connection.outage?.durationMs ?? 0);
    for (; ; await delay(RETRY_PAUSE_MS)) {
      try {
        return await work(this.connection.session);
      } catch (cause) {
        this.#disruptions++;
        const refusal = asRefusal(cause);
        if (refusal) throw refusal;
        if (performance.now() > deadline || this.connection.closing.aborted)
          throw new StorageUnavailable('JetStream is unavailable.', { cause });
      }
    }
  }

  async #keepChecking(): Promise<void> {
    const pause = () => delay(CHECK_INTERVAL_MS, true, { signal: this.connection.closing }).catch(() => false);
    while (await pause()) {
      await this.#checkService();
      await Promise.allSettled([...this.#prepared.values()].map((stream) => this.#ensure(stream)));
    }
  }

  /** A server without a majority of its cluster still takes connections. One stream's leader shows that there is one. */
  async #checkService(): Promise<void> {
    const [name] = this.#prepared.keys();
    if (name === undefined) return;
    const startedAt = performance.now();
    try {
      const { cluster } = await this.connection.session.manager.streams.info(name);
      if (cluster?.name && !cluster.leader) throw new Error('a stream has no leader');
      this.#failing = undefined;
    } catch (error) {
      if (isStreamMissing(error)) {
        this.#failing = undefined;
        this.#created.clear();
      } else {
        this.#failing = { since: this.#failing?.since ?? startedAt, cause: errorMessage(error) };
      }
    }
  }
}
