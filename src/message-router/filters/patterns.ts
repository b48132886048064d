import { RE2JS } from 're2js';
import { errorMessage } from '../../support/errors.js';
import { MemberError } from './paths.js';

const MAX_PATTERN_LENGTH = 1024;

/** What no engine can match in linear time. Only consulted once a pattern has failed to compile, to name the cause. */
const UNSUPPORTED: [feature: string, sign: RegExp][] = [
  ['look-ahead', /\(\?[=!]/],
  ['look-behind', /\(\?<[=!]/],
  ['a back-reference', /\\([1-9]|k<)/],
  ['an atomic group', /\(\?>/],
  ['a possessive quantifier', /[*+?}]\+/],
];

export function compilePattern(pattern: string): RE2JS {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new MemberError(`is over the limit of ${MAX_PATTERN_LENGTH} characters`);
  try {
    return RE2JS.compile(RE2JS.translateRegExp(pattern));
  } catch (error) {
    const [feature] = UNSUPPORTED.find(([, sign]) => sign.test(pattern)) ?? [];
    if (feature) throw new MemberError(`uses ${feature}, which is not supported because patterns run in linear time`);
    throw new MemberError(`is not a valid pattern (${errorMessage(error)})`);
  }
}
