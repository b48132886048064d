import type { Knex } from 'knex';
import { LRUCache } from 'lru-cache';
import { amongIds, selectRows, type SqlValue } from '../../storage/sql.js';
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
  id: number;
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

const INFO_COLUMNS = 'id, publish_id, feed_id, method, encoded_name, query, headers, size, published_at';

export function toFileRow(id: number, file: StoredFile): Record<string, SqlValue> {
  return {
    id,
    publish_id: file.publishId,
    feed_id: file.feedId,
    method: file.method,
    encoded_name: file.encodedName,
    query: file.query,
    headers: JSON.stringify(file.headers),
    size: file.size,
    published_at: file.publishedAt,
    body_key: typeof file.body === 'string' ? file.body : null,
    body: typeof file.body === 'string' ? null : file.body,
  };
}

function toFileInfo(row: FileRow): FileInfo {
  return {
    publishId: row.publish_id,
    feedId: row.feed_id,
    method: row.method,
    encodedName: row.encoded_name,
    query: row.query,
    headers: JSON.parse(row.headers) as FileHeaders,
    size: row.size,
    publishedAt: row.published_at,
  };
}

export interface DeletedFile {
  id: number;
  body_key: string | null;
}

/** Deletes those of the files that no delivery and no dead letter needs. Pass the result to `Files.forget`. */
export async function deleteUnneededFiles(trx: Knex, fileIds: number[]): Promise<DeletedFile[]> {
  const ids = distinct(fileIds);
  if (ids.length === 0) return [];
  const among = amongIds(trx, ids);
  const sql = `delete from files where id ${among.sql}
    and not exists (select 1 from deliveries where file_id = files.id)
    and not exists (select 1 from dead_letters where file_id = files.id)
    returning id, body_key`;
  return selectRows<DeletedFile>(trx, sql, among.bindings);
}

function bytesInMemory({ body, encodedName, query, headers: { meta = '', content, extra } }: StoredFile): number {
  let bytes = CACHE_OVERHEAD_BYTES + body.length + encodedName.length + query.length + meta.length;
  for (const pairs of [content, extra]) for (const [name, value] of pairs) bytes += name.length + value.length;
  return bytes;
}

/** Reads stored files. They never change, so the newest are kept in memory for the deliveries that follow at once. */
export class Files {
  readonly #recent = new LRUCache<number, StoredFile>({
    maxSize: CACHE_BYTES,
    sizeCalculation: bytesInMemory,
  });

  constructor(private readonly platform: Platform) {}

  remember(id: number, file: StoredFile): void {
    this.#recent.set(id, file);
  }

  async load(id: number): Promise<StoredFile | undefined> {
    const recent = this.#recent.get(id);
    if (recent) return recent;
    const [row] = await selectRows<FileRow>(this.platform.db.read, 'select * from files where id = ?', [id]);
    return row && { ...toFileInfo(row), body: row.body_key ?? row.body ?? Buffer.alloc(0) };
  }

  async infoOf(ids: number[]): Promise<Map<number, FileInfo>> {
    const { read } = this.platform.db;
    const { sql, bindings } = amongIds(read, ids);
    const rows = await selectRows<FileRow>(read, `select ${INFO_COLUMNS} from files where id ${sql}`, bindings);
    return new Map(rows.map((row) => [row.id, toFileInfo(row)]));
  }

  /** After the commit, so that a crash leaves a stray body to sweep and never a file without one. */
  async forget(deleted: readonly DeletedFile[]): Promise<void> {
    for (const { id, body_key: key } of deleted) {
      this.#recent.delete(id);
      if (key !== null) await this.#removeBody(key);
    }
  }

  /** Removes those of the bodies that no file refers to. None of them may belong to an upload in progress. */
  async removeStrayBodies(keys: string[]): Promise<void> {
    const needed = new Set(await this.platform.db.read<FileRow>('files').whereIn('body_key', keys).pluck('body_key'));
    for (const key of keys) if (!needed.has(key)) await this.#removeBody(key);
  }

  async #removeBody(key: string): Promise<void> {
    try {
      await this.platform.bodies.remove(key);
    } catch (error) {
      this.platform.logger.warn({ err: error, key }, 'a body could not be removed; it is left to the sweep');
    }
  }
}
