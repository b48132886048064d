import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/processes.js';

const DIRECTORIES = ['aaf', 'data-router', 'outbound', 'provisioning', 'session-keys'];

/** Type imports too. */
const importsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/ from '(\.[^']*)\.js'/g)].map(([, target]) =>
    join(dirname(path), `${target}.ts`),
  );

test('no source file imports itself through others', () => {
  const files = DIRECTORIES.flatMap((directory) =>
    readdirSync(join(ROOT, 'src', directory), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(ROOT, 'src', directory, name)),
  );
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
