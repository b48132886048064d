import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  visit,
  type Alias,
  type Document,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { compactJson, JsonSyntaxError } from '../../http/json-scanner.js';
import { toStrictJson } from '../../http/lenient-json.js';
import { lineAt, readTextFile } from '../../http/text-files.js';
import { distinct } from '../../support/collections.js';
import { UsageError } from '../../support/errors.js';
import { MIB } from '../../support/units.js';
import { parseYamlDocument } from '../../support/yaml.js';
import { withContinuationsIndented } from './indentation.js';
import { plainScalar, taggedScalar, type ScalarValue } from './scalars.js';
import { Value, type Findings } from './value.js';

const MAX_FILE_BYTES = MIB;
const MAX_DEPTH = 100;

/** Limits the values and characters of a document. An anchor counts at each use, so aliases cannot exhaust memory. */
const MAX_EXPANDED_SIZE = 4 * MIB;
const SIZE_OF_A_VALUE = 16;

/** Resolves all aliases in one pass. The library would search the whole document again for each. */
function targetsOfAliases(document: Document): Map<Alias, unknown> {
  const anchors = new Map<string, unknown>();
  const targets = new Map<Alias, unknown>();
  visit(document, {
    Node(_key, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

type Syntax = 'yaml' | 'json';

interface Parsed {
  document: Document;
  lines: LineCounter;
}

function scalarOf({ source = '', type, tag, value: fromLibrary }: Scalar, syntax: Syntax, at: Value): ScalarValue {
  if (syntax === 'json') return fromLibrary as ScalarValue;
  if (tag === undefined) return type === 'PLAIN' ? plainScalar(source) : source;
  const value = taggedScalar(tag, source);
  if (value === undefined)
    at.warn(`its tag ${tag.replace('tag:yaml.org,2002:', '!!')} cannot be applied, so it is read as text`);
  return value === undefined ? source : value;
}

function toValue({ document, lines }: Parsed, syntax: Syntax, file: string, findings: Findings): Value {
  const targets = targetsOfAliases(document);
  const lineOf = (node: unknown): number => lines.linePos((node as Scalar | null)?.range?.[0] ?? 0).line;
  let size = 0;

  function membersOf(map: YAMLMap, path: string, depth: number): Map<string, Value> {
    const members = new Map<string, Value>();
    const linesOfOwnKeys = new Map<string, number>();
    for (const { key: given, value } of map.items) {
      const key = isAlias(given) ? targets.get(given) : given;
      const line = lineOf(given);
      if (!isScalar(key)) {
        findings.problem({ file, line, path }, 'a key must be text. Is this a {{ }} that was never filled in?');
      } else if (key.source === '<<' && key.type === 'PLAIN') {
        const merged = convert(value, path, line, depth);
        // Of a list of mappings, the first wins.
        for (const source of Array.isArray(merged.content) ? merged.content.toReversed() : [merged]) {
          for (const [name, member] of source.members()) if (!linesOfOwnKeys.has(name)) members.set(name, member);
        }
      } else {
        const name = key.source ?? '';
        const member = convert(value, path ? `${path}.${name}` : name, line, depth);
        const earlier = linesOfOwnKeys.get(name);
        if (earlier !== undefined) member.warn(`the key ${name} is also on line ${earlier}. The last value is used`);
        linesOfOwnKeys.set(name, line);
        member.place.jsonKey = String(scalarOf(key, syntax, member));
        members.set(name, member);
      }
    }
    return members;
  }

  function convert(given: unknown, path: string, line: number, depth: number): Value {
    const node = isAlias(given) ? targets.get(given) : given;
    size += SIZE_OF_A_VALUE + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    if (size > MAX_EXPANDED_SIZE)
      throw new UsageError(`${file}:${line}: it is too large once its anchors are expanded.`);
    if (depth > MAX_DEPTH)
      throw new UsageError(
        `${file}:${line}: it is nested more than ${MAX_DEPTH} levels deep, or an anchor holds itself.`,
      );
    const value = new Value(findings, { file, line, path }, null);
    if (isAlias(given) && node === undefined) value.refuse(`there is no anchor ${given.source}`);
    if (isMap(node)) return value.with(membersOf(node, path, depth + 1));
    if (isSeq(node))
      return value.with(node.items.map((item, index) => convert(item, `${path}[${index}]`, lineOf(item), depth + 1)));
    return isScalar(node) ? value.with(scalarOf(node, syntax, value), node.source) : value;
  }

  return convert(document.contents, '', 1, 0);
}

function parse(text: string, syntax: Syntax, file: string): Parsed {
  const lines = new LineCounter();
  // With the failsafe schema every scalar is text, which `scalarOf` then reads.
  const schema = syntax === 'json' ? 'core' : 'failsafe';
  return {
    lines,
    document: parseYamlDocument(text, file, { lineCounter: lines, uniqueKeys: false, schema }),
  };
}

/** The library often reports a tab as some other mistake, on that line or the one before or after it. */
function syntaxError(text: string, { document, lines }: Parsed, file: string): UsageError {
  const sourceLines = text.split('\n');
  const problems = document.errors.slice(0, 20).map(({ pos, message }) => {
    const { line } = lines.linePos(pos[0]);
    const tabbed = [line, line + 1, line - 1].find((near) => /^[ -]*\t[ \t]*[^\s#]/.test(sourceLines[near - 1] ?? ''));
    return tabbed
      ? `${file}:${tabbed}: it is indented with a tab. YAML only allows spaces.`
      : `${file}:${line}: ${message}.`;
  });
  const tabs = problems.filter((problem) => problem.endsWith('only allows spaces.'));
  return new UsageError(distinct(tabs[0] === problems[0] ? tabs : problems).join('\n'));
}

function read(text: string, syntax: Syntax, file: string, findings: Findings): Value {
  const parsed = parse(text, syntax, file);
  if (parsed.document.errors.length === 0) return toValue(parsed, syntax, file, findings);
  const indented = withContinuationsIndented(text);
  const again = indented === text ? parsed : parse(indented, syntax, file);
  if (again.document.errors.length > 0) throw syntaxError(text, parsed, file);
  return toValue(again, syntax, file, findings);
}

/** Reads YAML as Cloudify's PyYAML does. */
export function parseYaml(text: string, file: string, findings: Findings): Value {
  // Text that was copied from a web page has these, and they look like any space.
  const misplaced = /^[ -]*(\w[\w.-]*:)?\u00a0/m.exec(text);
  if (misplaced)
    findings.warning(
      { file, line: lineAt(text, misplaced.index), path: '' },
      'it has a no-break space, which YAML takes for text.',
    );
  return read(text, 'yaml', file, findings);
}

function readingJsonFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof JsonSyntaxError ? new UsageError(`${file}: it is not valid JSON: ${error.message}.`) : error;
  }
}

export function parseJsonText(text: string, file: string, findings: Findings): Value {
  readingJsonFile(file, () => compactJson(Buffer.from(text)));
  // JSON is YAML, whose parser keeps the lines. In valid JSON a tab can only be layout.
  return read(text.replaceAll('\t', ' '), 'json', file, findings);
}

/** For a file that is meant for Data Router, which reads JSON as Java's org.json does. */
export function parseLenientJsonText(text: string, file: string, findings: Findings): Value {
  const { json, rest } = readingJsonFile(file, () => toStrictJson(text));
  if (rest !== '')
    findings.warning(
      { file, line: json.split('\n').length, path: '' },
      'the JSON ends here, so what follows is ignored.',
    );
  return parseJsonText(json, file, findings);
}

export const readDocumentText = (path: string): string => readTextFile(path, { maxBytes: MAX_FILE_BYTES });

export const readJson = (path: string, findings: Findings): Value =>
  parseJsonText(readDocumentText(path), path, findings);

const readYaml = (path: string, findings: Findings): Value =>
  path.endsWith('.json') ? readJson(path, findings) : parseYaml(readDocumentText(path), path, findings);

/** The members of several files. A later file wins. */
export const readMappings = (paths: readonly string[] | undefined, findings: Findings): Map<string, Value> =>
  new Map(paths?.flatMap((path) => [...(findings.attempt(() => readYaml(path, findings))?.members() ?? [])]));

/** `NAME=VALUE` from the command line. The value is kept as text, and converted where another type is needed. */
export function readAssignments(
  option: string,
  assignments: readonly string[] | undefined,
  findings: Findings,
): Map<string, Value> {
  const values = assignments?.flatMap((assignment): [string, Value][] => {
    const [, name, text = ''] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined) findings.problem({ file: option, path: '' }, 'write it as NAME=VALUE.');
    return name === undefined ? [] : [[name, new Value(findings, { file: option, path: name }, text)]];
  });
  return new Map(values);
}

/** Reads a value from the command line as a number, a boolean, a list or a mapping. */
export function asTyped(given: Value): Value {
  const text = given.text() ?? '';
  // PyYAML takes a number such as 1e5 for text, which nobody means on a command line.
  const syntax = /^-?[1-9]\d*(\.\d+)?e[+-]?\d+$/i.test(text) ? 'json' : 'yaml';
  const parsed = read(text, syntax, `${given.place.file} ${given.place.path}`, given.findings);
  return given.with(parsed.content, parsed.written);
}
