import { itemsOf } from '../../outbound/header-lists.js';

/** Headers that are not passed on. `Expect` is among them because the proxy answers it itself. */
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'proxy-authenticate',
  'proxy-authorization',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'expect',
]);

/** Whether the header routes or frames a request, so that it cannot carry anything else. */
export const belongsToConnection = (name: string): boolean =>
  HOP_BY_HOP.has(name.toLowerCase()) || /^(host|content-length)$/i.test(name);

/** Leaves out the hop-by-hop headers, and those that `isDropped` picks by their name in lower case. */
export function endToEndHeaders(headers: readonly string[], isDropped?: (key: string) => boolean): string[] {
  const named = itemsOf(headers, 'connection');
  const kept: string[] = [];
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index] ?? '';
    const key = name.toLowerCase();
    if (!HOP_BY_HOP.has(key) && !named.includes(key) && !isDropped?.(key)) kept.push(name, headers[index + 1] ?? '');
  }
  return kept;
}
