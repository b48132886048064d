import assert from 'node:assert/strict';
import { chownSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { toChunk } from '../../scripts/bundle/chunks.js';
import { directoryWith } from '../support/cleanup.js';
import { ROOT, run } from '../support/processes.js';

// Each start is a process of its own, because V8 also keeps what it has compiled in memory.
const START = `
import { Chunks } from '${ROOT}dist/src/loader/chunks.js';
import { CodeCache } from '${ROOT}dist/src/loader/code-cache.js';
new Chunks(process.cwd() + '/program', new CodeCache(process.cwd() + '/cache')).load('./main.js');`;

const printing = (word) => toChunk(`console.log('${word}');`, []);

async function outputOf(cwd) {
  const { code, stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', START], { cwd });
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' });
  return stdout.trim();
}

async function startedOnce(t) {
  const directory = directoryWith(t, { 'program/main.js': await printing('one') });
  assert.equal(await outputOf(directory), 'one');
  const [name, ...others] = readdirSync(join(directory, 'cache'));
  assert.deepEqual(others, []);
  return { directory, cached: join(directory, 'cache', name) };
}

test('the second start uses the code that the first one saved', async (t) => {
  const { directory, cached } = await startedOnce(t);
  const { ino } = statSync(cached);
  assert.equal(await outputOf(directory), 'one');
  // Code that V8 had refused would have been replaced.
  assert.equal(statSync(cached).ino, ino);
});

test('saved code is not used for another source of the same length', async (t) => {
  const { directory } = await startedOnce(t);
  writeFileSync(join(directory, 'program/main.js'), await printing('two'));
  assert.equal(await outputOf(directory), 'two');
});

test('saved code that is damaged or cut short is replaced', async (t) => {
  const { directory, cached } = await startedOnce(t);
  const whole = readFileSync(cached);
  for (const damaged of [Buffer.from(whole).fill(0xff, 64), whole.subarray(0, 100), Buffer.alloc(0)]) {
    writeFileSync(cached, damaged);
    assert.equal(await outputOf(directory), 'one');
    assert.notDeepEqual(readFileSync(cached), damaged);
  }
});

test('the program starts where no code can be saved', async (t) => {
  const directory = directoryWith(t, { 'program/main.js': await printing('one'), cache: 'not a directory' });
  assert.equal(await outputOf(directory), 'one');
});

test("root saves nothing in another user's installation", { skip: process.geteuid() !== 0 }, async (t) => {
  const directory = directoryWith(t, { 'program/main.js': await printing('one') });
  chownSync(directory, 1000, 1000);
  assert.equal(await outputOf(directory), 'one');
  assert.ok(!existsSync(join(directory, 'cache')));
});

test('a chunk runs once, and a library is loaded when it is needed', async (t) => {
  const main = `
    import { createRequire } from 'node:module';
    import { parse } from 'yaml';
    import { count } from './shared.js';
    const hasYaml = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('/yaml/'));
    console.log(hasYaml(), parse('a: 1').a, hasYaml(), count());
    Promise.all([import("./shared.js"), import("jose")]).then(([shared, jose]) => console.log(shared.count(), typeof jose.jwtVerify));`;
  const imports = ['./shared.js', 'jose'].map((path) => ({ path, kind: 'dynamic-import' }));
  const directory = directoryWith(t, {
    'program/main.js': await toChunk(main, imports),
    'program/shared.js': await toChunk('let calls = 0; export const count = () => ++calls;', []),
  });
  symlinkSync(join(ROOT, 'node_modules'), join(directory, 'node_modules'));
  assert.equal(await outputOf(directory), 'false 1 true 1\n2 function');
});

test('the build refuses a default import of a library that is loaded when it is needed', async () => {
  await assert.rejects(toChunk("import yaml from 'yaml'; yaml.parse('');", []), /Import from yaml by name/);
});
