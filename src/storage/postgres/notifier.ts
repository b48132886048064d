import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { Alarm } from '../../support/alarm.js';
import { errorMessage } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import type { Transaction } from '../database.js';
import { EVERY_KEY, LocalNotifier, type Notice } from '../notifier.js';

const CHANNEL = 'trunkline';
const HEARTBEAT_MS = 250;
const RECONNECT_MS = 250;
const QUERY_TIMEOUT_MS = 3000;

/** Under the second within which a change must be in force on every node. */
const TRUST_MS = 900;

/** PostgreSQL takes payloads of under 8,000 bytes. */
const MAX_PAYLOAD_BYTES = 7000;
const MAX_UNSENT = 10_000;

const NOTIFY = `select pg_notify('${CHANNEL}', payload) from unnest(cast($1 as text[])) as payload`;

/**
 * Notices through `LISTEN` and `NOTIFY`. PostgreSQL sends a listener what has been committed before it answers that
 * listener's next query, so an answered query shows that nothing from before it was missed.
 */
export class PostgresNotifier extends LocalNotifier {
  readonly #nodeId = randomUUID();
  readonly #alarm = new Alarm();
  readonly #unsent = new Map<string, Notice>();
  #heardUpTo = -Infinity;
  #stopping = false;
  #ended: Promise<void> | undefined;

  constructor(
    private readonly config: pg.ClientConfig,
    private readonly logger: Logger,
  ) {
    super();
  }

  override get isCurrent(): boolean {
    return performance.now() - this.#heardUpTo < TRUST_MS;
  }

  problem(): string | undefined {
    return performance.now() - this.#heardUpTo > QUERY_TIMEOUT_MS ? 'cannot be reached' : undefined;
  }

  async start(): Promise<void> {
    this.#ended = this.#run(await this.#listen());
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    this.#alarm.ring();
    await this.#ended;
  }

  override publish(channel: string, key: string): void {
    this.publishHere(channel, key);
    const sentKey = this.#unsent.size < MAX_UNSENT ? key : EVERY_KEY;
    this.#unsent.set(`${channel} ${sentKey}`, [channel, sentKey]);
    this.#alarm.ring();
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

  #receive({ payload = '' }: pg.Notification): void {
    try {
      const [sender, ...notices] = JSON.parse(payload) as [string, ...Notice[]];
      if (sender !== this.#nodeId) for (const notice of notices) this.publishHere(...notice);
    } catch (error) {
      this.logger.warn({ err: error }, 'a notice could not be read');
    }
  }

  async #listen(): Promise<pg.Client> {
    const client = new pg.Client({ ...this.config, query_timeout: QUERY_TIMEOUT_MS });
    client.on('error', this.#alarm.ring).on('notification', (notification) => this.#receive(notification));
    try {
      await client.connect();
      const startedAt = performance.now();
      // A notice need not survive a crash of the database, after which every node catches up anyway.
      await client.query(`set synchronous_commit = off; listen ${CHANNEL}`);
      this.catchUp();
      this.#heardUpTo = startedAt;
      return client;
    } catch (error) {
      client.end().catch(() => undefined);
      throw error;
    }
  }

  /** Sends what waits, or else only shows that the connection is alive. */
  async #exchange(client: pg.Client): Promise<void> {
    const [notices, startedAt] = [[...this.#unsent], performance.now()];
    this.#unsent.clear();
    try {
      await client.query(NOTIFY, [this.#payloadsOf(notices.map(([, notice]) => notice))]);
      this.#heardUpTo = startedAt;
    } catch (error) {
      for (const [key, notice] of notices) this.#unsent.set(key, notice);
      throw error;
    }
  }

  async #run(first: pg.Client): Promise<void> {
    let client: pg.Client | undefined = first;
    while (!this.#stopping) {
      if (client) await this.#alarm.sleep(HEARTBEAT_MS);
      else await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
      try {
        await this.#exchange((client ??= await this.#listen()));
      } catch (error) {
        if (client) this.logger.error({ cause: errorMessage(error) }, 'the database cannot be reached');
        this.#heardUpTo = -Infinity;
        client?.end().catch(() => undefined);
        client = undefined;
      }
    }
    await client?.end();
  }
}
