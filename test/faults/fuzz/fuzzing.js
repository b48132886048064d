// What the fuzz tests of the parsers share. The short form is for CI, and FAULT_FORM=long tries 50 times as many cases.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { JsonSyntaxError } from '../../../dist/src/http/json-scanner.js';
import { ApiError } from '../../../dist/src/http/errors.js';
import { UsageError } from '../../../dist/src/support/errors.js';
import { needs } from '../../support/requirements.js';
import { isLong, SEED } from '../size.js';

const parametersFor = (shortRuns) => ({
  numRuns: shortRuns * (isLong ? 50 : 1),
  seed: hash('sha256', SEED, 'buffer').readInt32BE(),
  includeErrorInReport: true,
});

export const forAll = (arbitrary, check, runs = 1000) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    parametersFor(runs),
  );

export const forAllAsync = (arbitrary, check, runs = 300) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    parametersFor(runs),
  );

/** For a comparison with another program, which is started once for all cases. */
export const samplesOf = (arbitrary, runs = 1000) => fc.sample(arbitrary, parametersFor(runs));

export const textOf = (pieces, maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

const AWKWARD = [
  ...'{}[]<>"\'\\:,.&*!%$@#|/=;-?~+ \n\r\t\0\x7f\x85\xa0\u2028\ufeffé😀019a',
  'null',
  '__proto__',
  '1e999',
];

/** Any characters, with many of those that mean something to some syntax. */
export const awkwardText = fc.oneof(textOf(AWKWARD), textOf(AWKWARD, 3), fc.string({ unit: 'binary', maxLength: 8 }));

export const anyBytes = fc.uint8Array({ maxLength: 24 }).map((bytes) => Buffer.from(bytes));

const tokensOf = (text) => text.match(/\w+|[^]/gu) ?? [];

/** Texts of `good` in which up to three tokens are removed, replaced, added or repeated from elsewhere. */
export function damaged(good, pieces = []) {
  const inserted = fc.oneof(fc.constant(''), fc.constantFrom(...AWKWARD, '\\ud800', ...pieces), fc.nat());
  const change = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 1, 1, 3), inserted);
  return fc.tuple(good, fc.array(change, { minLength: 1, maxLength: 3 })).map(([text, changes]) => {
    const tokens = tokensOf(text);
    for (const [at, removed, piece] of changes) {
      const added = typeof piece === 'number' ? (tokens[piece % tokens.length] ?? '') : piece;
      tokens.splice(at % (tokens.length + 1), removed, added);
    }
    return tokens.join('');
  });
}

export const goodOrDamaged = (good, pieces) => fc.oneof(good, { arbitrary: damaged(good, pieces), weight: 3 });

/** Damage may copy a secret to where a name stands, which a refusal rightly repeats. This leaves such texts out. */
export const withOneCopyOf = (secret, texts) => texts.filter((text) => text.split(secret).length === 2);

export const isRefusal = (error) =>
  error instanceof UsageError || error instanceof JsonSyntaxError || (error instanceof ApiError && error.status < 500);

/** For the parsers that refuse with a plain `Error`. A slip in one would be a `TypeError` or a `RangeError`. */
export const isPlainError = (error) => error.constructor === Error;

export const REFUSED = Symbol('refused');

/** What `read` returns, or `REFUSED`. Any error that is not the parser's own is thrown on. */
export function outcomeOf(read, isOwn = isRefusal) {
  try {
    return read();
  } catch (error) {
    if (isOwn(error)) return REFUSED;
    throw error;
  }
}

/** For the other implementation, whose errors are of any kind. */
export const otherOutcomeOf = (read) => outcomeOf(read, () => true);

/** At the sizes below, linear work takes a small part of this, and quadratic work many times as much. */
const MAX_CPU_SECONDS = 5;
const GIVE_UP_MS = 60_000;

/** Repeats a few tokens of `good` until the text has `length` characters. It counts processor time, so load does not matter. */
export function assertBounded(good, length, read, { isOwn, runs = 20 } = {}) {
  const tokens = tokensOf(good);
  const pumping = fc.record({
    at: fc.noBias(fc.nat(tokens.length - 1)),
    piece: fc.oneof(fc.constantFrom(...AWKWARD), fc.integer({ min: 1, max: 6 })),
    keepsEnd: fc.boolean(),
  });
  for (const { at, piece, keepsEnd } of samplesOf(pumping, runs)) {
    const repeated = typeof piece === 'string' ? piece : tokens.slice(at, at + piece).join('');
    const [start, end] = [tokens.slice(0, at).join(''), keepsEnd ? tokens.slice(at).join('') : '?'];
    const text = start + repeated.repeat(length / repeated.length) + end;
    const described = `${JSON.stringify(repeated)} repeated after ${JSON.stringify(start)}, before ${JSON.stringify(end)}`;
    const before = process.cpuUsage();
    try {
      runInNewContext('work()', { work: () => outcomeOf(() => read(text), isOwn) }, { timeout: GIVE_UP_MS });
    } catch (cause) {
      throw new Error(`${cause.message.slice(0, 200)}: ${described}`, { cause });
    }
    const seconds = process.cpuUsage(before).user / 1e6;
    assert.ok(seconds < MAX_CPU_SECONDS, `${seconds} s for ${described}`);
  }
}

const PYTHON = '/usr/bin/python3';

export const withPython = (debianPackage, probe) => needs(debianPackage, spawnSync(PYTHON, ['-c', probe]).status === 0);

/** `script` defines `read`, which is called with each input. Its result is null where it raises an error. */
export function readByPython(script, inputs) {
  const program = `import json, sys\n${script}
def attempt(given):
    try: return read(given)
    except Exception: return None
json.dump([attempt(given) for given in json.load(sys.stdin)], sys.stdout)`;
  const options = { input: JSON.stringify(inputs), encoding: 'utf8', maxBuffer: 2 ** 28, env: { PYTHONUTF8: '1' } };
  const { stdout, stderr, status } = spawnSync(PYTHON, ['-c', program], options);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** Compares the cases that the other program reads, and fails if those are too few to mean anything. */
export function assertAgrees(inputs, theirs, check) {
  const read = inputs.flatMap((input, index) => (theirs[index] === null ? [] : [[input, theirs[index]]]));
  assert.ok(read.length > inputs.length / 10, `only ${read.length} of ${inputs.length} cases were read`);
  // The shortest failure is the easiest to understand.
  read.sort(([a], [b]) => JSON.stringify(a).length - JSON.stringify(b).length);
  for (const [input, expected] of read) {
    try {
      check(input, expected);
    } catch (cause) {
      throw new Error(`For ${JSON.stringify(input)}: ${cause.message}`, { cause });
    }
  }
}
