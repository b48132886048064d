import type { Knex } from 'knex';
import type { Clock } from '../support/clock.js';
import { DAY_MS } from '../support/units.js';
import type { Database } from './database.js';
import { pruneOldest } from './prune.js';
import { insertStatements, type Statement } from './sql.js';

const KEY_LIFETIME_MS = DAY_MS;

export interface Idempotency {
  /** The caller's key, prefixed with what it is unique within, such as `feed 7`. */
  key: string;
  /** A digest of the request. The same key with another digest is a mistake, and must not be acknowledged. */
  fingerprint: string;
}

export class IdempotencyKeyReused extends Error {}

export type IdempotentResult<Result> = { result: Result; repeated: boolean } | IdempotencyKeyReused;

/**
 * The idempotency keys of one batch of writes. `once` tells first requests from repeats, also inside the batch, and
 * `statements` records the first ones in the same plan as their effects. Results must survive JSON.
 */
export class IdempotencyLedger<Result> {
  readonly #added: { request_key: string; fingerprint: string; result: string }[] = [];

  private constructor(
    private readonly reader: Knex,
    private readonly known: Map<string, { fingerprint: string; result: string }>,
  ) {}

  static async load<Result>(
    reader: Knex,
    items: readonly { idempotency?: Idempotency | undefined }[],
  ): Promise<IdempotencyLedger<Result>> {
    const keys = items.map(({ idempotency }) => idempotency?.key).filter((key) => key !== undefined);
    type Row = { request_key: string; fingerprint: string; result: string };
    const rows = keys.length > 0 ? await reader<Row>('idempotency_keys').whereIn('request_key', keys) : [];
    return new IdempotencyLedger(reader, new Map(rows.map((row) => [row.request_key, row])));
  }

  once(idempotency: Idempotency | undefined, perform: () => Result): IdempotentResult<Result> {
    const earlier = idempotency && this.known.get(idempotency.key);
    if (earlier) {
      if (earlier.fingerprint !== idempotency.fingerprint) return new IdempotencyKeyReused();
      return { result: JSON.parse(earlier.result) as Result, repeated: true };
    }
    const result = perform();
    if (idempotency) {
      const { key, fingerprint } = idempotency;
      const row = { request_key: key, fingerprint, result: JSON.stringify(result) };
      this.known.set(key, row);
      this.#added.push(row);
    }
    return { result, repeated: false };
  }

  /** If another node has stored one of the keys since `load`, these violate its uniqueness, and the batch plans again. */
  statements(now: number): Statement[] {
    const rows = this.#added.map((row) => ({ ...row, created_at: now }));
    return insertStatements(this.reader, 'idempotency_keys', rows);
  }
}

export const pruneIdempotencyKeys = (db: Database, clock: Clock): Promise<boolean> =>
  pruneOldest(db, 'idempotency_keys', 'created_at', clock.nowForExpiry() - KEY_LIFETIME_MS);
