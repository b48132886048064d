import { randomBytes } from 'node:crypto';
import type { Knex } from 'knex';
import type { Connection } from './connection.js';

/** A pooler could hand one notice to the right client by chance. */
const FIRST_ROUNDS = 3;

/** A pooler's mode can be changed while its connections stay open. */
const RENEWAL_MS = 2000;

export class NoticesDoNotArrive extends Error {
  constructor() {
    super(
      'a NOTIFY from one connection does not reach a LISTEN on another, so nodes would miss changes made on other nodes. ' +
        'If PgBouncer or another pooler is in between, set its pool_mode to session',
    );
  }
}

/** Shows that a connection hears notices, by sending it some from other connections on a channel of its own. */
export class NoticeProof {
  readonly #channel = `trunkline_${randomBytes(12).toString('hex')}`;
  #sent = 0;
  #heard = 0;
  /** A monotonic time. It is infinite while a notice is being sent. */
  #renewAt = performance.now() + RENEWAL_MS;

  private constructor(listener: Connection) {
    listener.client.on('notification', ({ channel }) => {
      if (channel === this.#channel) this.#heard++;
    });
  }

  static async establish(listener: Connection, connect: () => Promise<Connection>): Promise<NoticeProof> {
    const proof = new NoticeProof(listener);
    await listener.query(`listen ${proof.#channel}`);
    const sender = await connect();
    try {
      for (let round = 0; round < FIRST_ROUNDS; round++) {
        await proof.#send((sql) => sender.query(sql));
        await proof.checkAfter(() => listener.query('select 1'));
      }
      return proof;
    } finally {
      void sender.close();
    }
  }

  /** Runs a query on the listener. By its answer, every notice that was committed before it must have arrived. */
  async checkAfter<Result>(query: () => Promise<Result>): Promise<Result> {
    const expected = this.#sent;
    const result = await query();
    if (this.#heard < expected) throw new NoticesDoNotArrive();
    return result;
  }

  /** It does not wait, since the pool may be busy. A notice that could not be sent is not expected. */
  renewIfDue(pool: Knex): void {
    if (performance.now() < this.#renewAt) return;
    this.#renewAt = Infinity;
    void this.#send((sql) => pool.raw(sql))
      .catch(() => undefined)
      .then(() => (this.#renewAt = performance.now() + RENEWAL_MS));
  }

  async #send(run: (sql: string) => Promise<unknown>): Promise<void> {
    await run(`notify ${this.#channel}`);
    this.#sent++;
  }
}
