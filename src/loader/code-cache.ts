// Keeps what V8 has compiled of each chunk, in a directory beside the chunks. Whoever can change a file there can also
// change the program, so the cache needs no trust of its own, and it is removed with the package.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const CHECKSUM_BYTES = 4;

/** V8 checks only the length of the source, and crashes on damaged data. So this covers both. */
const checksumOf = (source: Buffer, compiled: Buffer): number => crc32(compiled, crc32(source));

function readCompiled(path: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const compiled = file.subarray(CHECKSUM_BYTES);
    return file.readUInt32BE() === checksumOf(source, compiled) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

function writeCompiled(path: string, source: Buffer, compiled: Buffer): void {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32BE(checksumOf(source, compiled));
  const partial = `${path}.${process.pid}`;
  try {
    writeFileSync(partial, Buffer.concat([checksum, compiled]), { mode: 0o644 });
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

export class CodeCache {
  #unsaved: { path: string; source: Buffer; script: Script }[] = [];

  constructor(private readonly directory: string) {}

  compile(filename: string): Script {
    const source = readFileSync(filename);
    // The tag stands for V8's version, its flags and the processor's features.
    const path = join(this.directory, `${basename(filename)}.${process.version}-${cachedDataVersionTag()}`);
    const cachedData = readCompiled(path, source);
    const script = new Script(source.toString(), { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) this.#unsaved.push({ path, source, script });
    return script;
  }

  /** Call it after the scripts have run, because V8 compiles a function at its first call. */
  save(): void {
    const unsaved = this.#unsaved.splice(0);
    try {
      if (unsaved.length === 0 || !this.#isOwnInstallation()) return;
      mkdirSync(this.directory, { recursive: true, mode: 0o755 });
      for (const { path, source, script } of unsaved) writeCompiled(path, source, script.createCachedData());
    } catch {
      // On a disk that is full or read-only, each start compiles again.
    }
  }

  /** Files of root's in another user's installation would keep that user from upgrading it. */
  #isOwnInstallation(): boolean {
    return !process.geteuid || statSync(dirname(this.directory)).uid === process.geteuid();
  }
}
