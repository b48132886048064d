// The program of release 0.1.0, built from this repository's history with today's node_modules.
import { execFileSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { temporaryDirectory } from '../support/cleanup.js';
import { ROOT } from '../support/processes.js';
import { TestServer } from '../support/server.js';

const COMMIT = 'e19fde87e7217b801e046ce09b43f9057357e7ce';
const SOURCES = ['src', 'db', 'generated'];

/** Resolves to the path of its command. It needs a clone that is not shallow. */
export async function buildFirstRelease(owner) {
  const directory = temporaryDirectory(owner);
  const archive = join(directory, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, COMMIT, ...SOURCES, 'bin', 'package.json'], { cwd: ROOT });
  execFileSync('tar', ['-xf', archive], { cwd: directory });
  symlinkSync(join(ROOT, 'node_modules'), join(directory, 'node_modules'));
  const entryPoints = SOURCES.flatMap((source) =>
    readdirSync(join(directory, source), { recursive: true }).map((name) => join(source, name)),
  ).filter((path) => path.endsWith('.ts') && !path.startsWith('src/console'));
  await build({ absWorkingDir: directory, entryPoints, outbase: '.', outdir: 'dist', format: 'esm', target: 'es2023' });
  return join(directory, 'bin/trunkline.cjs');
}

/** A server of that program, not yet started. */
export const serverOf = (owner, bin, options) => Object.assign(new TestServer(owner, options), { bin });
