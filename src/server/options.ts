import { UsageError } from '../support/errors.js';
import { parseOption, type OptionType } from './option-types.js';
import { readSecret } from './secret-files.js';

/** One setting: a command-line option, and the environment variable and configuration key of the same name. */
export interface OptionSpec<Value> {
  name: string;
  /** Empty for a switch. */
  placeholder: string;
  description: string;
  fallback: string | undefined;
  repeatable: boolean;
  isSecret: boolean;
  read(source: string, given: string[]): Value;
}

export type ValuesOf<Specs> = { [Key in keyof Specs]: Specs[Key] extends OptionSpec<infer Value> ? Value : never };

export const variableOf = (name: string): string => `TRUNKLINE_${name.toUpperCase().replaceAll('-', '_')}`;

/** A secret has a second name, whose value is the path of a file that holds it. */
export const namesOf = ({ name, isSecret }: OptionSpec<unknown>): string[] =>
  isSecret ? [name, `${name}-file`] : [name];

export const variablesOf = (spec: OptionSpec<unknown>): string[] => namesOf(spec).map(variableOf);

const traitsOf = ({ placeholder, isSecret = false }: OptionType<unknown>) => ({ placeholder, isSecret });

export function optional<Value>(
  name: string,
  type: OptionType<Value>,
  description: string,
): OptionSpec<Value | undefined> {
  const read = (source: string, given: string[]) => given.map((value) => parseOption(type, source, value)).at(-1);
  return { name, ...traitsOf(type), description, fallback: undefined, repeatable: false, read };
}

export function option<Value>(
  name: string,
  type: OptionType<Value>,
  fallback: string,
  description: string,
): OptionSpec<Value> {
  const read = (source: string, given: string[]) => parseOption(type, source, given.at(-1) ?? fallback);
  return { name, ...traitsOf(type), description, fallback, repeatable: false, read };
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
  return { name, ...traitsOf(type), description, fallback, repeatable: true, read };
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

/** What was given for an option, and where, as a message names the place. */
export interface Given {
  source: string;
  values: string[];
}

/** The entries of a configuration file, by key. */
export type ConfigFile = ReadonlyMap<string, Given>;

function givenInVariable(variable: string, env: NodeJS.ProcessEnv): Given | undefined {
  const value = env[variable]?.trim();
  return value && !isServiceLink(value) ? { source: variable, values: [value] } : undefined;
}

function valueOrFile(spec: OptionSpec<unknown>, lookUp: (name: string) => Given | undefined): Given | undefined {
  const [value, file] = namesOf(spec).map(lookUp);
  if (value && file) throw new UsageError(`${value.source} and ${file.source} are both set. Leave one out.`);
  // An option such as --secret-key takes the path itself.
  if (!file || spec.placeholder === 'FILE') return value ?? file;
  const secrets = file.values.map((path) => readSecret(file.source, path));
  return {
    source: `The content of ${file.source}`,
    values: spec.repeatable ? secrets.flatMap((lines) => lines.split(/\n+/)) : secrets,
  };
}

/** The command line wins over the environment, and that over the file. An empty variable counts as unset. */
export function findGiven(
  spec: OptionSpec<unknown>,
  flags: ReadonlyMap<string, string[]>,
  env: NodeJS.ProcessEnv,
  file?: ConfigFile,
): Given | undefined {
  const values = flags.get(spec.name);
  if (values) return { source: `--${spec.name}`, values };
  const inEnvironment = valueOrFile(spec, (name) => givenInVariable(variableOf(name), env));
  if (inEnvironment) return { ...inEnvironment, source: `${inEnvironment.source} (--${spec.name})` };
  return valueOrFile(spec, (name) => file?.get(name));
}

/** `found` is filled with what was given for each option, by its name. */
export function readOptions<Specs extends Record<string, OptionSpec<unknown>>>(
  specs: Specs,
  flags: ReadonlyMap<string, string[]>,
  env: NodeJS.ProcessEnv,
  file?: ConfigFile,
  found?: Map<string, Given>,
): ValuesOf<Specs> {
  const entries = Object.entries(specs).map(([key, spec]) => {
    const given = findGiven(spec, flags, env, file) ?? { source: `--${spec.name}`, values: [] };
    found?.set(spec.name, given);
    return [key, spec.read(given.source, given.values)];
  });
  return Object.fromEntries(entries) as ValuesOf<Specs>;
}
