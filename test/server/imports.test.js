import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/processes.js';

const files = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => join(ROOT, 'src', name));

/** Type imports too. */
const importsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/ from '(\.[^']*)\.js'/g)].flatMap(([, target]) =>
    ['ts', 'tsx'].map((extension) => join(dirname(path), `${target}.${extension}`)),
  );

test('no source file imports itself through others', () => {
  const done = new Set();
  function visit(path, chain) {
    assert.ok(!chain.includes(path), [...chain, path].map((one) => relative(ROOT, one)).join(' → '));
    if (done.has(path) || !files.includes(path)) return;
    for (const imported of importsOf(path)) visit(imported, [...chain, path]);
    done.add(path);
  }
  for (const path of files) visit(path, []);
  assert.ok(done.size > 50);
});

test('V8 is tuned in one file only', () => {
  // The code cache only asks for V8's version.
  const sourceOf = (path) => readFileSync(path, 'utf8').replace("import { cachedDataVersionTag } from 'node:v8';", '');
  const tuning = files.filter((path) => sourceOf(path).includes("'node:v8'"));
  assert.deepEqual(tuning, [join(ROOT, 'src/support/garbage.ts')]);
});
