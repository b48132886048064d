import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Knex } from 'knex';
import { ChunkStreams } from '../message-router/log/chunk-streams.js';
import type { Database } from '../storage/database.js';
import { passwordFileIn } from '../storage/password-file.js';
import { DATABASE_FILE, openSqlite } from '../storage/sqlite/database.js';
import { openStorage, type Storage, type StorageSettings } from '../storage/storage.js';
import { syncDirectory, writeSyncedFile } from '../storage/synced-files.js';
import { UsageError } from '../support/errors.js';
import type { Logger } from '../support/logger.js';
import { BODY_PREFIX, readArchive } from './archive.js';
import { copyRows, countRows, pagesOf, tablesToCopy } from './store/rows.js';

/** Begins a stage of the work. What it returns is told how much more is done. */
export type Stage = (name: string, total: number, unit: 'bytes' | 'rows') => (amount: number) => void;

/** A server's first start makes the root namespace, which cannot be deleted. */
async function ensureUnused(db: Knex): Promise<void> {
  if (await db('aaf_namespaces').first()) {
    throw new UsageError('A server has used this storage. Restore into a new --data or an empty --database.');
  }
}

/** The bodies go straight into the target's store, under new keys. The rest goes into `scratch`. */
async function unpack(file: string, scratch: string, { bodies }: Storage, newKeys: Map<string, string>, stage: Stage) {
  const advance = stage('Reading the backup', (await stat(file)).size, 'bytes');
  async function* bytes(): AsyncGenerator<Buffer> {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      advance(chunk.length);
      yield chunk;
    }
  }
  const plainFiles = [DATABASE_FILE, basename(passwordFileIn(scratch))];
  await readArchive(bytes(), async ({ name, content }) => {
    if (plainFiles.includes(name)) await pipeline(content, createWriteStream(join(scratch, name)));
    else if (name.startsWith(BODY_PREFIX)) newKeys.set(name.slice(BODY_PREFIX.length), (await bodies.put(content)).key);
    else throw new UsageError(`This is not a Trunkline backup: it holds ${name}.`);
  });
}

async function moveEventsTo(streams: ChunkStreams, source: Database, stage: Stage): Promise<void> {
  const advance = stage('Storing events in JetStream', await countRows(source.read, ['event_chunks']), 'rows');
  for await (const page of pagesOf(source.read, 'event_chunks')) {
    const changes: [number, object][] = [];
    for (const { row_id: id, topic_id: topicId, events } of page) {
      const { reference, firstSequence } = await streams.put(Number(topicId), events as Buffer);
      changes.push([id, { events: reference, first_sequence: firstSequence }]);
      advance(1);
    }
    await source.write(async (trx) => {
      for (const [id, change] of changes) await trx('event_chunks').where('rowid', id).update(change);
    });
  }
}

async function keepPasswordFile(scratch: string, data: string): Promise<void> {
  const password = await readFile(passwordFileIn(scratch)).catch(() => undefined);
  if (!password) return;
  await rm(passwordFileIn(data), { force: true });
  await writeSyncedFile(passwordFileIn(data), [password]);
  await syncDirectory(data);
}

/** All rows are written in one transaction, last. After a failure the target still counts as unused. */
export async function restore(file: string, settings: StorageSettings, logger: Logger, stage: Stage): Promise<void> {
  await stat(file);
  const target = await openStorage(settings, logger);
  const newKeys = new Map<string, string>();
  let scratch: string | undefined;
  let source: Database | undefined;
  try {
    await ensureUnused(target.db.read);
    scratch = await mkdtemp(join(settings.data, 'restore-'));
    await unpack(file, scratch, target, newKeys, stage).catch(async (error: unknown) => {
      for (const key of newKeys.values()) await target.bodies.remove(key);
      throw error;
    });
    // Opening migrates it, so a backup of an earlier release fits too.
    source = await openSqlite(scratch, logger);
    await source.write(async (trx) => {
      for (const [key, newKey] of newKeys) await trx('files').where('body_key', key).update({ body_key: newKey });
    });
    if (target.streams) await moveEventsTo(new ChunkStreams(target.streams), source, stage);
    await keepPasswordFile(scratch, settings.data);
    const { read } = source;
    const advance = stage('Copying rows', await countRows(read, await tablesToCopy(read)), 'rows');
    await target.db.write(async (trx) => {
      await ensureUnused(trx);
      await copyRows(read, trx, advance);
    });
  } finally {
    await source?.close();
    if (scratch) await rm(scratch, { recursive: true, force: true });
    await target.close();
  }
}
