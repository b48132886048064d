// The two ways in which existing pods hide passwords in their files. Both can be reversed by anyone who can read
// those files.
import { createDecipheriv } from 'node:crypto';

const URL_SAFE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const MIN_KEY_BYTES = 136;
const PADDED_LENGTH = 9;

/** Java reads bytes as signed. */
const magnitude = (byte = 0): number => (byte < 128 ? byte : 256 - byte);

function privateAlphabet(key: Buffer): string {
  const seed = magnitude(key[key.length - 13]);
  const step = seed % 2 === key.length % 2 ? seed + 1 : seed;
  const slots = Array<string>(URL_SAFE.length).fill('');
  const unplaced = [...URL_SAFE];
  // Any empty slot is reached from any start within two turns, one up and one down, so this ends.
  for (let turn = 23; unplaced.length > 0; turn++) {
    const start = magnitude(key[(turn * step) % key.length]) % slots.length;
    const slot = turn % 2 === 1 ? slots.indexOf('', start) : slots.lastIndexOf('', start);
    if (slot >= 0) slots[slot] = unplaced.pop() ?? '';
  }
  return slots.join('');
}

function unwrap(plain: Buffer): Buffer {
  const noise = (magnitude(plain[0]) + magnitude(plain[1]) + magnitude(plain[2])) % 7;
  const [length = Infinity, ...rest] = plain.subarray(3 + noise + 4);
  if (length > PADDED_LENGTH) throw new Error('bad length');
  return Buffer.from(length === PADDED_LENGTH ? rest : rest.filter((_byte, index) => index % 2 === 1).slice(0, length));
}

/** Decrypts the text after `enc:`, using the contents of CADI's key file. */
export function decryptCadi(ciphertext: string, keyFileText: string): string {
  const key = Buffer.from(keyFileText.replace(/[\s=]/g, ''), 'base64url');
  if (key.length < MIN_KEY_BYTES) throw new Error('the key file is too short');
  const alphabet = privateAlphabet(key);
  const keyStart = (magnitude(key[47]) + 137) % (key.length - 16);
  try {
    const bytes = Buffer.from(
      [...ciphertext].map((character) => URL_SAFE.charAt(alphabet.indexOf(character))).join(''),
      'base64url',
    );
    const decipher = createDecipheriv('aes-128-ecb', key.subarray(keyStart, keyStart + 16), null);
    return new TextDecoder('utf-8', { fatal: true }).decode(
      unwrap(Buffer.concat([decipher.update(bytes), decipher.final()])),
    );
  } catch {
    throw new Error('it was not encrypted with this key file');
  }
}

/**
 * Jetty's `OBF:` form: four base-36 digits for each byte, after a `U` if it is not ASCII. Other text is left as it
 * is.
 */
export function deobfuscate(text: string): string {
  if (!text.startsWith('OBF:')) return text;
  const bytes = Array.from(text.slice('OBF:'.length).matchAll(/(U?)(.{4})/g), ([, isWide, digits = '']) => {
    const value = Number.parseInt(digits, 36);
    return isWide ? value >> 8 : ((value >> 8) + (value & 0xff) - 254) / 2;
  });
  return Buffer.from(bytes).toString();
}
