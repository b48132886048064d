import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { errorCode, errorMessage, UsageError } from '../support/errors.js';
import { MIB } from '../support/units.js';
import { byteOrderMarkOf, toUtf8 } from './text.js';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function decode(path: string, bytes: Buffer, legacyCharset: 'latin1' | undefined): string {
  // In UTF-16 an ASCII character has a zero byte, which identifies the encoding even without a byte-order mark.
  const unmarked = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : undefined;
  const charset = byteOrderMarkOf(bytes)?.charset ?? unmarked ?? (isUtf8(bytes) ? 'utf-8' : legacyCharset);
  try {
    return toUtf8(bytes, charset).toString();
  } catch {
    const lossy = bytes.toString();
    const where = charset === undefined ? `:${lineAt(lossy, lossy.indexOf('\uFFFD'))}` : '';
    throw new UsageError(`${path}${where}: it is not valid ${(charset ?? 'utf-8').toUpperCase()}. Save it as UTF-8.`);
  }
}

/** Reads a file in whatever encoding an editor saved it, as text with line feeds. `legacyCharset` is for formats that define one. */
export function readTextFile(
  path: string,
  { maxBytes = 4 * MIB, legacyCharset }: { maxBytes?: number; legacyCharset?: 'latin1' } = {},
): string {
  let bytes;
  try {
    if (statSync(path).size > maxBytes) throw new Error(`it is over the limit of ${maxBytes} bytes`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`${path}: ${errorCode(error) === 'ENOENT' ? 'there is no such file' : errorMessage(error)}.`);
  }
  return decode(path, bytes, legacyCharset).replace(/\r\n?/g, '\n');
}
