export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Never one that every object inherits. */
export const memberOf = (value: unknown, name: string | number): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, name) ? (value as JsonObject)[name] : undefined;

/** A copy of `value`, in which whatever `replace` answers for is replaced. It is asked from the outside in. */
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
