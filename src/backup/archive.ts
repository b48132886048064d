// A backup is a tar archive of a data directory: the database first, then the large bodies, and last a manifest with a
// digest of everything before it. An archive that was cut short has no manifest.
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { extract, pack } from 'tar-stream';
import { errorMessage, UsageError } from '../support/errors.js';
import { noteStreamed } from '../support/garbage.js';
import { VERSION } from '../support/version.js';

const MANIFEST = 'manifest.json';
const FORMAT = 1;

export const BODY_PREFIX = 'spool/';

/** An empty entry, sent again and again while the rows are being copied, so that the reply is never silent for long. */
export const STILL_COPYING = 'still-copying';

export interface Entry {
  name: string;
  size: number;
  content: AsyncIterable<Buffer>;
}

interface Manifest {
  format: number;
  writtenBy: string;
  sha256: string;
}

class Digest {
  readonly #hash = createHash('sha256');

  async *through({ name, size, content }: Entry): AsyncGenerator<Buffer> {
    this.#hash.update(`${name} ${size}\n`);
    for await (const chunk of content) {
      this.#hash.update(chunk);
      noteStreamed(chunk.length);
      yield chunk;
    }
  }

  end(): string {
    return this.#hash.digest('hex');
  }
}

/** `onFailure` is told why the archive is broken off, since its reader may have begun a reply that can no longer say so. */
export function writeArchive(entries: AsyncIterable<Entry>, onFailure: (error: Error) => void): AsyncIterable<Buffer> {
  const archive = pack();
  const digest = new Digest();
  async function fill(): Promise<void> {
    for await (const entry of entries)
      await pipeline(digest.through(entry), archive.entry({ name: entry.name, size: entry.size, mode: 0o600 }));
    const manifest: Manifest = { format: FORMAT, writtenBy: VERSION, sha256: digest.end() };
    archive.entry({ name: MANIFEST, mode: 0o600 }, JSON.stringify(manifest));
    archive.finalize();
  }
  fill().catch((error: Error) => {
    onFailure(error);
    archive.destroy(error);
  });
  return archive as AsyncIterable<Buffer>;
}

const damaged = (cause: string): UsageError => new UsageError(`This is not a whole Trunkline backup: ${cause}.`);

async function* orDamaged<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw error instanceof Error && 'syscall' in error
      ? error
      : damaged(errorMessage(error).replace(/\.? Maybe.*/, ''));
  }
}

async function readManifest({ size, content }: Entry): Promise<Partial<Manifest>> {
  if (size > 4096) return {};
  try {
    return { ...(JSON.parse(Buffer.concat(await Readable.from(content).toArray()).toString()) as object) };
  } catch {
    return {};
  }
}

/** People compress a backup to keep it. */
async function* unzippedIfGzip(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = bytes[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  const all = async function* () {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => chunks };
  };
  if (first.value[0] !== 0x1f || first.value[1] !== 0x8b) return yield* all();
  const unzipped = createGunzip();
  // A failure reaches the reader of `unzipped`.
  pipeline(all, unzipped).catch(() => undefined);
  yield* unzipped;
}

/** Gives `take` each entry, which it reads to the end. Nothing that it got can be trusted until this resolves. */
export async function readArchive(
  bytes: AsyncIterable<Buffer>,
  take: (entry: Entry) => Promise<unknown>,
): Promise<void> {
  const archive = extract();
  const digest = new Digest();
  // The loop below is told of any failure.
  pipeline(unzippedIfGzip(bytes), archive).catch(() => undefined);
  let manifest: Partial<Manifest> | undefined;
  for await (const item of orDamaged(archive)) {
    const { name, size = 0 } = item.header;
    const entry = { name, size, content: orDamaged(item as AsyncIterable<Buffer>) };
    if (manifest) throw damaged(`${name} follows the manifest`);
    if (name === MANIFEST) manifest = await readManifest(entry);
    else await take({ name, size, content: digest.through(entry) });
  }
  if (!manifest) throw damaged('it ends before its manifest');
  if ((manifest.format ?? 0) > FORMAT) throw new UsageError('This backup was written by a newer Trunkline. Upgrade.');
  if (manifest.sha256 !== digest.end()) throw damaged('its content does not match its checksum');
}
