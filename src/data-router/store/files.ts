import type { Knex } from 'knex';
import { LRUCache } from 'lru-cache';
import { amongIds, returningValue, selectRows, type Statement } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { distinct } from '../../support/collections.js';
import { KIB, MIB } from '../../support/units.js';

/** A body up to this size lies in its row, where it shares the commit's sync; a larger one is a file of its own. */
export const MAX_INLINE_BYTES = 64 * KIB;

const CACHE_BYTES = 8 * MIB;
const CACHE_OVERHEAD_BYTES = 2 * KIB;

/** What subscribers are told about a file. Values are header bytes as Latin-1 characters. */
export interface FileHeaders {
  meta?: string | undefined;
  received: string;
  content: [name: string, value: string][];
  extra: [name: string, value: string][];
}

/** A publish or a retraction. */
export interface FileInfo {
  publishId: string;
  feedId: number;
  method: 'PUT' | 'DELETE';
  encodedName: string;
  query: string;
  headers: FileHeaders;
  size: number;
  publishedAt: number;
}

/** Either the bytes, or their key in the body store. */
export type FileBody = Buffer | string;

export interface StoredFile extends FileInfo {
  body: FileBody;
}

interface FileRow {
  publish_id: string;
  feed_id: number;
  method: 'PUT' | 'DELETE';
  encoded_name: string;
  query: string;
  headers: string;
  size: number;
  published_at: number;
  body_key: string | null;
  body: Buffer | null;
}

const toStoredFile = (row: FileRow): StoredFile => ({
  publishId: row.publish_id,
  feedId: row.feed_id,
  method: row.method,
  encodedName: row.encoded_name,
  query: row.query,
  headers: JSON.parse(row.headers) as FileHeaders,
  size: row.size,
  publishedAt: row.published_at,
  body: row.body_key ?? row.body ?? Buffer.alloc(0),
});

export type DeletedFile = Pick<FileRow, 'publish_id' | 'body_key'>;

/** A condition on a row of `files`. */
export const NO_SUBSCRIPTION_NEEDS_IT = `not exists (select 1 from deliveries where file_id = files.id)
  and not exists (select 1 from dead_letters where file_id = files.id)`;

/** Deletes those of the files that nothing needs. Pass what `readDeletedFiles` makes of its rows to `Files.forget`. */
export function deleteUnneededFiles(db: Knex, fileIds: readonly number[]): Statement {
  const among = amongIds(db, distinct(fileIds));
  const where = `id ${among.sql} and ${NO_SUBSCRIPTION_NEEDS_IT} and not kept`;
  const value = "coalesce(body_key, '') || ' ' || publish_id";
  return returningValue({ table: 'files', change: 'delete from files', where, value }, among.bindings);
}

export const readDeletedFiles = (rows: unknown[]): DeletedFile[] =>
  (rows as { value: string }[]).map(({ value }) => {
    const space = value.indexOf(' ');
    return { body_key: value.slice(0, space) || null, publish_id: value.slice(space + 1) };
  });

function bytesInMemory({ body, encodedName, query, headers: { meta = '', content, extra } }: StoredFile): number {
  let bytes = CACHE_OVERHEAD_BYTES + body.length + encodedName.length + query.length + meta.length;
  for (const pairs of [content, extra]) for (const [name, value] of pairs) bytes += name.length + value.length;
  return bytes;
}

/**
 * Reads stored files. They never change, so the newest are kept in memory for the deliveries that follow at once. They are
 * known by publish id, since a database that fails over to a lagging standby gives its row ids out again.
 */
export class Files {
  readonly #recent = new LRUCache<string, StoredFile>({ maxSize: CACHE_BYTES, sizeCalculation: bytesInMemory });

  constructor(private readonly platform: Platform) {}

  remember(file: StoredFile): void {
    this.#recent.set(file.publishId, file);
  }

  /** May answer with a file that another node has just deleted. */
  recent(publishId: string): StoredFile | undefined {
    return this.#recent.get(publishId);
  }

  async read(publishId: string): Promise<StoredFile | undefined> {
    return (await this.readAll([publishId]))[0];
  }

  /** Leaves out those that are not there. */
  async readAll(publishIds: readonly string[]): Promise<StoredFile[]> {
    const sql = `select * from files where publish_id in (${publishIds.map(() => '?').join()})`;
    return (await selectRows<FileRow>(this.platform.db.read, sql, publishIds)).map(toStoredFile);
  }

  /** After the commit, so that a crash leaves a stray body to sweep and never a file without one. */
  async forget(deleted: readonly DeletedFile[]): Promise<void> {
    for (const { publish_id: publishId } of deleted) this.#recent.delete(publishId);
    for (const { body_key: key } of deleted) if (key !== null) await this.#removeBody(key);
  }

  /** Removes those of the bodies that no file refers to. None of them may belong to an upload in progress. */
  async removeStrayBodies(keys: string[]): Promise<void> {
    const needed = new Set(await this.platform.db.read<FileRow>('files').whereIn('body_key', keys).pluck('body_key'));
    for (const key of keys) if (!needed.has(key)) await this.#removeBody(key);
  }

  /** A commit whose connection was lost may still go through, so in a cluster the body is left to the sweep. */
  async removeBodyOfFailedPublish(key: string): Promise<void> {
    if (!this.platform.db.clustered) await this.removeStrayBodies([key]);
  }

  async #removeBody(key: string): Promise<void> {
    try {
      await this.platform.bodies.remove(key);
    } catch (error) {
      this.platform.logger.warn({ err: error, key }, 'a body could not be removed; it is left to the sweep');
    }
  }
}
