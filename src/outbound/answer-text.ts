import { StringDecoder } from 'node:string_decoder';
import { KIB } from '../support/units.js';

const KEPT_BYTES = KIB;

/** A shorter secret would be found in ordinary words. */
const MIN_SECRET_LENGTH = 4;

/** The start of an answer as text that can be stored, without any of our secrets that the endpoint has repeated. */
export function answerText(body: Buffer | undefined, secrets: readonly string[]): string | undefined {
  let text = body?.toString() ?? '';
  for (const secret of secrets) if (secret.length >= MIN_SECRET_LENGTH) text = text.replaceAll(secret, '[secret]');
  // The decoder leaves out a character that the cut has split. PostgreSQL cannot store a NUL.
  const bytes = Buffer.from(text.slice(0, KEPT_BYTES).replaceAll('\0', '\ufffd'));
  return new StringDecoder().write(bytes.subarray(0, KEPT_BYTES)) || undefined;
}
