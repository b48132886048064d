import { hash, randomUUID } from 'node:crypto';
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

const RUN_MARK_LENGTH = 8;

/** File bodies as files in one directory. */
export class Spool implements BodyStore {
  readonly removals = new Removals((key) => this.#erase(key));
  readonly #spareBuffers: Buffer[] = [];

  private constructor(
    private readonly directory: string,
    /** The start of every key of this run of the server. Empty if other servers use the directory too. */
    private readonly runMark: string,
  ) {}

  /** Give `runId` only if no other server uses the directory. It is the same in all workers, and new at each start. */
  static async open(directory: string, runId?: string): Promise<Spool> {
    await createPrivateDirectory(directory);
    return new Spool(directory, runId === undefined ? '' : hash('sha256', runId).slice(0, RUN_MARK_LENGTH));
  }

  async put(chunks: AsyncIterable<Buffer>): Promise<StoredBody> {
    const key = this.runMark + randomUUID().slice(this.runMark.length);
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

  /** An earlier run's bodies are known by their keys. Their times cannot tell, since the clock may have been set back. */
  async *keysOfEndedUploads(idleSinceMs: number): AsyncGenerator<string> {
    for await (const { name } of await opendir(this.directory)) {
      if (!KEY.test(name)) continue;
      const isOfEarlierRun = !name.startsWith(this.runMark);
      if (isOfEarlierRun || (await this.#wasWrittenBefore(name, idleSinceMs))) yield name;
    }
  }

  async #wasWrittenBefore(key: string, timeMs: number): Promise<boolean> {
    // It may have been delivered and removed since it was listed.
    const status = await stat(join(this.directory, key)).catch(() => undefined);
    return status !== undefined && status.mtimeMs < timeMs;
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
