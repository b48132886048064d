// Saved contexts: servers with their logins, in one file that only its owner may read.
import { mkdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { decodeTextFile } from '../http/text-files.js';
import { writeSyncedFile } from '../storage/synced-files.js';
import { errorCode, UsageError } from '../support/errors.js';
import { pathInHome } from '../support/home.js';
import { closestName, didYouMean } from './likely-meaning.js';
import { warn } from './output.js';

export interface Context {
  name: string;
  url: string;
  user?: string | undefined;
  password?: string | undefined;
  token?: string | undefined;
  data?: string | undefined;
}

export interface Contexts {
  current?: string | undefined;
  contexts: Context[];
}

const configDirectory = (): string | undefined => process.env.XDG_CONFIG_HOME || pathInHome('.config');

export function contextsPath(): string {
  const directory = configDirectory();
  if (!directory) throw new UsageError('This user has no home directory to keep contexts in. Set XDG_CONFIG_HOME.');
  return join(directory, 'trunkline', 'contexts.json');
}

const isContext = (one: Partial<Context> | null): boolean =>
  one?.name !== undefined && one.url !== undefined && Object.values(one).every((value) => typeof value === 'string');

function parse(path: string, text: string): Contexts {
  try {
    const saved = JSON.parse(text) as Contexts;
    if (saved.contexts.every(isContext) && typeof (saved.current ?? '') === 'string') return saved;
  } catch {
    // The parser's own message quotes the text, which holds secrets.
  }
  throw new UsageError(`${path} is not a list of contexts. Mend it or delete it, or name a server with --url.`);
}

export async function readContexts(): Promise<Contexts> {
  if (!configDirectory()) return { contexts: [] };
  const path = contextsPath();
  const status = await stat(path).catch((error: unknown) => {
    // A service's user may have no home directory that it can enter.
    if (!['ENOENT', 'ENOTDIR', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
  });
  if (!status) return { contexts: [] };
  if (process.platform !== 'win32' && (status.mode & 0o077) !== 0)
    warn([`other users have access to ${path}, which holds secrets. Run chmod 600 on it.`]);
  return parse(path, decodeTextFile(path, await readFile(path)));
}

export async function writeContexts(saved: Contexts): Promise<void> {
  const path = contextsPath();
  const partial = `${path}.${process.pid}.partial`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  try {
    await writeSyncedFile(partial, [Buffer.from(`${JSON.stringify(saved, null, 2)}\n`)], 0o600);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

export function contextNamed({ contexts }: Contexts, name: string): Context {
  const found = contexts.find((one) => one.name === name);
  if (found) return found;
  const hint = didYouMean(
    closestName(
      name,
      contexts.map((one) => one.name),
    ),
  );
  throw new UsageError(`There is no context ${name}.${hint} trunkline context list shows them.`);
}
