import { readFile, stat } from 'node:fs/promises';
import { pathInHome } from '../../support/home.js';

/** A backslash at the end of a line escapes nothing, and stands for itself. */
const FIELD = String.raw`((?:\\.|\\$|[^:\\])*)`;
const LINE = new RegExp(`^${Array<string>(5).fill(FIELD).join(':')}`, 's');

const unescaped = (field: string): string => field.replace(/\\(.)/gs, '$1');

const notUtf8 = (path: string): Error => new Error(`the password file ${path} must be saved as UTF-8`);

/** Looks in libpq's password file, whose lines are `host:port:database:user:password` with `*` for any. */
export async function findPassword(
  wanted: readonly [host: string, port: string, database: string, user: string],
  path = pathInHome('.pgpass') ?? '',
): Promise<string> {
  const status = await stat(path).catch(() => undefined);
  if (status && process.platform !== 'win32' && (status.mode & 0o077) !== 0)
    throw new Error(`the password file ${path} is not used, because others than its owner may read it`);
  const bytes = status ? await readFile(path) : Buffer.alloc(0);
  if (bytes.includes(0)) throw notUtf8(path);
  for (const line of bytes
    .toString()
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)) {
    const fields = LINE.exec(line)?.slice(1);
    const matches = (value: string, index: number) =>
      fields?.[index] === '*' || unescaped(fields?.[index] ?? '') === value;
    if (!fields || !wanted.every(matches)) continue;
    if (line.includes('\uFFFD')) throw notUtf8(path);
    return unescaped(fields[4] ?? '');
  }
  throw new Error(`the server asks for a password, and neither the URL, PGPASSWORD nor ${path} has one`);
}
