import { DAY_MS } from '../support/units.js';
import type { Database, Transaction } from './database.js';
import { pruneOldest } from './prune.js';
import { insertRows } from './sql.js';

const KEY_LIFETIME_MS = DAY_MS;

export interface Idempotency {
  /** The caller's key, prefixed with what it is unique within, such as `feed 7`. */
  key: string;
  /** A digest of the request. The same key with another digest is a mistake, and must not be acknowledged. */
  fingerprint: string;
}

export class IdempotencyKeyReused extends Error {}

export type Outcome<Result> = { result: Result; repeated: boolean } | IdempotencyKeyReused;

/**
 * The idempotency keys of one batch of writes. `once` tells first requests from repeats, also inside the batch, and
 * `save` records the first ones in the same transaction as their effects. Results must survive JSON.
 */
export class IdempotencyLedger<Result> {
  readonly #added: { request_key: string; fingerprint: string; result: string; created_at: number }[] = [];

  private constructor(
    private readonly trx: Transaction,
    private readonly known: Map<string, { fingerprint: string; result: string }>,
  ) {}

  static async load<Result>(
    trx: Transaction,
    items: readonly { idempotency?: Idempotency | undefined }[],
  ): Promise<IdempotencyLedger<Result>> {
    const keys = items.flatMap(({ idempotency }) => (idempotency ? [idempotency.key] : []));
    type Row = { request_key: string; fingerprint: string; result: string };
    const rows = keys.length > 0 ? await trx<Row>('idempotency_keys').whereIn('request_key', keys) : [];
    return new IdempotencyLedger(trx, new Map(rows.map((row) => [row.request_key, row])));
  }

  once(idempotency: Idempotency | undefined, perform: () => Result): Outcome<Result> {
    const earlier = idempotency && this.known.get(idempotency.key);
    if (earlier) {
      if (earlier.fingerprint !== idempotency.fingerprint) return new IdempotencyKeyReused();
      return { result: JSON.parse(earlier.result) as Result, repeated: true };
    }
    const result = perform();
    if (idempotency) {
      const { key, fingerprint } = idempotency;
      const row = { request_key: key, fingerprint, result: JSON.stringify(result), created_at: Date.now() };
      this.known.set(key, row);
      this.#added.push(row);
    }
    return { result, repeated: false };
  }

  async save(): Promise<void> {
    await insertRows(this.trx, 'idempotency_keys', this.#added);
  }
}

export const pruneIdempotencyKeys = (db: Database): Promise<boolean> =>
  pruneOldest(db, 'idempotency_keys', 'created_at', Date.now() - KEY_LIFETIME_MS);
