export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads only an own member, never an inherited one such as `constructor`. */
export const memberOf = (value: unknown, name: string | number): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, name) ? (value as JsonObject)[name] : undefined;

/**
 * Copies `value`, calling `replace` on each part, outermost first. Where it returns a promise, the result replaces
 * that part.
 */
export async function rewrite(
  value: unknown,
  replace: (part: unknown) => Promise<unknown> | undefined,
): Promise<unknown> {
  const replaced = replace(value);
  if (replaced) return replaced;
  if (typeof value !== 'object' || value === null) return value;
  const entries: [string, unknown][] = [];
  for (const [name, part] of Object.entries(value)) entries.push([name, await rewrite(part, replace)]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}
