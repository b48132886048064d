// HTTP Message Signatures (RFC 9421), with a shared secret.
import { createHmac } from 'node:crypto';
import type { Target } from './target.js';

const LABEL = 'trunkline';

export interface SigningKey {
  id: string;
  /** The key is the secret's UTF-8 bytes. */
  secret: string;
}

export interface SignedRequest {
  method: string;
  target: Target;
  /** Names and values in turn. */
  headers: readonly string[];
  /** The names of the headers to sign, in lower case. Those that the request lacks are left out. */
  covered: readonly string[];
}

/** A signature's base must be ASCII, so a value with other bytes is signed as a byte sequence (section 2.1.3). */
const fieldComponent = (name: string, value: string): [string, string] =>
  /^[\t\x20-\x7e]*$/.test(value)
    ? [`"${name}"`, value.trim()]
    : [`"${name}";bs`, `:${Buffer.from(value, 'latin1').toString('base64')}:`];

/** `Signature-Input` and `Signature`, as names and values in turn. */
export function signatureHeaders({ method, target, headers, covered }: SignedRequest, key: SigningKey, now: number) {
  const queryStart = target.path.includes('?') ? target.path.indexOf('?') : target.path.length;
  const components = [
    ['"@method"', method],
    ['"@authority"', target.origin.authority],
    ['"@path"', target.path.slice(0, queryStart)],
    ['"@query"', target.path.slice(queryStart) || '?'],
  ];
  for (const name of covered) {
    const index = headers.findIndex((text, place) => place % 2 === 0 && text.toLowerCase() === name);
    if (index >= 0) components.push(fieldComponent(name, headers[index + 1] ?? ''));
  }
  const names = components.map(([name]) => name).join(' ');
  const parameters = `(${names});created=${Math.floor(now / 1000)};keyid="${key.id}";alg="hmac-sha256"`;
  const base = [...components, ['"@signature-params"', parameters]].map((line) => line.join(': ')).join('\n');
  const signature = createHmac('sha256', key.secret).update(base).digest('base64');
  return ['Signature-Input', `${LABEL}=${parameters}`, 'Signature', `${LABEL}=:${signature}:`];
}
