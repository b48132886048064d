// Each parser of our own gets damaged forms of good input. It must read them, or refuse them in its own words.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import fc from 'fast-check';
import { operations } from '../../contracts/documents.js';
import { readXml } from '../../dist/src/aaf/formats/xml.js';
import { instanceMatches } from '../../dist/src/aaf/rules/matching.js';
import { chainedIdentity } from '../../dist/src/aaf/rules/user-chain.js';
import { ApiError } from '../../dist/src/http/errors.js';
import { parseJson } from '../../dist/src/http/json-body.js';
import { parseMediaType } from '../../dist/src/http/media-type.js';
import { formDecode, splitQuery } from '../../dist/src/http/query.js';
import { parseSignedDate } from '../../dist/src/message-router/access/signature.js';
import { batchText } from '../../dist/src/message-router/consuming/batch-text.js';
import { compileFilter } from '../../dist/src/message-router/filters/filter.js';
import { splitFrames } from '../../dist/src/message-router/publishing/formats.js';
import { readBlueprint } from '../../dist/src/provisioning/blueprints/blueprint.js';
import { Findings } from '../../dist/src/provisioning/documents/value.js';
import { readSpec } from '../../dist/src/provisioning/specs/spec.js';
import { checkedPath } from '../../dist/src/sidecar/reverse/paths.js';
import { readRules } from '../../dist/src/sidecar/reverse/rules.js';
import { UsageError } from '../../dist/src/support/errors.js';
import { parseNetwork } from '../../dist/src/support/networks.js';
import { parseDurationMs, parseSizeBytes, parseTimeMs } from '../../dist/src/support/units.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { holds } from '../support/properties.js';
import { seededRandom } from '../support/random.js';
import { isLong, SEED } from './size.js';

const ROUNDS = isLong ? 100_000 : 2000;
const PIECES = [
  ...'{}[]<>"\'\\:,.&*!%$@#|/=;- \n\t\0é😀019',
  'null',
  '[]',
  '{}',
  '-1',
  '1e999',
  '99',
  '__proto__',
  '${',
  '&a',
  '*a',
  '<<',
];

function damage(random, good) {
  const tokens = good.match(/\w+|[^]/gu);
  for (let changes = 1 + random.below(3); changes > 0; changes--) {
    const inserted = [[], [random.pick(PIECES)], [random.pick(tokens)]][random.below(3)];
    tokens.splice(random.below(tokens.length + 1), random.pick([0, 1, 1, 3]), ...inserted);
  }
  return tokens.join('');
}

const path = join(temporaryDirectory(file), 'input');
const saved = (text) => (writeFileSync(path, text), path);
const fixture = (name) => readFileSync(new URL(`../provisioning/fixtures/${name}`, import.meta.url), 'utf8');
const schemaOf = (id) =>
  Object.values(operations.find(({ operationId }) => operationId === id).requestBody.content)[0].schema;

function withFindings(read) {
  const findings = new Findings();
  read(findings);
  findings.throwIfAny();
}

const NO_INPUTS = { fromFiles: new Map(), fromCommandLine: new Map(), env: { SECRET: 'a' } };

/** Good input, how to read it, and for the slow ones their share of the rounds. */
const PARSERS = {
  JSON: [
    '{"a":[1.5e3,true,null,"x\\u00e9\\n"], "b":{}}',
    (text) => assert.deepEqual(parseJson(Buffer.from(text), 'It'), JSON.parse(text)),
  ],
  'cambria frames': ['2.5.k1hello 0.2.é', (text) => [...splitFrames(Buffer.from(text))]],
  filters: [
    '{"class":"And","filters":[{"class":"Equals","field":"a.b[0]","value":"${c}"},{"class":"Not","filter":{"class":"RegEx","field":"c","value":"x+"}}]}',
    compileFilter,
  ],
  XML: [
    '<?xml version="1.0"?><nsRequest xmlns="urn:aaf:v2_0"><name>a.b</name><admin>a@b</admin><!-- c --></nsRequest>',
    (text) => readXml(Buffer.from(text), undefined, schemaOf('createNamespace')),
  ],
  queries: ['a=1&b=%C3%A9+x&c', (text) => [...splitQuery(text).values()].flat().map((raw) => formDecode(raw, 'It'))],
  'media types': [
    'application/vnd.a+json; charset = "utf-8"; version=2.0',
    (text) => parseMediaType(text).parameter('charset'),
  ],
  'times and sizes': [
    '2026-12-18T21:00:00.5+01:00',
    (text) => [parseTimeMs, parseSignedDate, parseDurationMs, parseSizeBytes].map((parse) => parse(text)),
  ],
  networks: ['::ffff:10.0.0.1/104', parseNetwork],
  'permission instances': [
    ':topic.a*,b:!x(y)+:*',
    (text) => [instanceMatches(text, ':topic.ab:xy:z'), instanceMatches('a', text)],
  ],
  'user chains': ['a@b.org:service:BAth:AS,c@d.org:x:X509', (text) => chainedIdentity(text, 'e@f.org')],
  'proxied paths': ['/a/b%20c/d.e?f=/../g', (text) => assert.ok(!checkedPath(text).split('/').includes('..'))],
  'proxy rules': [
    '[{"uri":"/a/.*","method":"GET","permissions":["a\\\\.b\\\\|.*\\\\|read"]}, /* c */ ]',
    (text) => readRules(saved(text)),
    0.1,
  ],
  'component specs': [
    fixture('mapper.json'),
    (text) => withFindings((findings) => readSpec(saved(text), findings)),
    0.1,
  ],
  blueprints: [
    fixture('pipeline.yaml').replace('type: integer', 'type: integer, default: 80'),
    (text) => withFindings((findings) => readBlueprint(saved(text), NO_INPUTS, findings)),
    0.1,
  ],
};

for (const [name, [good, read, share = 1]] of Object.entries(PARSERS)) {
  test(`damaged ${name} are read or refused, and nothing else`, () => {
    read(good);
    const random = seededRandom(`${SEED} ${name}`);
    for (let round = 0; round < ROUNDS * share; round++) {
      const text = damage(random, good);
      try {
        read(text);
      } catch (error) {
        const isRefusal = error instanceof UsageError || (error instanceof ApiError && error.status < 500);
        assert.ok(isRefusal, `${error.stack}\n${text}`);
      }
    }
  });
}

test("a poll's reply is what JSON.stringify would write", () => {
  const message = fc.string({
    unit: fc.oneof(fc.constantFrom(...'"\\\n\0\x1f\x7f a'), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
    maxLength: 200,
    size: 'max',
  });
  holds(
    fc.property(fc.array(message), fc.boolean(), (messages, meta) => {
      const events = messages.map((text, index) => ({ offset: 2 ** 52 + index, message: Buffer.from(text) }));
      const expected = events.map(({ offset }, index) =>
        meta ? { offset, message: messages[index] } : messages[index],
      );
      assert.equal(String(batchText(events, meta, false)), JSON.stringify(expected));
    }),
  );
});
