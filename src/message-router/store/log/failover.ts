// After a failover to a standby that lagged, PostgreSQL gives out the lost row ids and offsets again. So an id or an
// offset that this process has read may have come to mean something else, and statements check these marks with it.
import type { Knex } from 'knex';
import { isPostgres } from '../../../storage/sql.js';

/** A topic that gets a lost topic's id is created later, so the two values together name one topic for good. */
export interface TopicRef {
  id: number;
  createdAt: number;
}

export const keyOfTopic = ({ id, createdAt }: TopicRef): string => `${id} ${createdAt}`;

/** A SQL condition: the id still means this topic. It also holds for a deleted topic, until its row is purged. */
export const isSameTopic = ({ id, createdAt }: TopicRef): string =>
  `exists (select 1 from topics where topics.id = ${id} and topics.created_at = ${createdAt})`;

/**
 * SQL for the time at which the database server that answers was started, which tells it from any other. An offset that
 * was read from one server may only be used on that same one.
 */
export const serverIdSql = (db: Knex): string =>
  isPostgres(db) ? 'cast(extract(epoch from pg_postmaster_start_time()) * 1000000 as bigint)' : '0';
