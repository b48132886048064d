import { mkdir, open, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { MIB } from '../support/units.js';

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

/** Streams into a new file and syncs its content. Resolves to its size; on failure the file is removed. */
export async function writeSyncedFile(
  path: string,
  chunks: AsyncIterable<Buffer> | Buffer[],
  mode = 0o600,
): Promise<number> {
  const file = await open(path, 'wx', mode);
  try {
    const writer = file.createWriteStream({ highWaterMark: MIB, flush: true });
    await pipeline(chunks, writer);
    return writer.bytesWritten;
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}
