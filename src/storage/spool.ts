import { randomUUID } from 'node:crypto';
import { open, opendir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode } from '../support/errors.js';
import { KIB } from '../support/units.js';
import { BodyMissing, type BodyStore, type StoredBody } from './body-store.js';
import { asStorageError } from './errors.js';
import { createPrivateDirectory, syncDirectory, writeSyncedFile } from './synced-files.js';

const READ_CHUNK_BYTES = 256 * KIB;
const KEY = /^[0-9a-f-]{36}$/;

/** File bodies as files in one directory. */
export class Spool implements BodyStore {
  #deferred: string[] | undefined;

  private constructor(private readonly directory: string) {}

  static async open(directory: string): Promise<Spool> {
    await createPrivateDirectory(directory);
    return new Spool(directory);
  }

  async put(chunks: AsyncIterable<Buffer>): Promise<StoredBody> {
    const key = randomUUID();
    try {
      const size = await writeSyncedFile(join(this.directory, key), chunks);
      await syncDirectory(this.directory);
      return { key, size };
    } catch (error) {
      await this.remove(key).catch(() => undefined);
      throw error instanceof Error && 'syscall' in error ? asStorageError(error) : error;
    }
  }

  async open(key: string): Promise<Readable> {
    try {
      return (await open(join(this.directory, key))).createReadStream({ highWaterMark: READ_CHUNK_BYTES });
    } catch (error) {
      throw errorCode(error) === 'ENOENT' ? new BodyMissing(`The stored body ${key} is missing.`) : error;
    }
  }

  async remove(key: string): Promise<void> {
    if (this.#deferred) this.#deferred.push(key);
    else await rm(join(this.directory, key), { force: true });
  }

  /** Keeps every body until the function that it returns is called. After a crash the sweep removes them. */
  deferRemovals(): () => Promise<void> {
    const deferred: string[] = (this.#deferred = []);
    return async () => {
      this.#deferred = undefined;
      for (const key of deferred) await this.remove(key);
    };
  }

  async *keysOlderThan(timeMs: number): AsyncGenerator<string> {
    for await (const { name } of await opendir(this.directory)) {
      // It may have been delivered and removed since it was listed.
      const status = KEY.test(name) ? await stat(join(this.directory, name)).catch(() => undefined) : undefined;
      if (status && status.mtimeMs < timeMs) yield name;
    }
  }
}
