import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Alias,
  type Document,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { compactJson, JsonSyntaxError } from '../../http/json-scanner.js';
import { readTextFile } from '../../http/text-files.js';
import { UsageError } from '../../support/errors.js';
import { MIB } from '../../support/units.js';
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

function toValue(document: Document, lines: LineCounter, file: string, findings: Findings): Value {
  const targets = targetsOfAliases(document);
  const lineOf = (node: unknown): number => lines.linePos((node as Scalar | null)?.range?.[0] ?? 0).line;
  let size = 0;

  function membersOf(map: YAMLMap, path: string, depth: number): Map<string, Value> {
    const members = new Map<string, Value>();
    for (const { key, value } of map.items) {
      const line = lineOf(key);
      if (!isScalar(key)) {
        findings.problem({ file, line, path }, 'a key must be text. Is this a {{ }} that was never filled in?');
      } else if (key.source === '<<' && key.type === 'PLAIN') {
        const merged = convert(value, path, line, depth);
        for (const source of Array.isArray(merged.content) ? merged.content : [merged]) {
          for (const [name, member] of source.members()) if (!members.has(name)) members.set(name, member);
        }
      } else {
        const name = key.source ?? '';
        members.set(name, convert(value, path ? `${path}.${name}` : name, line, depth));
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
    if (!isScalar(node) || node.value === null) return value;
    return value.with(
      typeof node.value === 'number' || typeof node.value === 'boolean' ? node.value : (node.source ?? ''),
      node.source,
    );
  }

  return convert(document.contents, '', 1, 0);
}

export function parseYaml(text: string, file: string, findings: Findings, uniqueKeys = true): Value {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys, prettyErrors: false, schema: 'core' });
  const errors = document.errors
    .slice(0, 20)
    .map(({ pos, message }) => `${file}:${lineCounter.linePos(pos[0]).line}: ${message}.`);
  if (errors.length > 0) throw new UsageError(errors.join('\n'));
  return toValue(document, lineCounter, file, findings);
}

export function parseJsonText(text: string, file: string, findings: Findings): Value {
  try {
    compactJson(Buffer.from(text));
  } catch (error) {
    throw error instanceof JsonSyntaxError ? new UsageError(`${file}: it is not valid JSON: ${error.message}.`) : error;
  }
  // JSON is YAML, whose parser keeps the lines. In valid JSON a tab can only be layout.
  return parseYaml(text.replaceAll('\t', ' '), file, findings, false);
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
  const parsed = parseYaml(given.text() ?? '', `${given.place.file} ${given.place.path}`, given.findings);
  return given.with(parsed.content, parsed.written);
}
