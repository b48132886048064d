import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';

/** Where the server leaves the super-user's generated password, and the commands look for it. */
export const passwordFileIn = (dataDirectory: string): string => resolve(dataDirectory, 'admin-password');

export async function readPasswordFile(path: string): Promise<string | undefined> {
  return (await readFile(path, 'utf8').catch(() => '')).trim() || undefined;
}
