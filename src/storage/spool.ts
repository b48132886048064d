import { randomUUID } from 'node:crypto';
import { open, opendir, rm, stat, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode } from '../support/errors.js';
import { KIB } from '../support/units.js';
import { BodyMissing, type BodyStore, type LentBody, type StoredBody } from './body-store.js';
import { asStorageError } from './errors.js';
import { Removals } from './removals.js';
import { createPrivateDirectory, syncDirectory, writeSyncedFile } from './synced-files.js';

const READ_CHUNK_BYTES = 256 * KIB;
const MAX_SPARE_BUFFERS = 32;
const KEY = /^[0-9a-f-]{36}$/;

/** File bodies as files in one directory. */
export class Spool implements BodyStore {
  readonly removals = new Removals((key) => this.#erase(key));
  readonly #spareBuffers: Buffer[] = [];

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
      await this.#erase(key).catch(() => undefined);
      throw error instanceof Error && 'syscall' in error ? asStorageError(error) : error;
    }
  }

  async open(key: string, start = 0): Promise<Readable> {
    return (await this.#openFile(key)).createReadStream({ start, highWaterMark: READ_CHUNK_BYTES });
  }

  async lend(key: string): Promise<LentBody> {
    const file = await this.#openFile(key);
    const buffer = this.#spareBuffers.pop() ?? Buffer.allocUnsafeSlow(READ_CHUNK_BYTES);
    const spares = this.#spareBuffers;
    return {
      async *[Symbol.asyncIterator]() {
        for (let size; (size = (await file.read(buffer)).bytesRead) > 0;) yield buffer.subarray(0, size);
        // Only now, since a reader that leaves early may still be writing the last chunk somewhere.
        if (spares.length < MAX_SPARE_BUFFERS) spares.push(buffer);
      },
      destroy: () => void file.close().catch(() => undefined),
    };
  }

  remove(key: string): Promise<void> {
    return this.removals.remove(key);
  }

  async *keysOlderThan(timeMs: number): AsyncGenerator<string> {
    for await (const { name } of await opendir(this.directory)) {
      // It may have been delivered and removed since it was listed.
      const status = KEY.test(name) ? await stat(join(this.directory, name)).catch(() => undefined) : undefined;
      if (status && status.mtimeMs < timeMs) yield name;
    }
  }

  #erase(key: string): Promise<void> {
    return rm(join(this.directory, key), { force: true });
  }

  #openFile(key: string): Promise<FileHandle> {
    return open(join(this.directory, key)).catch((error: unknown) => {
      throw errorCode(error) === 'ENOENT' ? new BodyMissing(`The stored body ${key} is missing.`) : error;
    });
  }
}
