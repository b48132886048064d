import type { Knex } from 'knex';
import { HEALTHY, type EndpointHealth } from '../endpoint-health.js';
import type { Database, Plan, Transaction } from '../../storage/database.js';
import type { Installation } from '../../storage/installation.js';
import { amongIds, insertStatements, isPostgres, withRows, type Statement } from '../../storage/sql.js';
import type { Roster } from '../../support/workers/calls.js';
import type { WorkerGroup } from '../../support/workers/group.js';

const LEASE_MS = 10_000;

/** A queue is what waits for one subscription or one push. Each of the two has a table of leases. */
export interface LeaseTable {
  name: string;
  idColumn: string;
}

export const SUBSCRIPTION_LEASES: LeaseTable = { name: 'delivery_leases', idColumn: 'subscription_id' };
export const PUSH_LEASES: LeaseTable = { name: 'push_leases', idColumn: 'push_id' };

/** Differs for every start of every node. */
export const leaseHolderOf = ({ startNumber }: Installation, nodeName: string): string => `${nodeName}.${startNumber}`;

export interface Claim {
  queueId: number;
  /** To store, if this node holds the lease. It then outlasts the node. */
  health?: EndpointHealth | undefined;
}

export interface Granted {
  /** Counted from before the claim was made, so that the node gives the lease up before the database does. */
  validForMs: number;
  health: EndpointHealth;
}

const healthColumns = (health: EndpointHealth) => ({
  refusals: health.refusals,
  outages: health.outages,
  failed_rounds: health.failedRounds,
  resumes_at: health.resumesAt,
  asked_until: health.askedUntil,
  asked_ms: health.askedMs,
});

type LeaseRow = ReturnType<typeof healthColumns> & { queue_id: number };

const HEALTH_COLUMNS = Object.keys(healthColumns(HEALTHY));

const healthOf = (row: LeaseRow): EndpointHealth => ({
  refusals: row.refusals,
  outages: row.outages,
  failedRounds: row.failed_rounds,
  resumesAt: row.resumes_at,
  askedUntil: row.asked_until,
  askedMs: row.asked_ms,
});

export async function clearStoredHealth(trx: Transaction, table: LeaseTable, queueId: number): Promise<void> {
  await trx(table.name).where(table.idColumn, queueId).update(healthColumns(HEALTHY));
}

function storeHealth(db: Knex, { name: table, idColumn }: LeaseTable, holder: string, claims: Claim[]): Statement[] {
  const latest = new Map(claims.flatMap(({ queueId, health }) => (health ? [[queueId, health]] : [])));
  if (latest.size === 0) return [];
  const columns = Object.fromEntries(['id', ...HEALTH_COLUMNS].map((name) => [name, 'bigint' as const]));
  const rows = [...latest].map(([id, health]) => [id, ...Object.values(healthColumns(health))]);
  const given = withRows(db, 'given', columns, rows);
  const sql = `${given.sql} update ${table} set ${HEALTH_COLUMNS.map((name) => `${name} = given.${name}`).join()}
    from given where ${idColumn} = given.id and holder = ?`;
  return [{ sql, bindings: [...given.bindings, holder] }];
}

/** By the database's clock, so that nodes need not agree on the time. */
const POSTGRES_NOW = 'cast(extract(epoch from clock_timestamp()) * 1000 as bigint)';

/** The other workers of this server have the same node name as `holder`. */
const holdersLike = (holder: string, startNumbers: number[]): string[] =>
  startNumbers.map((startNumber) => holder.replace(/\d+$/, String(startNumber))).filter((other) => other !== holder);

const placeholdersFor = (values: unknown[]): string => values.map(() => '?').join();

function takeLeases(
  db: Knex,
  { name: table, idColumn }: LeaseTable,
  holder: string,
  ids: number[],
  roster: Roster,
): Statement {
  const among = amongIds(db, ids);
  // On one machine a lease lasts as long as its process. One in any name but a running worker's was left behind.
  if (!isPostgres(db)) {
    const running = holdersLike(holder, roster.running);
    const sql = `update ${table} set holder = ? where ${idColumn} ${among.sql}
      and holder not in (${placeholdersFor(running)}) returning *, ${idColumn} as queue_id`;
    return { sql, bindings: [holder, ...among.bindings, ...running] };
  }
  const takenOver = [holder, ...holdersLike(holder, roster.ended)];
  // One that ends too far ahead was given out before the database's clock went back, and its holder has not renewed it.
  const sql = `update ${table} set holder = ?, expires_at = ${POSTGRES_NOW} + ${LEASE_MS}
    where ${idColumn} in (select ${idColumn} from ${table} where ${idColumn} ${among.sql}
      and (holder in (${placeholdersFor(takenOver)})
        or expires_at not between ${POSTGRES_NOW} and ${POSTGRES_NOW} + ${2 * LEASE_MS})
      for update skip locked)
    returning *, ${idColumn} as queue_id`;
  return { sql, bindings: [holder, ...among.bindings, ...takenOver] };
}

/**
 * A lease is on a whole queue, not on one delivery. Its holder alone sends and records results, so the
 * limit on concurrency and the back-off need no coordination, and a delivery costs no write before it is sent.
 */
export class Leases {
  /** Takes or renews a lease. Resolves to nothing if another node holds it. */
  readonly claim: (claim: Claim) => Promise<Granted | undefined>;

  constructor(
    private readonly db: Database,
    private readonly table: LeaseTable,
    readonly holder: string,
    private readonly workers: WorkerGroup | undefined,
  ) {
    this.claim = db.batch((reader, claims: Claim[]) => this.#plan(reader, claims), {
      maxItems: 4000,
      // Row locks keep the nodes apart, so no node has to wait for another's claims.
      scopeOf: () => `leases of ${holder}`,
    });
  }

  async releaseAll(): Promise<void> {
    const release = (trx: Transaction) => trx(this.table.name).where('holder', this.holder).update({ expires_at: 0 });
    await this.db.write(async (trx) => void (await release(trx)), [`leases of ${this.holder}`]);
  }

  #plan(reader: Knex, claims: Claim[]): Plan<Granted | undefined> {
    const ids = [...new Set(claims.map(({ queueId }) => queueId))].sort((a, b) => a - b);
    const unheld = ids.map((id) => ({ [this.table.idColumn]: id, holder: '', expires_at: 0 }));
    const validForMs = this.db.clustered ? LEASE_MS : Infinity;
    return {
      statements: [
        ...insertStatements(reader, this.table.name, unheld, 'on conflict do nothing'),
        ...storeHealth(reader, this.table, this.holder, claims),
        takeLeases(reader, this.table, this.holder, ids, this.workers?.roster ?? { running: [], ended: [] }),
      ],
      afterCommit(rows) {
        const ours = new Map((rows.at(-1) as LeaseRow[]).map((row) => [row.queue_id, row]));
        return claims.map(({ queueId }) => {
          const row = ours.get(queueId);
          return row && { validForMs, health: healthOf(row) };
        });
      },
    };
  }
}
