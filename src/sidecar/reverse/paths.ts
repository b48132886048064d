import { invalidInput } from '../../http/errors.js';
import { percentDecode } from '../../http/query.js';

/**
 * Parts of a path that some servers resolve, strip or decode again. They would then serve a path that was not
 * checked.
 */
const AMBIGUOUS: [what: string, inRaw: RegExp | undefined, inDecoded?: RegExp][] = [
  ['does not start with a slash', /^[^/]/],
  ['has an encoded slash', /%2f/i],
  ['has an empty segment', /\/\//],
  ['has a semicolon or a number sign', /[;#]/],
  ['has a dot segment', undefined, /\/\.\.?[ ;]*(\/|;|$)/],
  ['has a backslash or a control character', undefined, /[\\\p{Cc}\u2028\u2029]/u],
  ['has a dot or a slash that is encoded twice', undefined, /%(2e|2f|5c)/i],
];

/** The decoded path of a request target, for the rules. */
export function checkedPath(target: string): string {
  const raw = target.split('?', 1)[0] ?? '';
  const decoded = percentDecode(raw, 'The path');
  const [problem] = AMBIGUOUS.find(([, inRaw, inDecoded]) => inRaw?.test(raw) ?? inDecoded?.test(decoded)) ?? [];
  if (problem) throw invalidInput(`The path ${problem}.`);
  return decoded;
}
