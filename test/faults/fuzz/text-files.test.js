// Encodings, and the files that people write, against Python's and Java's readers of them.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { mock, test } from 'node:test';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { readContexts } from '../../../dist/src/cli/context-file.js';
import { csvEvents } from '../../../dist/src/cli/csv-events.js';
import { decodeTextFile } from '../../../dist/src/http/text-files.js';
import { toUtf8 } from '../../../dist/src/http/text.js';
import { parseYaml } from '../../../dist/src/provisioning/documents/parse.js';
import { Findings } from '../../../dist/src/provisioning/documents/value.js';
import { readConfigFile } from '../../../dist/src/server/config-file.js';
import { readAafUrl } from '../../../dist/src/sidecar/config/aaf-url.js';
import { Properties } from '../../../dist/src/sidecar/config/properties.js';
import { directoryWith, temporaryDirectory } from '../../support/cleanup.js';
import { needs } from '../../support/requirements.js';
import {
  anyBytes,
  assertAgrees,
  assertBounded,
  awkwardText,
  damaged,
  forAll,
  forAllAsync,
  goodOrDamaged,
  isRefusal,
  outcomeOf,
  readByPython,
  REFUSED,
  samplesOf,
  textOf,
  withOneCopyOf,
  withPython,
} from './fuzzing.js';

const KIB = 1024;
const withPyYaml = withPython('python3-yaml', 'import yaml');

const path = join(temporaryDirectory(file), 'input');
const saved = (text) => (writeFileSync(path, text), path);

// The readers of the commands print their warnings.
mock.method(console, 'error', () => undefined);

test('bytes are decoded as Python decodes them, or refused where it refuses them', withPyYaml, () => {
  const charset = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'latin1', 'us-ascii', 'iso-8859-15');
  const encoded = fc
    .tuple(awkwardText, fc.constantFrom('utf8', 'utf16le'), fc.nat(40))
    .map(([text, encoding, end]) => Buffer.from(text, encoding).subarray(0, end));
  const hex = fc.oneof(anyBytes, encoded).map((bytes) => `4141${bytes.toString('hex')}`);
  const inputs = samplesOf(fc.tuple(hex, charset));
  const theirs = readByPython('def read(given): return bytes.fromhex(given[0]).decode(given[1])', inputs);
  for (const [index, [bytes, name]] of inputs.entries()) {
    const ours = outcomeOf(() => String(toUtf8(Buffer.from(bytes, 'hex'), name)));
    assert.equal(ours, theirs[index] ?? REFUSED, `${bytes} as ${name}`);
  }
});

test('a text file is the same text however it was saved, and any bytes are read or refused', () => {
  const savings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ];
  forAll(
    fc.tuple(awkwardText, fc.constantFrom(...savings), fc.constantFrom('\n', '\r\n', '\r')),
    ([rest, save, lineEnd]) => {
      const text = `a${rest.replace(/[\r\0]/g, '')}`;
      assert.equal(decodeTextFile('file', save(text.replaceAll('\n', lineEnd))), text);
    },
  );
  forAll(
    fc.tuple(
      anyBytes,
      fc.constantFrom(undefined, () => undefined),
    ),
    ([bytes, onLatin1]) => outcomeOf(() => decodeTextFile('file', bytes, onLatin1)),
  );
});

test("CSV that Python writes gives an event for each row, with that row's cells", withPyYaml, () => {
  const cell = textOf([...'ab1 ,;|\t"\né'], 4);
  const rows = fc
    .integer({ min: 2, max: 4 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }));
  const tables = samplesOf(fc.record({ rows, delimiter: fc.constantFrom(...',;\t|'), quoting: fc.nat(1) }), 500);
  const script = `import csv, io
def read(table):
    text = io.StringIO()
    names = ['name%d' % index for index in range(len(table['rows'][0]))]
    csv.writer(text, delimiter=table['delimiter'], quoting=table['quoting'], lineterminator='\\n').writerows([names] + table['rows'])
    return text.getvalue()`;
  assertAgrees(tables, readByPython(script, tables), (table, text) => {
    const expected = table.rows.filter((cells) => cells.join('').trim() !== '');
    for (const options of [{ delimiter: table.delimiter }, {}])
      assert.deepEqual(
        csvEvents('file', text, options).map((event) => Object.values(JSON.parse(event))),
        expected,
      );
  });
});

test('damaged CSV is refused, or gives JSON objects', () => {
  const sample = 'sep=;\nid; name; __proto__\n1; "a ""b""\nc"; x\n\nTotal; 2; 3\n';
  const read = (text, options = {}) => csvEvents('file', text, options).map((event) => JSON.parse(event));
  const options = fc.record({ delimiter: awkwardText, skipLines: textOf([...'019-'], 2) }, { requiredKeys: [] });
  forAll(fc.tuple(damaged(fc.constantFrom(sample, 'a,b\n1,2\n')), options), ([text, given]) =>
    outcomeOf(() => read(text, given)),
  );
  assertBounded(sample, 64 * KIB, read, { runs: 10 });
});

function readYaml(text) {
  const findings = new Findings();
  const value = parseYaml(text, 'file', findings).plain();
  findings.throwIfAny();
  return value;
}

test('YAML with values that go on at any indentation is read as PyYAML reads it', withPyYaml, () => {
  const gap = fc.constantFrom(' ', ' ', '\n', '\n ', '\n     ', ' # ] "\n');
  const words = textOf(['a', 'b c', '\n', '\n\n', '\n   ', '[', '}', ' #', ': ', ',', '- '], 4);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.constantFrom('no', '010', '1_0.5', "it's", 'a b', '~'),
        words.map((text) => `"${text}\\""`),
        words.map((text) => `'${text}'''`),
      ),
      fc
        .array(fc.tuple(gap, tie('value')), { maxLength: 3 })
        .map((items) => `[${items.map((item) => item.join('')).join()}]`),
      fc
        .tuple(gap, gap, tie('value'), gap)
        .map(([first, second, inner, last]) => `{${first}k:${second}${inner}${last}}`),
    ),
  }));
  const texts = samplesOf(
    fc.tuple(value, value).map(([first, second]) => `top:\n  a: ${first}\n  list:\n    - ${second}\nend: 1\n`),
    400,
  );
  assertAgrees(texts, readByPython('import yaml\nread = yaml.safe_load', texts), (text, expected) =>
    assert.deepEqual(readYaml(text), expected),
  );
});

test('damaged YAML is read or refused', () => {
  const sample = 'a: &x {b: !!int "0x1_0", c: [1:30.5,\n"d\ne"]}\nf:\n  <<: *x\n  ? g\n  : |\n    h\n';
  forAll(
    damaged(fc.constant(sample), ['0b_', '0_', '!!float ', '---', '%YAML 1.1\n']),
    (text) => outcomeOf(() => readYaml(text)),
    500,
  );
  assertBounded(sample, 32 * KIB, readYaml, { runs: 10 });
});

test('YAML that is nested deeper than the stack allows is refused', () => {
  const text = `a:\n  ? b\n ${' :'.repeat(16 * KIB)} : |\n    c\n`;
  for (const read of [readYaml, (given) => readConfigFile(saved(given))])
    assert.throws(
      () => read(text),
      (error) => isRefusal(error) && /nested too deeply/.test(error.message),
    );
});

test('a no-break space in a block, or after a Unicode line separator, is part of its value', () => {
  const valuesIn = (text) => readConfigFile(saved(text)).get('data').values;
  assert.deepEqual(valuesIn('data: |\n  a\n  \u00a0b\n'), ['a\n\u00a0b']);
  assert.deepEqual(valuesIn('data: a\u2028\u00a0b'), ['a\u2028\u00a0b']);
});

test('a configuration file gives back the text of each value, and no refusal repeats a secret', () => {
  const text = awkwardText.map((given) => `x${given.trim()}`);
  forAll(
    fc.tuple(text, fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE')),
    ([host, defaultStringType]) => {
      const entries = readConfigFile(saved(stringify({ data: host }, { defaultStringType, defaultKeyType: 'PLAIN' })));
      assert.deepEqual(entries.get('data').values, [host]);
    },
    300,
  );
  const sample = 'port: [1, 2]\nadmin-secret: &a "hunter2"\ndata: *a # note\ntrusted-net:\n  - 10.0.0.0/8\n';
  const isDiscreet = (error) => isRefusal(error) && !error.message.includes('hunter2');
  forAll(
    withOneCopyOf('hunter2', damaged(fc.constant(sample))),
    (given) => outcomeOf(() => readConfigFile(saved(given)), isDiscreet),
    500,
  );
  assertBounded(sample, 32 * KIB, (given) => readConfigFile(saved(given)), { runs: 10 });
});

test('a damaged file of contexts is refused without its secrets, or holds only text', async (t) => {
  const home = directoryWith(t, { 'trunkline/contexts.json': '' });
  process.env.XDG_CONFIG_HOME = home;
  const good = JSON.stringify({ current: 'a', contexts: [{ name: 'a', url: 'http://localhost', token: 'hunter2' }] });
  const shapes = fc.record({ current: fc.jsonValue({ maxDepth: 1 }), contexts: fc.constantFrom([], [null], [[]], {}) });
  await forAllAsync(
    fc.oneof(
      goodOrDamaged(fc.constant(good)),
      shapes.map((shape) => JSON.stringify(shape)),
    ),
    async (text) => {
      writeFileSync(join(home, 'trunkline/contexts.json'), text);
      const read = await readContexts().catch((error) =>
        assert.ok(isRefusal(error) && !error.message.includes('hunter2'), error),
      );
      if (!read) return;
      for (const value of [read.current ?? '', ...read.contexts.flatMap(Object.values)])
        assert.equal(typeof value, 'string');
    },
  );
});

const JAVA_READER = `import java.io.*; import java.util.*;
class Read {
  public static void main(String[] none) throws Exception {
    for (String line : new String(System.in.readAllBytes()).split("\\n")) {
      Properties read = new Properties();
      try { read.load(new StringReader(new String(Base64.getDecoder().decode(line), "UTF-8"))); }
      catch (IllegalArgumentException refusal) { System.out.println("-"); continue; }
      System.out.println(Base64.getEncoder().encodeToString(read.getProperty("key", "").getBytes("UTF-8")));
    }
  }
}`;

test(
  'a properties file has the values that Java reads',
  needs('default-jre-headless', spawnSync('java', ['-version']).status === 0),
  (t) => {
    const noise = textOf(['key', 'key', 'a', 'é', ...'=: \t\f#!\\\n', '\\\n', '\r\n', '\\u0041', '\\t', '\\\\'], 6);
    const texts = samplesOf(fc.tuple(noise, noise).map(([before, after]) => `${before}\nkey${after}\n`));
    const input = texts.map((text) => Buffer.from(text).toString('base64')).join('\n');
    const source = join(directoryWith(t, { 'Read.java': JAVA_READER }), 'Read.java');
    const lines = execFileSync('java', [source], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).split('\n');
    const theirs = lines.map((line) => (line === '-' ? null : String(Buffer.from(line, 'base64'))));
    assertAgrees(texts, theirs, (text, expected) =>
      assert.equal(new Properties(saved(text)).optional('key') ?? '', expected.trim()),
    );
  },
);

test("a damaged aaf_url is refused, or is filled in to a server's URL", () => {
  const sample =
    'aaf_locate_url=https://aaf.example.org:8095/\naaf_url=https://AAF_LOCATE_URL/%CNS.%AAF_NS.service:2.1\n';
  const read = (text) => readAafUrl(new Properties(saved(text)));
  forAll(
    goodOrDamaged(fc.constant(sample)),
    (text) => outcomeOf(() => assert.match(new URL(read(text)).protocol, /^https?:$/)),
    500,
  );
  assertBounded(sample, 16 * KIB, read);
});
