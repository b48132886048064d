const DURATION_UNITS_MS = new Map([
  ['ms', 1],
  ['s', 1000],
  ['m', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
]);

const SIZE_UNITS = new Map([
  ['', 1],
  ['b', 1],
  ['kib', 2 ** 10],
  ['mib', 2 ** 20],
  ['gib', 2 ** 30],
  ['tib', 2 ** 40],
]);

export const KIB = 2 ** 10;
export const MIB = 2 ** 20;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Node fires a timer at once if it is set for longer than this. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

function parseQuantity(text: string, units: Map<string, number>): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const quantity = Math.round(Number(amount) * (units.get(unit) ?? NaN));
  return Number.isSafeInteger(quantity) ? quantity : undefined;
}

export const parseDurationMs = (text: string): number | undefined => parseQuantity(text, DURATION_UNITS_MS);

/** Refuses `1M`, by which people mean a month as often as a minute. */
export const parseAgeMs = (text: string): number | undefined =>
  /M\s*$/.test(text) ? undefined : parseDurationMs(text);

export const parseSizeBytes = (text: string): number | undefined => parseQuantity(text, SIZE_UNITS);

/** Reads epoch milliseconds or an RFC 3339 time. Dates that do not exist are refused. */
export function parseTimeMs(text: string): number | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/.test(text)) return undefined;
  // `Date.parse` rolls the 30th of February over into March.
  const clock = new Date(`${text.slice(0, 19)}Z`);
  const exists = !Number.isNaN(Date.parse(text)) && clock.toISOString().startsWith(text.slice(0, 19));
  return exists ? Date.parse(text) : undefined;
}
