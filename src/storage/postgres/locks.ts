// Each node has one writer, and these advisory locks order the writers of different nodes. They are all taken at the start
// of a transaction and in one order, so writers cannot deadlock, and the code inside may assume what it does on SQLite.
import type { Knex } from 'knex';
import { distinct } from '../../support/collections.js';
import type { Transaction } from '../database.js';

/** The first half of every lock's key: "TRNK". */
const FAMILY = 0x54524e4b;
const [EVERYTHING, MIGRATIONS, FIRST_BUCKET] = [0, 1, 2];

/** Scopes share locks, which bounds how many a transaction holds. */
const BUCKETS = 61;

export const WRITER_NAME = 'trunkline writer';

/** How long a node that has frozen inside a transaction can hold the others up. */
const FROZEN_AFTER_SECONDS = 5;

const bucketOf = (scope: string): number =>
  [...scope].reduce((hash, character) => (hash * 10 + character.charCodeAt(0)) % BUCKETS, 0);

export async function lockScopes(trx: Transaction, scopes: string[] | 'everything'): Promise<void> {
  const lock = (key: number, mode = ''): string => `pg_advisory_xact_lock${mode}(${FAMILY}, ${key})`;
  const buckets = scopes === 'everything' ? [] : distinct(scopes.map(bucketOf)).sort((a, b) => a - b);
  const locks = [
    lock(EVERYTHING, scopes === 'everything' ? '' : '_shared'),
    ...buckets.map((bucket) => lock(FIRST_BUCKET + bucket)),
  ];
  // Separate statements, because the order of a select list is not promised.
  await trx.raw(locks.map((call) => `select ${call}`).join(';'));
}

/** Several nodes may start at once. */
export async function whileAloneMigrating(db: Knex, work: () => Promise<void>): Promise<void> {
  await db.transaction(async (holder) => {
    await holder.raw(`select pg_advisory_xact_lock(${FAMILY}, ${MIGRATIONS})`);
    await work();
  });
}

/** The server's own time-out for idle transactions misses a writer that froze in the middle of a message. */
export async function evictFrozenWriters(db: Knex): Promise<void> {
  const sql = `select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and usename = current_user and application_name = ? and xact_start is not null
      and wait_event_type = 'Client' and state_change < now() - interval '${FROZEN_AFTER_SECONDS} seconds'`;
  await db.raw(sql, [WRITER_NAME]);
}
