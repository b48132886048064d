import { RE2JS } from 're2js';
import { errorMessage } from './errors.js';

export type Pattern = RE2JS;

/** Its message goes on from the name of the pattern: "uses look-ahead, which…". */
export class PatternError extends Error {}

const MAX_PATTERN_LENGTH = 1024;

/** What no engine can match in linear time. Only consulted once a pattern has failed to compile, to name the cause. */
const NOT_LINEAR: [feature: string, sign: RegExp][] = [
  ['look-ahead', /\(\?[=!]/],
  ['look-behind', /\(\?<[=!]/],
  ['a back-reference', /\\([1-9]|k<)/],
  ['an atomic group', /\(\?>/],
  ['a possessive quantifier', /[*+?}]\+/],
];

const POSIX_CLASS = /^\\([pP])\{(Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)\}$/;
const TOKEN = /\\Q[^]*?(?:\\E|$)|\\u[\da-fA-F]{4}|\\[pP]\{\w+\}|\\[^]?|\[\^?\]?|&&|\(\?[a-z]*U|[^]/g;

/** The pieces of a pattern, each with whether it lies inside square brackets. */
export function* tokensOf(pattern: string): Generator<[token: string, inClass: boolean]> {
  let inClass = false;
  for (const [token] of pattern.matchAll(TOKEN)) {
    yield [token, inClass];
    if (token.startsWith('[')) inClass = true;
    else if (token === ']') inClass = false;
  }
}

/** Where RE2 would read Java's syntax as something else, this translates it or refuses it. */
function translate(token: string, inClass: boolean): string {
  const refuse = (feature: string): PatternError => new PatternError(`uses ${feature}, which is not supported`);
  const asClass = (content: string): string => (inClass ? content : `[${content}]`);
  if (inClass && (token === '&&' || token.startsWith('['))) throw refuse('a union or an intersection of classes');
  if (/^\\[vVHRXG]$/.test(token) || (!inClass && token.startsWith('(?'))) throw refuse(token);
  const [, sign, posixName] = POSIX_CLASS.exec(token) ?? [];
  if (posixName) return asClass(`[:${sign === 'P' ? '^' : ''}${posixName.toLowerCase()}:]`);
  if (token === '\\h') return asClass('\\t\\p{Zs}');
  if (token === '\\Z') return '\\z';
  return /^\\u.{4}$/.test(token) ? `\\x{${token.slice(2)}}` : token;
}

/** Compiles a pattern in Java's syntax to one that runs in linear time. */
export function compilePattern(pattern: string): Pattern {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new PatternError(`is over the limit of ${MAX_PATTERN_LENGTH} characters`);
  const translated = Array.from(tokensOf(pattern), (token) => translate(...token)).join('');
  try {
    return RE2JS.compile(translated);
  } catch (error) {
    const [feature] = NOT_LINEAR.find(([, sign]) => sign.test(pattern)) ?? [];
    if (feature) throw new PatternError(`uses ${feature}, which is not supported because patterns run in linear time`);
    throw new PatternError(`is not a valid pattern (${errorMessage(error)})`);
  }
}
