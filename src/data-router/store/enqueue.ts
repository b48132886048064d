// The statements that put files into queues.
import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import {
  insertStatements,
  isPostgres,
  returningValue,
  selectRows,
  withRows,
  type Statement,
} from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import { nameHashOf } from '../file-name.js';
import type { StoredFile } from './files.js';
import { publishRecord, type Provenance } from './log-records.js';
import { wantsName } from './name-patterns.js';
import { DUE_AT, type Delivery } from './queue.js';

const INTO_DELIVERIES = 'insert into deliveries (subscription_id, file_id, name_hash, queued_at, replayed, due_at)';

/** A condition: an earlier item of file `p`'s name is queued for subscription `s`, or is being queued with it. */
const MUST_WAIT = `p.follows or exists (select 1 from deliveries d where d.subscription_id = s.id and d.name_hash = p.name_hash)`;

/** Makes a function that says whether it has been given a key before. */
function repeatFinder(): (key: string) => boolean {
  const seen = new Set<string>();
  return (key) => seen.size === seen.add(key).size;
}

export interface Publish {
  file: StoredFile;
  provenance: Provenance;
  /** With the id, it tells the feed from one that was given the same id after a failover. */
  feedCreatedAt: number;
}

/** Fails, through a cast that cannot succeed, if a feed is not the one that its publisher was admitted to. */
function ensureSameFeeds(db: Knex, publishes: readonly Publish[]): Statement {
  const rows = [...new Map(publishes.map((one) => [`${one.file.feedId} ${one.feedCreatedAt}`, one])).values()].map(
    ({ file, feedCreatedAt }) => [file.feedId, feedCreatedAt],
  );
  const expected = withRows(db, 'expected', { id: 'bigint', created_at: 'bigint' }, rows);
  const sql = `${expected.sql} select cast('feed ' || id || '${LOST_FEED_MARK}' as integer) from expected e
    where not exists (select 1 from feeds f where f.id = e.id and f.created_at = e.created_at)`;
  return { sql, bindings: expected.bindings };
}

const LOST_FEED_MARK = ' was lost in a failover';

export const isLostFeed = (error: unknown): boolean =>
  error instanceof Error && new RegExp(`"feed \\d+${LOST_FEED_MARK}"`).test(error.message);

/** A subscription whose replay is still being queued gets the file from that replay, after the older ones. */
function queueForSubscriptions(db: Knex, publishes: readonly Publish[], now: number): Statement {
  const isRepeat = repeatFinder();
  const rows = publishes.map(({ file: { publishId, feedId }, provenance: { fileName, nameHash } }) => {
    return [publishId, feedId, fileName, nameHash, isRepeat(`${feedId} ${fileName}`)];
  });
  const columns = {
    publish_id: 'text',
    feed_id: 'bigint',
    name: 'text',
    name_hash: 'bigint',
    follows: 'boolean',
  } as const;
  const published = withRows(db, 'published', columns, rows);
  const change = `${INTO_DELIVERIES} ${published.sql}
    select s.id, l.id, p.name_hash, cast(? as bigint), false, case when ${MUST_WAIT} then null else ${DUE_AT.live} end
    from published p cross join publish_log l cross join subscriptions s
    where l.publish_id = p.publish_id and s.feed_id = p.feed_id and not s.suspended and not s.revoked
      and s.deleted_at is null and ${wantsName(db, 'p.name')} and not exists (select 1 from replays r where r.subscription_id = s.id)
    order by l.id, s.id`;
  const value = "file_id || case when due_at is null then '' else ' ' || id || ' ' || subscription_id end";
  return returningValue({ table: 'deliveries', change, value }, [...published.bindings, now]);
}

/**
 * Stores the files that a subscription waits for, or that their feed keeps. A file takes its log record's id: to return
 * one of its own, SQLite would copy every body through a temporary table. The bodies are joined into one value, so that
 * the statement is the same for any number of files.
 */
function storeWantedFiles(db: Knex, publishes: readonly Publish[]): Statement {
  const inlineBodies: Buffer[] = [];
  let inlineBytes = 0;
  const rows = publishes.map(({ file: { publishId, encodedName, query, headers, body } }) => {
    const start = inlineBytes + 1;
    const bodyKey = typeof body === 'string' ? body : null;
    if (typeof body !== 'string') {
      inlineBodies.push(body);
      inlineBytes += body.length;
    }
    return [publishId, encodedName, query, JSON.stringify(headers), bodyKey, start];
  });
  const columns = {
    publish_id: 'text',
    encoded_name: 'text',
    query: 'text',
    headers: 'text',
    body_key: 'text',
    start: 'bigint',
  } as const;
  const given = withRows(db, 'given', columns, rows);
  const isKept = `(f.keep_max_age_ms > 0 or f.keep_max_bytes > 0 or exists (select 1 from replays r where r.feed_id = f.id))`;
  const place = 'cast(g.start as integer), cast(l.content_length as integer)';
  // In SQLite a part of an empty value is null.
  const body = isPostgres(db) ? `substr(cast(? as bytea), ${place})` : `coalesce(substr(?, ${place}), x'')`;
  const sql = `insert into files
      (id, publish_id, feed_id, method, size, published_at, kept, encoded_name, query, headers, body_key, body)
    ${given.sql}
    select l.id, l.publish_id, l.feed_id, l.method, l.content_length, l.logged_at, ${isKept},
      g.encoded_name, g.query, g.headers, g.body_key, case when g.body_key is null then ${body} end
    from given g cross join publish_log l cross join feeds f
    where l.publish_id = g.publish_id and f.id = l.feed_id
      and (exists (select 1 from deliveries d where d.file_id = l.id) or ${isKept})`;
  return { sql, bindings: [...given.bindings, Buffer.concat(inlineBodies, inlineBytes)] };
}

export interface Queued {
  /** The publish ids of the files that some subscription is to get. */
  wanted: Set<string>;
  /** The deliveries that need not wait for another of their name, oldest first. */
  due: Delivery[];
}

/** Logs, queues and stores at least one publish, in the order given. `read` takes the rows of these statements. */
export function planPublishes(db: Knex, publishes: readonly Publish[], now: number) {
  const records = publishes.map(({ file, provenance }) => publishRecord(file, provenance));
  const statements = [
    ...(isPostgres(db) ? [ensureSameFeeds(db, publishes)] : []),
    ...insertStatements(db, 'publish_log', records).map(({ sql: change, bindings }) =>
      returningValue({ table: 'publish_log', change, value: "id || ' ' || publish_id" }, bindings),
    ),
    queueForSubscriptions(db, publishes, now),
    storeWantedFiles(db, publishes),
  ];

  function read(rows: unknown[][]): Queued {
    const logRows = rows.at(-3) as { value: string }[];
    const publishIds = new Map(logRows.map(({ value }) => value.split(' ') as [string, string]));
    const result: Queued = { wanted: new Set(), due: [] };
    for (const { value } of rows.at(-2) as { value: string }[]) {
      const [fileId = '', id, subscriptionId] = value.split(' ');
      const publishId = present(publishIds.get(fileId));
      result.wanted.add(publishId);
      if (id === undefined) continue;
      result.due.push({
        id: Number(id),
        subscriptionId: Number(subscriptionId),
        fileId: Number(fileId),
        publishId,
        queuedAt: now,
        dueAt: DUE_AT.live,
        attempts: 0,
        lastStatus: null,
      });
    }
    result.due.sort((a, b) => a.id - b.id);
    return result;
  }
  return { statements, read };
}

export interface FileToQueue {
  id: number;
  encodedName: string;
  /** It joins the list of replayed files instead of that of new ones. */
  isReplayed: boolean;
}

/** Queues stored files, given in publish order, for one subscription. They stop being its dead letters. */
export async function queueStoredFiles(
  trx: Transaction,
  subscriptionId: number,
  files: readonly FileToQueue[],
  { now, filtersByName }: { now: number; filtersByName: boolean },
): Promise<void> {
  if (files.length === 0) return;
  const isRepeat = repeatFinder();
  const rows = files.map(({ id, encodedName, isReplayed }) => {
    const name = decodeURIComponent(encodedName);
    return [id, name, nameHashOf(name), isRepeat(name), isReplayed];
  });
  const columns = {
    file_id: 'bigint',
    name: 'text',
    name_hash: 'bigint',
    follows: 'boolean',
    replayed: 'boolean',
  } as const;
  const given = withRows(trx, 'given', columns, rows);
  const sql = `${given.sql} ${INTO_DELIVERIES}
    select s.id, p.file_id, p.name_hash, cast(? as bigint), p.replayed,
      case when ${MUST_WAIT} then null when p.replayed then ${DUE_AT.replay} else ${DUE_AT.live} end
    from given p cross join subscriptions s where s.id = ? and ${filtersByName ? wantsName(trx, 'p.name') : 'true'}
    order by p.file_id
    returning file_id`;
  const queued = await selectRows<{ file_id: number }>(trx, sql, [...given.bindings, now, subscriptionId]);
  const fileIds = queued.map((row) => row.file_id);
  await trx('dead_letters').where('subscription_id', subscriptionId).whereIn('file_id', fileIds).delete();
}
