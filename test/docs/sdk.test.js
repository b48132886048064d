import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { directoryWith } from '../support/cleanup.js';
import { ROOT, run } from '../support/processes.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { compile } from '../support/typescript.js';
import { codeBlocks, readPage } from './walk-through.js';

test('the examples of docs/sdk.md compile, and print what they say', async (t) => {
  const [server, subscriber] = await Promise.all([startServer(t), startSubscriber(t)]);
  const program = codeBlocks(readPage('docs/sdk.md'), 'ts')
    .join('\n')
    .replaceAll('http://127.0.0.1:3904', server.url)
    .replaceAll('http://127.0.0.1:7070', subscriber.url);
  const cwd = directoryWith(t, { 'examples.mts': program, 'day1.csv': 'cell,drops\n' });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/trunkline'));
  await compile(cwd, ['examples.mts']);

  const { stdout, stderr } = await run(process.execPath, ['examples.mjs'], {
    cwd,
    env: { TRUNKLINE_PASSWORD: ADMIN[1] },
  });
  assert.equal(stderr, '');
  assert.deepEqual(
    stdout.trimEnd().split('\n'),
    [...program.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
  );
  assert.equal(String((await subscriber.waitForFile('day1.csv')).body), 'cell,drops\n');
});

test('no server code and no dependency is behind the import', async () => {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['dist/src/client/index.js'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  assert.deepEqual(
    Object.keys(metafile.inputs).filter((path) => !path.startsWith('dist/src/client/')),
    ['dist/generated/sdk.js'],
  );
});
