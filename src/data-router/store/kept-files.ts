// The files that feeds keep for replays and downloads. `files_kept_index` answers every read here.
import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { amongIds, selectRows } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import { feedsTable, type Feed } from './feeds.js';
import { NO_SUBSCRIPTION_NEEDS_IT, type DeletedFile } from './files.js';

export interface KeptFile {
  id: number;
  publishedAt: number;
}

export interface KeptTotals {
  files: number;
  bytes: number;
  since: number | null;
}

const TOTALS = 'count(*) as files, coalesce(sum(size), 0) as bytes, min(published_at) as since';

/** Of one feed, or of all. */
export async function keptTotals(db: Knex, feedId?: number): Promise<KeptTotals> {
  const sql = `select ${TOTALS} from files where kept ${feedId === undefined ? '' : 'and feed_id = ?'}`;
  return present((await selectRows<KeptTotals>(db, sql, feedId === undefined ? [] : [feedId]))[0]);
}

/** Hops through the index from one feed to the next, so the number of files does not matter. */
export async function feedsWithKeptFiles(db: Knex): Promise<number[]> {
  const sql = `with recursive hop (id) as (
      select min(feed_id) from files where kept
      union all select (select min(feed_id) from files where kept and feed_id > hop.id) from hop where hop.id is not null)
    select id from hop where id is not null`;
  return (await selectRows<{ id: number }>(db, sql)).map(({ id }) => id);
}

export function oldestKeptFiles(db: Knex, feedId: number, limit: number): Promise<KeptFile[]> {
  const sql = `select id, published_at as "publishedAt" from files where kept and feed_id = ? order by id limit ?`;
  return selectRows(db, sql, [feedId, limit]);
}

/** The id of the newest kept file that does not fit into `maxBytes` together with all newer ones, or 0. */
export async function newestBeyondSize(db: Knex, feedId: number, maxBytes: number): Promise<number> {
  const sql = `select coalesce(max(id), 0) as id from (
      select id, sum(size) over (order by id desc) as bytes from files where kept and feed_id = ?) as running
    where bytes > ?`;
  return present((await selectRows<{ id: number }>(db, sql, [feedId, maxBytes]))[0]).id;
}

/**
 * A file that a subscription still needs stays until that is done with it. Returns the files that were deleted, for
 * `Files.forget`, or nothing if the feed has changed, or a replay of it is being queued and may need any of them.
 */
export async function stopKeeping(trx: Transaction, { id: feedId, updatedAt }: Feed, fileIds: number[]) {
  if (!(await feedsTable(trx).where({ id: feedId, updated_at: updatedAt }).first('id'))) return undefined;
  if (await trx('replays').where('feed_id', feedId).first<object | undefined>('feed_id')) return undefined;
  const among = amongIds(trx, fileIds);
  const those = `id ${among.sql} and +feed_id = ?`;
  const bindings = [...among.bindings, feedId];
  const deleting = `delete from files where ${those} and ${NO_SUBSCRIPTION_NEEDS_IT} returning publish_id, body_key`;
  const deleted = await selectRows<DeletedFile>(trx, deleting, bindings);
  await selectRows(trx, `update files set kept = false where ${those}`, bindings);
  return deleted;
}
