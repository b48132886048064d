import { mkdir, open, rm, type FileHandle } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Semaphore } from '../support/semaphore.js';
import { MIB } from '../support/units.js';

/** A large file's sync holds a thread of Node's pool for long. Commits must still find one. */
const largeSyncs = new Semaphore(2);

/** A new file's name only survives a power cut once its directory is synced too. */
export async function syncDirectory(path: string): Promise<void> {
  // Windows cannot open a directory, and commits the name with the file.
  if (process.platform === 'win32') return;
  const directory = await open(path, 'r');
  try {
    await directory.sync();
  } finally {
    await directory.close();
  }
}

export async function createPrivateDirectory(path: string): Promise<void> {
  const firstCreated = await mkdir(path, { recursive: true, mode: 0o700 });
  if (firstCreated === undefined) return;
  for (let child = resolve(path); child.startsWith(resolve(firstCreated)); child = dirname(child)) {
    await syncDirectory(dirname(child));
  }
}

/** A write may be short, as when the disk fills up. `writeFile` goes on from there, and meets the error. */
async function writeAll(file: FileHandle, buffers: Buffer[]): Promise<number> {
  const size = buffers.reduce((sum, { length }) => sum + length, 0);
  const { bytesWritten } = await file.writev(buffers);
  if (bytesWritten < size) await file.writeFile(Buffer.concat(buffers).subarray(bytesWritten));
  return size;
}

/** Streams into a new file and syncs its content. Resolves to its size; on failure the file is removed. */
export async function writeSyncedFile(
  path: string,
  chunks: AsyncIterable<Buffer> | Buffer[],
  mode = 0o600,
): Promise<number> {
  const file = await open(path, 'wx', mode);
  try {
    let size = 0;
    const writev = (pieces: { chunk: Buffer }[], done: (error?: Error) => void): void => {
      const buffers = pieces.map(({ chunk }) => chunk);
      writeAll(file, buffers).then((written) => ((size += written), done()), done);
    };
    await pipeline(chunks, new Writable({ highWaterMark: MIB, writev }));
    await (size > MIB ? largeSyncs.run(() => file.sync()) : file.sync());
    return size;
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    await file.close();
  }
}
