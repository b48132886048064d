// The file of `--config`. Its values stay text here, and are then read like those of the command line.
import { isAlias, isMap, isScalar, isSeq, visit, type Document, type ParsedNode } from 'yaml';
import { lineAt, readTextFile } from '../http/text-files.js';
import { UsageError } from '../support/errors.js';
import { MIB } from '../support/units.js';
import { parseYamlDocument } from '../support/yaml.js';
import { namesOf, type ConfigFile, type Given, type OptionSpec } from './options.js';
import { SETTINGS } from './settings.js';

const SPECS = new Map(
  Object.values<OptionSpec<unknown>>(SETTINGS).flatMap((spec) => namesOf(spec).map((name) => [name, spec] as const)),
);

const lettersOf = (name: string): string => name.toLowerCase().replace(/^trunkline_|[^a-z]/g, '');

function unknownKey(place: string, key: string): UsageError {
  // A line such as `admin-password:secret` is all key, so only what looks like a name is repeated.
  if (!/^[\w-]+$/.test(key)) return new UsageError(`${place}: each line must read "name: value".`);
  const meant = [...SPECS.keys()].find((name) => lettersOf(name) === lettersOf(key));
  const advice = meant ? `Did you mean ${meant}?` : 'trunkline serve --help lists the options.';
  return new UsageError(`${place}: there is no option ${key}. ${advice}`);
}

function valuesOf(document: Document, node: unknown, spec: OptionSpec<unknown>, source: string): string[] {
  const resolve = (given: unknown): unknown => (isAlias(given) ? given.resolve(document) : given);
  const value = resolve(node);
  if (isSeq(value) && !spec.repeatable) throw new UsageError(`${source} takes one value, not a list.`);
  return (isSeq(value) ? value.items.map(resolve) : [value]).map((item) => {
    if (!isScalar(item) || item.tag !== undefined)
      throw new UsageError(`${source} must be plain text. Put quotes around a value that starts with a symbol.`);
    const text = String(item.value).trim();
    if (text === '' || (item.type === 'PLAIN' && /^(~|null)$/i.test(text)))
      throw new UsageError(`${source} has no value. Give one, or leave the line out.`);
    return text;
  });
}

/** Text that was copied from a web page has these where YAML needs a space, and they look like any other. */
function refuseNoBreakSpaces(text: string, document: Document, path: string): void {
  // Inside a quoted text or a block, one is part of the value.
  const isInValue = new Uint8Array(text.length);
  visit(document, {
    Scalar(_key, { type, range }) {
      if (type !== 'PLAIN' && range) isInValue.fill(1, range[0], range[1]);
    },
  });
  for (const { index } of text.matchAll(/(?<=^|\n)[ -]*([\w-]+:)?\u00a0/g)) {
    if (!isInValue[index])
      throw new UsageError(`${path}:${lineAt(text, index)}: it has a no-break space. Use a plain one.`);
  }
}

export function readConfigFile(path: string): ConfigFile {
  const text = readTextFile(path, { maxBytes: MIB });
  // With the failsafe schema a password such as 0123 or 1e5 stays as it was written.
  const document = parseYamlDocument(text, path, { schema: 'failsafe' });
  refuseNoBreakSpaces(text, document, path);
  const [error] = document.errors;
  if (error) {
    // Some of the library's messages quote the line, which may hold a secret. Its codes do not.
    const reason = error.code.toLowerCase().replaceAll('_', ' ');
    throw new UsageError(`${path}:${lineAt(text, error.pos[0])}: it is not valid YAML (${reason}).`);
  }
  const { contents } = document;
  const entries = new Map<string, Given>();
  if (contents === null || (isScalar(contents) && contents.value === '')) return entries;
  if (!isMap<ParsedNode>(contents)) throw new UsageError(`${path}: each line must read "name: value".`);
  for (const { key, value } of contents.items) {
    const place = `${path}:${lineAt(text, key.range[0])}`;
    const name = isScalar(key) ? String(key.value) : '';
    const spec = SPECS.get(name);
    if (!spec) throw unknownKey(place, name);
    const source = `${name} in ${place}`;
    entries.set(name, { source, values: valuesOf(document, value, spec, source) });
  }
  return entries;
}
