// Delivery options in words, and as people type them, for the command line and the console.
import { parseAgeMs, parseSizeBytes } from './units.js';
import { countText, exactDurationText, sizeText, whenText } from './wording.js';

interface Keeping {
  keep?: { maxAgeMs?: number; maxBytes?: number };
  kept?: { files: number; bytes: number; since?: string };
}

/** `for 7d, up to 1.0 GiB`. */
export function keepText({ keep }: Keeping): string {
  const limits = [
    keep?.maxAgeMs && `for ${exactDurationText(keep.maxAgeMs)}`,
    keep?.maxBytes && `up to ${sizeText(keep.maxBytes)}`,
  ];
  return limits.filter(Boolean).join(', ') || 'nothing once it is delivered';
}

export const keptText = ({ kept }: Keeping): string | undefined =>
  kept &&
  `${countText(kept.files, 'file')}, ${sizeText(kept.bytes)}${kept.since ? `, the oldest from ${whenText(kept.since)}` : ''}`;

const isOff = (text: string): boolean => /^(off|none|no|0)$/i.test(text.trim());

/** Zero stands for no limit. Undefined if it cannot be read. */
export const parseKeepAge = (text: string): number | undefined => (isOff(text) ? 0 : parseAgeMs(text));

/** A unit is needed, since a bare `10` would keep ten bytes and remove everything else. */
export function parseKeepSize(text: string): number | undefined {
  if (isOff(text)) return 0;
  return /b\s*$/i.test(text) ? parseSizeBytes(text) : undefined;
}

const SECONDS_IN: Record<string, number> = { s: 1, m: 60, h: 3600 };

/** Reads `50`, `50/s`, `10/m` or `2/h` as files a second. Zero stands for no limit. */
export function parseRate(text: string): number | undefined {
  if (isOff(text)) return 0;
  const [, count, unit = 's'] =
    /^(\d+(?:\.\d+)?)(?: ?\/ ?(s|m|h)(?:ec|in|our)?)?$/.exec(text.trim().toLowerCase()) ?? [];
  // `0/s` reads as "send nothing", and must not remove the limit.
  return !Number(count) ? undefined : Number(count) / (SECONDS_IN[unit] ?? 1);
}

/** In a form that `parseRate` reads. */
export function rateText(perSecond: number | undefined): string | undefined {
  if (perSecond === undefined) return undefined;
  const [unit, seconds] = Object.entries(SECONDS_IN).find(([, length]) => perSecond * length >= 1) ?? ['h', 3600];
  return `${Number((perSecond * seconds).toPrecision(10))}/${unit}`;
}

interface Authenticating {
  authentication: 'none' | 'basic' | 'bearer' | 'oauth';
  user?: string;
  oauth?: { tokenUrl: string; clientId: string };
}

export function loginText({ authentication, user = '', oauth }: Authenticating): string {
  if (oauth) return `OAuth client ${oauth.clientId} at ${oauth.tokenUrl}`;
  return authentication === 'bearer' ? 'a bearer token' : user;
}

export const certificateText = (certificate: { subject: string; expiresAt: string } | undefined): string | undefined =>
  certificate && `${certificate.subject}, until ${certificate.expiresAt.slice(0, 10)}`;

export interface Attempted {
  status?: number | undefined;
  error?: string | undefined;
  answer?: string | undefined;
  durationMs?: number | undefined;
}

const IS_HTML_PAGE = /^\s*<(!doctype html|html|head|body)\b/i;

// Only the start of an answer is stored, so an element or a tag may have no end.
const HTML_MARKUP = /<(style|script)\b[^]*?(<\/\1>|$)|<[^>]*>?/gi;

/** The start of an error page is all markup, which would fill a table's cell. */
const withoutMarkup = (answer: string): string =>
  IS_HTML_PAGE.test(answer) ? answer.replace(HTML_MARKUP, ' ') : answer;

/** `HTTP 403 in 12 ms: token expired`, on one line. With `most`, it has that many characters of the answer's words. */
export function attemptText({ status, error, answer = '', durationMs }: Attempted, most = Infinity): string {
  if (status === undefined) return '';
  const took =
    durationMs === undefined ? '' : error === undefined ? ` in ${durationMs} ms` : ` (after ${durationMs} ms)`;
  const shown = most === Infinity ? answer : withoutMarkup(answer);
  const characters = [...shown.replace(/\s+/g, ' ').trim()];
  const said = characters.length > most ? `${characters.slice(0, most).join('')}…` : characters.join('');
  return `${error ?? `HTTP ${status}`}${took}${said && `: ${said}`}`;
}

interface HeldFile {
  lastStatus?: number;
  lastError?: string;
  lastAnswer?: string;
  lastDurationMs?: number;
}

export const lastAttemptOf = (file: HeldFile): Attempted => ({
  status: file.lastStatus,
  error: file.lastError,
  answer: file.lastAnswer,
  durationMs: file.lastDurationMs,
});

/** What fits into a table's cell. */
export const ANSWER_IN_TABLES = 80;
