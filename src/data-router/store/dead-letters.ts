import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { runStatements, selectRows } from '../../storage/sql.js';
import { deleteUnneededFiles, readDeletedFiles, type DeletedFile } from './files.js';

export interface DeadLetter {
  id: number;
  fileId: number;
  feedId: number;
  encodedName: string;
}

const selectDeadLetters = (db: Knex) =>
  db('dead_letters')
    .join('files', 'files.id', 'file_id')
    .select<DeadLetter[]>({ id: 'dead_letters.id', fileId: 'file_id', feedId: 'feed_id', encodedName: 'encoded_name' });

export async function newestDeadFileId(db: Knex, subscriptionId: number): Promise<number> {
  const [newest] = await db('dead_letters').where('subscription_id', subscriptionId).max({ id: 'file_id' });
  return Number(newest?.id ?? 0);
}

export interface DeadLetterPage {
  subscriptionId: number;
  publishId: string | undefined;
  afterFileId: number;
  lastFileId: number;
  limit: number;
}

/** In publish order. */
export function pageOfDeadLetters(db: Knex, page: DeadLetterPage): Promise<DeadLetter[]> {
  return selectDeadLetters(db)
    .where('subscription_id', page.subscriptionId)
    .where(page.publishId === undefined ? {} : { publish_id: page.publishId })
    .whereBetween('file_id', [page.afterFileId + 1, page.lastFileId])
    .orderBy('file_id')
    .limit(page.limit);
}

/** Some of those that were given up before `cutoff`, or whose subscription is deleted. */
export async function obsoleteDeadLetters(db: Knex, cutoff: number, limit: number): Promise<DeadLetter[]> {
  const sql = `select id from dead_letters where given_up_at < ?
    union all select id from dead_letters where subscription_id in (select id from subscriptions where deleted_at > 0)
    limit ?`;
  const ids = (await selectRows<{ id: number }>(db, sql, [cutoff, limit])).map(({ id }) => id);
  return ids.length === 0 ? [] : selectDeadLetters(db).whereIn('dead_letters.id', ids);
}

/** Pass the result to `Files.forget`. */
export async function deleteDeadLetters(trx: Transaction, deadLetters: readonly DeadLetter[]): Promise<DeletedFile[]> {
  const ids = deadLetters.map(({ id }) => id);
  const fileIds = deadLetters.map(({ fileId }) => fileId);
  await trx('dead_letters').whereIn('id', ids).delete();
  return readDeletedFiles(await runStatements(trx, [deleteUnneededFiles(trx, fileIds)]));
}
