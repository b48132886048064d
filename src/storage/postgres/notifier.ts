import { randomBytes } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { Knex } from 'knex';
import type pg from 'pg';
import { Signal } from '../../support/signal.js';
import { errorMessage } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import type { Transaction } from '../database.js';
import { EVERY_KEY, LocalNotifier, type Notice } from '../notifier.js';
import type { Connection } from './connection.js';
import { NoticeProof, NoticesDoNotArrive } from './notice-proof.js';
import { NoPrimary, type Primary } from './primary.js';

const CHANNEL = 'trunkline';
const HEARTBEAT_MS = 250;
const RECONNECT_MS = 250;
const QUERY_TIMEOUT_MS = 3000;

/** Under the second within which a change must be in force on every node. */
const TRUST_MS = 900;

/** PostgreSQL takes payloads of under 8,000 bytes. */
const MAX_PAYLOAD_BYTES = 7000;
const MAX_UNSENT = 10_000;

const NOTIFY = `select count(pg_notify('${CHANNEL}', payload)), current_setting('transaction_read_only') as read_only
  from unnest(cast($1 as text[])) as payload`;

/** A notice need not survive a crash of the database, after which every node catches up anyway. */
const LISTEN = `set synchronous_commit = off; listen ${CHANNEL}`;

/**
 * Notices through `LISTEN` and `NOTIFY`. PostgreSQL sends a listener what has been committed before it answers that
 * listener's next query, so an answered query shows that nothing from before it was missed. These queries are also how a
 * node finds out that the primary has gone silent or read-only.
 */
export class PostgresNotifier extends LocalNotifier {
  readonly #nodeId = randomBytes(16).toString('hex');
  readonly #wakeUp = new Signal();
  readonly #unsent = new Map<string, Notice>();
  #listener: { connection: Connection; proof: NoticeProof } | undefined;
  #heardUpTo = -Infinity;
  #failure: unknown;
  #stopping = false;
  #ended: Promise<void> | undefined;

  constructor(
    private readonly primary: Primary,
    private readonly pool: Knex,
    private readonly logger: Logger,
  ) {
    super();
    // Any connection may be the first to reach a new primary. The listener's is gone by then, so nothing is cached anew.
    primary.onChange(() => this.catchUp());
  }

  override get isCurrent(): boolean {
    return performance.now() - this.#heardUpTo < TRUST_MS && (this.#listener?.connection.isUsable ?? false);
  }

  problem(): string | undefined {
    if (performance.now() - this.#heardUpTo <= QUERY_TIMEOUT_MS) return undefined;
    return this.#failure instanceof NoticesDoNotArrive ? 'does not pass on notices' : 'cannot be reached';
  }

  async start(): Promise<void> {
    await this.#listen();
    this.#ended = this.#run();
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    this.#wakeUp.notify();
    await this.#ended;
  }

  override publish(channel: string, key: string): void {
    this.publishHere(channel, key);
    const sentKey = this.#unsent.size < MAX_UNSENT ? key : EVERY_KEY;
    this.#unsent.set(`${channel} ${sentKey}`, [channel, sentKey]);
    this.#wakeUp.notify();
  }

  override async publishWith(trx: Transaction, notices: readonly Notice[]): Promise<void> {
    if (notices.length > 0) await trx.raw(NOTIFY.replace('$1', '?'), [this.#payloadsOf(notices)]);
  }

  #payloadsOf(notices: readonly Notice[]): string[] {
    const payloads: string[] = [];
    for (const text of notices.map((notice) => `,${JSON.stringify(notice)}`)) {
      const last = payloads.at(-1);
      if (last !== undefined && Buffer.byteLength(last + text) < MAX_PAYLOAD_BYTES)
        payloads[payloads.length - 1] += text;
      else payloads.push(`["${this.#nodeId}"${text}`);
    }
    return payloads.map((payload) => `${payload}]`);
  }

  #receive({ channel, payload = '' }: pg.Notification): void {
    if (channel !== CHANNEL) return;
    try {
      const [sender, ...notices] = JSON.parse(payload) as [string, ...Notice[]];
      if (sender !== this.#nodeId) for (const notice of notices) this.publishHere(...notice);
    } catch (error) {
      this.logger.warn({ err: error }, 'a notice could not be read');
    }
  }

  async #listen(): Promise<void> {
    const connect = () => this.primary.connect(QUERY_TIMEOUT_MS);
    const connection = await connect();
    connection.client
      .on('error', this.#wakeUp.notify)
      .on('notification', (notification) => this.#receive(notification));
    try {
      // This comes first, since behind a pooler that shares sessions a setting would reach other clients.
      const proof = await NoticeProof.establish(connection, connect);
      const startedAt = performance.now();
      await connection.query(LISTEN);
      this.catchUp();
      this.#listener = { connection, proof };
      this.#heardUpTo = startedAt;
    } catch (error) {
      connection.destroy();
      throw error;
    }
  }

  /** Sends what waits, or else only shows that the connection is alive. */
  async #exchange(connection: Connection, proof: NoticeProof): Promise<void> {
    const notices = [...this.#unsent];
    const payloads = this.#payloadsOf([...this.#unsent.values()]);
    const startedAt = performance.now();
    this.#unsent.clear();
    try {
      const { rows } = await proof.checkAfter(() => connection.query<{ read_only: string }>(NOTIFY, [payloads]));
      if (rows[0]?.read_only === 'on') throw new Error('it has become read-only');
      this.#heardUpTo = startedAt;
      proof.renewIfDue(this.pool);
    } catch (error) {
      for (const [key, notice] of notices) this.#unsent.set(key, notice);
      throw error;
    }
  }

  #giveUpListener(error: unknown): void {
    const cause = errorMessage(error);
    if (this.#failure === undefined || cause !== errorMessage(this.#failure))
      this.logger.error({ cause }, 'the database cannot be reached');
    this.#failure = error;
    this.#heardUpTo = -Infinity;
    this.#listener?.connection.destroy();
    this.#listener = undefined;
    if (error instanceof NoPrimary && !error.wasRefused) this.primary.dropConnections(cause);
  }

  async #run(): Promise<void> {
    while (!this.#stopping) {
      await (this.#listener ? this.#wakeUp.wait(HEARTBEAT_MS) : delay(RECONNECT_MS));
      try {
        if (!this.#listener) await this.#listen();
        if (this.#listener) await this.#exchange(this.#listener.connection, this.#listener.proof);
        if (this.#failure !== undefined) this.logger.info('the database can be reached again');
        this.#failure = undefined;
      } catch (error) {
        this.#giveUpListener(error);
      }
    }
    await this.#listener?.connection.close();
  }
}
