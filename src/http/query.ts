import { invalidInput } from './errors.js';

/** The still-encoded values of each parameter, by its name in lower case. A name without `=` is absent. */
export function splitQuery(rawQuery: string): Map<string, string[]> {
  const parameters = new Map<string, string[]>();
  for (const pair of rawQuery.split('&')) {
    const equals = pair.indexOf('=');
    if (equals < 0) continue;
    const name = pair.slice(0, equals).toLowerCase();
    const values = parameters.get(name) ?? [];
    values.push(pair.slice(equals + 1));
    parameters.set(name, values);
  }
  return parameters;
}

/** Node hands over the bytes of a URL as Latin-1 characters. This escapes those that `unsafe` matches. */
export const escapeBytes = (raw: string, unsafe = /[\x80-\xff]/g): string =>
  raw.replace(unsafe, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

export function percentDecode(raw: string, subject: string): string {
  if (!/[%\x80-\xff]/.test(raw)) return raw;
  try {
    return decodeURIComponent(escapeBytes(raw));
  } catch {
    throw invalidInput(`${subject} is not percent-encoded UTF-8. Write a percent sign as %25.`);
  }
}

export const formDecode = (raw: string, subject: string): string => percentDecode(raw.replaceAll('+', ' '), subject);
