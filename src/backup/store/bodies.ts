import type { Knex } from 'knex';
import type { Database } from '../../storage/database.js';
import { pagesById } from '../../storage/sql.js';

export interface FileWithBody {
  id: number;
  publish_id: string;
  feed_id: number;
  encoded_name: string;
  body_key: string;
  size: number;
}

export interface MovedBody {
  oldKey: string;
  newKey: string;
}

const withBodies = (db: Knex) => db('files').whereNotNull('body_key');

/** Of the bodies that are not in their rows. */
export async function bodyBytesIn(db: Knex): Promise<number> {
  const [sum] = await withBodies(db).sum({ bytes: 'size' });
  return Number(sum?.bytes ?? 0);
}

export async function* filesWithBodies(db: Knex): AsyncGenerator<FileWithBody> {
  const query = withBodies(db).select('id', 'publish_id', 'feed_id', 'encoded_name', 'body_key', 'size');
  for await (const page of pagesById<FileWithBody>(query)) yield* page;
}

/** Undefined unless it has the form of a key. The archive chose it, and it must not lead out of the spool. */
export async function bodyKeyOf(db: Knex, fileId: number): Promise<string | undefined> {
  const keys = await withBodies(db).where('id', fileId).pluck<string[]>('body_key');
  return keys.find((key) => /^[\w-]+$/.test(key));
}

export function changeBodyKeys(db: Database, moves: AsyncIterable<MovedBody>): Promise<void> {
  return db.write(async (trx) => {
    for await (const { oldKey, newKey } of moves)
      await trx('files').where('body_key', oldKey).update({ body_key: newKey });
  });
}
