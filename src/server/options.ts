import { parseOption, type OptionType } from './option-types.js';

/** One setting: a command-line option, and the environment variable of the same name. */
export interface OptionSpec<Value> {
  name: string;
  /** Empty for a switch. */
  placeholder: string;
  description: string;
  fallback: string | undefined;
  repeatable: boolean;
  read(source: string, given: string[]): Value;
}

export type ValuesOf<Specs> = { [Key in keyof Specs]: Specs[Key] extends OptionSpec<infer Value> ? Value : never };

export const variableOf = (name: string): string => `TRUNKLINE_${name.toUpperCase().replaceAll('-', '_')}`;

export function optional<Value>(
  name: string,
  type: OptionType<Value>,
  description: string,
): OptionSpec<Value | undefined> {
  const read = (source: string, given: string[]) => given.map((value) => parseOption(type, source, value)).at(-1);
  return { name, placeholder: type.placeholder, description, fallback: undefined, repeatable: false, read };
}

export function option<Value>(
  name: string,
  type: OptionType<Value>,
  fallback: string,
  description: string,
): OptionSpec<Value> {
  const read = (source: string, given: string[]) => parseOption(type, source, given.at(-1) ?? fallback);
  return { name, placeholder: type.placeholder, description, fallback, repeatable: false, read };
}

/** Each use may also hold several values with commas between, which is how a variable repeats. */
export function repeatable<Value>(
  name: string,
  type: OptionType<Value>,
  fallback: string | undefined,
  description: string,
): OptionSpec<Value[]> {
  const read = (source: string, given: string[]) =>
    (given.length > 0 || fallback === undefined ? given : [fallback])
      .flatMap((list) => list.split(','))
      .map((value) => parseOption(type, source, value.trim()));
  return { name, placeholder: type.placeholder, description, fallback, repeatable: true, read };
}

const SWITCH: OptionType<boolean> = {
  placeholder: '',
  expected: 'true or false',
  parse: (value) => (/^(true|yes|on|1)$/i.test(value) ? true : /^(false|no|off|0)$/i.test(value) ? false : undefined),
};

export const toggle = (name: string, description: string): OptionSpec<boolean> =>
  option(name, SWITCH, 'off', description);

// Kubernetes sets TRUNKLINE_PORT=tcp://… in every pod that can see a service named trunkline.
const isServiceLink = (value: string): boolean => value.startsWith('tcp://');

/** The command line wins over the environment. An empty variable counts as unset. */
export function readOptions<Specs extends Record<string, OptionSpec<unknown>>>(
  specs: Specs,
  flags: ReadonlyMap<string, string[]>,
  env: NodeJS.ProcessEnv,
): ValuesOf<Specs> {
  const entries = Object.entries(specs).map(([key, spec]) => {
    const given = flags.get(spec.name);
    const variable = variableOf(spec.name);
    const value = env[variable]?.trim();
    if (given || !value || isServiceLink(value)) return [key, spec.read(`--${spec.name}`, given ?? [])];
    return [key, spec.read(`${variable} (--${spec.name})`, [value])];
  });
  return Object.fromEntries(entries) as ValuesOf<Specs>;
}
