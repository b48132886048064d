// Each node has one writer, and these advisory locks order the writers of different nodes. They are all taken at the start
// of a transaction and in one order, so writers cannot deadlock, and the code inside may assume what it does on SQLite.
import type { Knex } from 'knex';
import { distinct } from '../../support/collections.js';
import type { Statement } from '../sql.js';
import type { Scopes } from '../writer.js';

/** The first half of every lock's key: "TRNK". */
const FAMILY = 0x54524e4b;
const EVERYTHING = 0;
const MIGRATIONS = 1;
const FIRST_BUCKET = 2;

/** Scopes share this many locks, so that all nodes together stay well within PostgreSQL's default table of 6,400. */
const BUCKETS = 2039;

/** How long a node that has frozen inside a transaction can hold the others up. */
const FROZEN_AFTER_SECONDS = 5;
const EVICT_EVERY_MS = 1000;

/** With the factor 10, scopes that differ only in a number share no lock unless the numbers are far apart. */
function bucketOf(scope: string): number {
  let hash = 0;
  for (let index = 0; index < scope.length; index++) hash = (hash * 10 + scope.charCodeAt(index)) % BUCKETS;
  return hash;
}

export function lockStatement(scopes: Scopes): Statement {
  if (scopes === 'everything') return { sql: `select pg_advisory_xact_lock(${FAMILY}, ${EVERYTHING})`, bindings: [] };
  const buckets = distinct(scopes.map((scope) => FIRST_BUCKET + bucketOf(scope))).sort((a, b) => a - b);
  // `unnest` yields the keys in the order of the array, and `count` keeps the answer to one row.
  const sql = `select count(case when key = ${EVERYTHING} then pg_advisory_xact_lock_shared(${FAMILY}, key)
    else pg_advisory_xact_lock(${FAMILY}, key) end) from unnest(cast(? as integer[])) as key`;
  return { sql, bindings: [`{${[EVERYTHING, ...buckets].join()}}`] };
}

/** Several nodes may start at once. */
export async function whileAloneMigrating(db: Knex, work: () => Promise<void>): Promise<void> {
  await db.transaction(async (holder) => {
    await holder.raw(`select pg_advisory_xact_lock(${FAMILY}, ${MIGRATIONS})`);
    await work();
  });
}

/**
 * The server's own time-out for idle transactions misses a writer that froze in the middle of a message. A writer is
 * known by the lock that every one of them holds, since its `application_name` is the operator's to choose.
 */
export async function evictFrozenWriters(db: Knex): Promise<void> {
  await db.raw(`select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and usename = current_user
      and wait_event_type = 'Client' and state_change < now() - interval '${FROZEN_AFTER_SECONDS} seconds'
      and pid = any(array(select pid from pg_locks
        where locktype = 'advisory' and classid = ${FAMILY} and objid = ${EVERYTHING} and objsubid = 2 and granted))`);
}

/** A migration waits for every open transaction, and no other node may be running that would end a frozen one. */
export async function whileEvictingFrozenWriters(db: Knex, work: () => Promise<void>): Promise<void> {
  const timer = setInterval(() => void evictFrozenWriters(db).catch(() => undefined), EVICT_EVERY_MS);
  try {
    await work();
  } finally {
    clearInterval(timer);
  }
}
