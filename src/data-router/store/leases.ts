import type { Knex } from 'knex';
import type { Database } from '../../storage/database.js';
import { amongIds, insertRows, isPostgres, selectRows, withRows } from '../../storage/sql.js';
import { distinct } from '../../support/collections.js';
import type { Pause } from '../delivery/policy.js';

const LEASE_MS = 10_000;
export const RENEW_EVERY_MS = 3000;

export interface Claim {
  subscriptionId: number;
  /** The back-off to store, from a node that held the lease until now. */
  pause?: Pause | undefined;
}

/** The back-off is stored with the lease, so that it holds when another node takes over. */
export interface Lease extends Pause {
  endsAt: number;
}

interface LeaseRow {
  subscription_id: number;
  failed_rounds: number;
  resumes_at: number;
}

const RETURNED = 'returning delivery_leases.subscription_id, delivery_leases.failed_rounds, delivery_leases.resumes_at';

/** The database's clock, so that nodes need not agree on the time. */
const nowIn = (db: Knex): string =>
  isPostgres(db)
    ? 'cast(extract(epoch from clock_timestamp()) * 1000 as bigint)'
    : "cast(unixepoch('subsec') * 1000 as integer)";

export async function clearStoredPause(trx: Knex, subscriptionId: number): Promise<void> {
  await trx('delivery_leases').where('subscription_id', subscriptionId).update({ failed_rounds: 0, resumes_at: 0 });
}

/**
 * A lease is on a subscription's whole queue, not on one delivery. Its holder alone sends and records results, so the
 * limit on concurrency and the back-off need no coordination, and a delivery costs no write before it is sent.
 */
export class Leases {
  /** Takes or renews a lease. Resolves to nothing if another node holds it. */
  readonly claim: (claim: Claim) => Promise<Lease | undefined>;

  constructor(
    private readonly db: Database,
    private readonly holder: string,
  ) {
    this.claim = db.batchWithTransaction((trx, claims: Claim[]) => this.#claimAll(trx, claims), {
      maxItems: 5000,
      scopeOf: () => 'leases',
    });
  }

  /** Which of the subscriptions are still this node's. They stay so until the transaction has recorded their results. */
  async held(trx: Knex, subscriptionIds: number[]): Promise<Set<number>> {
    if (this.db.exclusive) return new Set(subscriptionIds);
    const among = amongIds(trx, distinct(subscriptionIds));
    const sql = `select subscription_id from delivery_leases
      where holder = ? and subscription_id ${among.sql} for share`;
    const rows = await selectRows<{ subscription_id: number }>(trx, sql, [this.holder, ...among.bindings]);
    return new Set(rows.map((row) => row.subscription_id));
  }

  async releaseAll(): Promise<void> {
    await this.db.write(
      async (trx) => void (await trx('delivery_leases').where('holder', this.holder).update({ expires_at: 0 })),
    );
  }

  async #claimAll(trx: Knex, claims: Claim[]): Promise<(Lease | undefined)[]> {
    // Taken before the database takes its own time, so that this node gives the lease up first.
    const endsAt = Date.now() + LEASE_MS;
    const latest = [...new Map(claims.map((claim) => [claim.subscriptionId, claim])).values()];
    const unheld = latest
      .filter(({ pause }) => !pause)
      .map(({ subscriptionId }) => ({ subscription_id: subscriptionId, holder: '', expires_at: 0 }));
    await insertRows(trx, 'delivery_leases', unheld, 'on conflict do nothing');

    // Where no other process can exist, a lease in another name was left by a crash.
    const isFree = this.db.exclusive ? 'true' : `l.expires_at < ${nowIn(trx)}`;
    const kept = (column: string): string =>
      `case when holder = ? and claims.${column} is not null then claims.${column} else delivery_leases.${column} end`;
    const values = latest.map(({ subscriptionId, pause }) => [
      subscriptionId,
      pause?.failedRounds ?? null,
      pause?.resumesAt ?? null,
    ]);
    const claimed = withRows(trx, 'claims', { id: 'bigint', failed_rounds: 'bigint', resumes_at: 'bigint' }, values);
    const sql = `${claimed.sql}
      update delivery_leases set holder = ?, expires_at = ${nowIn(trx)} + ${LEASE_MS},
        failed_rounds = ${kept('failed_rounds')}, resumes_at = ${kept('resumes_at')}
      from claims where claims.id = subscription_id and subscription_id in (
        select l.subscription_id from delivery_leases l where l.subscription_id in (select id from claims)
          and (l.holder = ? or ${isFree}) ${isPostgres(trx) ? 'for update skip locked' : ''})
      ${RETURNED}`;
    const rows = await selectRows<LeaseRow>(trx, sql, [...claimed.bindings, ...Array<string>(4).fill(this.holder)]);
    const ours = new Map(
      rows.map((row) => [row.subscription_id, { endsAt, failedRounds: row.failed_rounds, resumesAt: row.resumes_at }]),
    );
    return claims.map(({ subscriptionId }) => ours.get(subscriptionId));
  }
}
