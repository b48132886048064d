// A row in `replays` is a range of kept files that is being queued for a subscription, a page at a time. While it exists,
// publishes pass the subscription by and their files are kept, and the replay goes on until it has queued those too. So
// no file overtakes an older one of its name, and none is missed or queued twice.
import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { selectRows } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import { replayUnderWay } from '../errors.js';
import { queueStoredFiles } from './enqueue.js';

/** Other writes get their turn between pages. */
const PAGE = 1000;

/** Publish times, both included. */
export interface TimeRange {
  from: number;
  to: number;
}

export interface ReplayRow {
  subscription_id: number;
  feed_id: number;
  from_time: number;
  to_time: number;
  after_file_id: number;
  last_file_id: number;
}

export interface FoundRange extends TimeRange {
  count: number;
  /** No kept file up to this id lies in the range, and none that is published later can have so low an id. */
  afterFileId: number;
}

const replaysTable = (db: Knex) => db<ReplayRow>('replays');

/** It reads all of the feed's index, so call it before the write. */
export async function findRange(db: Knex, feedId: number, range: TimeRange): Promise<FoundRange> {
  const isInRange = 'published_at between ? and ?';
  const sql = `select count(case when ${isInRange} then 1 end) as count,
      coalesce(min(case when ${isInRange} then id end) - 1, max(id), 0) as "afterFileId"
    from files where kept and feed_id = ?`;
  const bindings = [range.from, range.to, range.from, range.to, feedId];
  return { ...range, ...present((await selectRows<Omit<FoundRange, keyof TimeRange>>(db, sql, bindings))[0]) };
}

export async function insertReplay(trx: Transaction, subscriptionId: number, feedId: number, range: FoundRange) {
  if (await replaysTable(trx).where('subscription_id', subscriptionId).first()) throw replayUnderWay(subscriptionId);
  const sql = 'select max(id) as id from files where kept and feed_id = ?';
  const [newest] = await selectRows<{ id: number | null }>(trx, sql, [feedId]);
  await replaysTable(trx).insert({
    subscription_id: subscriptionId,
    feed_id: feedId,
    from_time: range.from,
    to_time: range.to,
    after_file_id: range.afterFileId,
    last_file_id: newest?.id ?? range.afterFileId,
  });
}

export const pendingReplays = (db: Knex): Promise<ReplayRow[]> => replaysTable(db).select();

/** Queues the next page, and ends the replay if that was the last. Returns how many files of the range it has passed. */
export async function queueNextPage(trx: Transaction, subscriptionId: number, now: number): Promise<number> {
  const own = () => replaysTable(trx).where('subscription_id', subscriptionId);
  const replay = await own().first();
  if (!replay) return 0;
  const sql = `select id, encoded_name as "encodedName", published_at as "publishedAt" from files
    where kept and feed_id = ? and id > ? order by id limit ${PAGE}`;
  type Row = { id: number; encodedName: string; publishedAt: number };
  const page = await selectRows<Row>(trx, sql, [replay.feed_id, replay.after_file_id]);
  const wanted = page.flatMap(({ id, encodedName, publishedAt }) => {
    const isReplayed = id <= replay.last_file_id;
    const isInRange = publishedAt >= replay.from_time && publishedAt <= replay.to_time;
    return isReplayed && !isInRange ? [] : [{ id, encodedName, isReplayed }];
  });
  await queueStoredFiles(trx, subscriptionId, wanted, { now, filtersByName: true });

  const lastOfFullPage = page[PAGE - 1];
  if (lastOfFullPage) await own().update({ after_file_id: lastOfFullPage.id });
  else await own().delete();
  return wanted.filter(({ isReplayed }) => isReplayed).length;
}
