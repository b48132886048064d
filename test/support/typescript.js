import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ROOT, run } from './processes.js';

/** Compiles a user's files strictly, with the declarations that they import checked too. */
export async function compile(cwd, files) {
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--lib', 'es2023', '--types', 'node'];
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--typeRoots', join(ROOT, 'node_modules/@types')];
  const { code, stdout } = await run(process.execPath, [...tsc, ...options, ...files], { cwd });
  assert.equal(code, 0, stdout);
}
