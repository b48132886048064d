import { createReadStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ApiError } from '../http/errors.js';
import type { OperatorHandlers } from '../http/operations.js';
import { Encoded } from '../http/reply.js';
import { passwordFileIn } from '../storage/password-file.js';
import { Spool } from '../storage/spool.js';
import { pagesById } from '../storage/sql.js';
import { copySqlite, DATABASE_FILE } from '../storage/sqlite/database.js';
import type { Platform } from '../storage/storage.js';
import { DAY_MS } from '../support/units.js';
import { BODY_PREFIX, writeArchive, type Entry } from './archive.js';

type BodyRow = { id: number; body_key: string; size: number };

const bodiesIn = (db: Platform['db']['read']) => db('files').whereNotNull('body_key');

async function* fileEntry(name: string, path: string): AsyncGenerator<Entry> {
  const size = (await stat(path).catch(() => undefined))?.size;
  if (size !== undefined) yield { name, size, content: createReadStream(path) };
}

/** The route that copies a running single-machine server. */
export async function createBackup({ db, bodies, disk, logger }: Platform, { data }: { data: string }) {
  const copyPath = join(data, 'backup-in-progress.db');
  let isRunning = false;
  await rm(copyPath, { force: true });

  const operations = {
    async getBackup({ exchange }) {
      if (!db.exclusive || !(bodies instanceof Spool)) {
        throw new ApiError(409, 'is_cluster', "A cluster is backed up with PostgreSQL's and NATS's own tools.");
      }
      if (isRunning) throw new ApiError(409, 'backup_running', 'Another backup is being taken. Wait for it to end.');
      isRunning = true;
      // Before the copy, so that every body it names stays until it has been sent.
      const resumeRemovals = bodies.deferRemovals();
      const closed = new Promise((resolve) => exchange.onClosed(resolve));
      const copying = (async () => {
        disk.ensureRoom((await stat(join(data, DATABASE_FILE))).size);
        return copySqlite(data, copyPath, logger);
      })();
      void closed
        .then(async () => (await copying.catch(() => undefined))?.destroy())
        .then(() => Promise.all([rm(copyPath, { force: true }), resumeRemovals()]))
        .catch((error: unknown) => logger.warn({ err: error }, 'a backup could not be cleared away'))
        .finally(() => (isRunning = false));

      exchange.allowSilence(DAY_MS);
      const copy = await copying;
      exchange.allowSilence(0);
      const [spooled] = await bodiesIn(copy).sum({ bytes: 'size' });

      async function* entries(): AsyncGenerator<Entry> {
        yield* fileEntry(DATABASE_FILE, copyPath);
        for await (const page of pagesById<BodyRow>(bodiesIn(copy).select('id', 'body_key', 'size'))) {
          for (const { body_key: key, size } of page)
            yield { name: BODY_PREFIX + key, size, content: await bodies.open(key) };
        }
        yield* fileEntry(basename(passwordFileIn(data)), passwordFileIn(data));
      }
      const contentBytes = (await stat(copyPath)).size + Number(spooled?.bytes ?? 0);
      const headers = { 'X-Content-Bytes': String(contentBytes), 'Cache-Control': 'no-store' };
      return { status: 200, headers, body: new Encoded<string>(writeArchive(entries())) };
    },
  } satisfies Partial<OperatorHandlers>;

  return { operations };
}
