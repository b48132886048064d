import { randomUUID } from 'node:crypto';
import type { Knex } from 'knex';
import type { Database } from '../../storage/database.js';
import { insertRows, placeholders, selectRows } from '../../storage/sql.js';
import { distinct } from '../../support/collections.js';

const LEASE_MS = 10_000;
export const RENEW_EVERY_MS = 3000;

/**
 * A lease is on a subscription's whole queue, not on one delivery. Its holder alone sends and records results, so the
 * limit on concurrency and the back-off need no coordination, and a delivery costs no write before it is sent.
 */
export class Leases {
  readonly #holder = randomUUID();

  /** Takes or renews a lease. Resolves to when it ends, or to nothing if another node holds it. */
  readonly claim: (subscriptionId: number) => Promise<number | undefined>;

  constructor(private readonly db: Database) {
    this.claim = db.batch((trx, ids: number[]) => this.#claimAll(trx, ids), { maxItems: 5000 });
  }

  /** Which of the subscriptions are still this node's. Call it in the transaction that records their results. */
  async held(trx: Knex, subscriptionIds: number[]): Promise<Set<number>> {
    const ids = distinct(subscriptionIds);
    const sql = `select subscription_id from delivery_leases
      where holder = ? and subscription_id in (${placeholders(ids.length)})`;
    const rows = await selectRows<{ subscription_id: number }>(trx, sql, [this.#holder, ...ids]);
    return new Set(rows.map((row) => row.subscription_id));
  }

  async releaseAll(): Promise<void> {
    await this.db.write(async (trx) => void (await trx('delivery_leases').where('holder', this.#holder).delete()));
  }

  async #claimAll(trx: Knex, subscriptionIds: number[]): Promise<(number | undefined)[]> {
    const now = Date.now();
    const expiresAt = now + LEASE_MS;
    // Where no other process can exist, a lease in another name was left by a crash.
    const isFree = this.db.exclusive ? 'true' : `delivery_leases.expires_at < ${now}`;
    const claimed = await insertRows<{ subscription_id: number }>(
      trx,
      'delivery_leases',
      distinct(subscriptionIds).map((id) => ({ subscription_id: id, holder: this.#holder, expires_at: expiresAt })),
      `on conflict (subscription_id) do update set holder = excluded.holder, expires_at = excluded.expires_at
        where delivery_leases.holder = excluded.holder or ${isFree} returning subscription_id`,
    );
    const ours = new Set(claimed.map((row) => row.subscription_id));
    return subscriptionIds.map((id) => (ours.has(id) ? expiresAt : undefined));
  }
}
