import { LRUCache } from 'lru-cache';
import { RE2JS } from 're2js';

const patterns = new LRUCache<string, RE2JS | false>({ max: 1000 });

/** A broken pattern matches nothing. */
function matchesPattern(pattern: string, text: string): boolean {
  let compiled = patterns.get(pattern);
  if (compiled === undefined) {
    try {
      compiled = RE2JS.compile(pattern);
    } catch {
      compiled = false;
    }
    patterns.set(pattern, compiled);
  }
  return compiled && compiled.testExact(text);
}

export const isKey = (instance: string): boolean => instance.startsWith(':') || instance.startsWith('/');

const coversAsPrefix = (granted: string, wanted: string): boolean =>
  granted.endsWith('*') && !granted.includes(',') && wanted.startsWith(granted.slice(0, -1));

function segmentAccepts(granted: string, wanted: string): boolean {
  if (granted === '*') return true;
  return granted.split(',').some((item) => {
    if (wanted === '') return item === '';
    if (item.startsWith('!')) return matchesPattern(item.slice(1), wanted);
    return granted.endsWith('*') ? coversAsPrefix(granted, wanted) : item === wanted;
  });
}

function keyMatches(granted: string, wanted: string): boolean {
  const separator = wanted.charAt(0);
  if (!granted.startsWith(separator)) return false;
  const segments = granted.split(separator);
  const wantedSegments = wanted.split(separator);
  if (wantedSegments.length < segments.length) return false;
  if (wantedSegments.length > segments.length && segments.at(-1) !== '*') return false;
  return segments.every((segment, index) => segmentAccepts(segment, wantedSegments[index] ?? ''));
}

/** A wanted instance that starts with `!` is a pattern, and `!.*` matches any grant. Never take it from a request. */
export function instanceMatches(granted: string, wanted: string): boolean {
  if (granted === '' || wanted === '') return false;
  if (granted === '*') return true;
  if (wanted.startsWith('!')) return matchesPattern(wanted.slice(1), granted.split(',')[0] ?? '');
  if (isKey(wanted)) return keyMatches(granted, wanted);
  return !isKey(granted) && (granted.split(',').includes(wanted) || coversAsPrefix(granted, wanted));
}

export function actionMatches(granted: string, wanted: string): boolean {
  if (granted === '*') return true;
  if (wanted === '') return false;
  return granted
    .split(',')
    .some((item) => (wanted.startsWith('!') ? matchesPattern(wanted.slice(1), item) : item === wanted));
}
