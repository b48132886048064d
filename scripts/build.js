// Compiles into a fresh dist/, so that a deleted source leaves nothing behind.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
rmSync(`${root}dist`, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
process.exitCode = spawnSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' }).status ?? 1;

await build({
  absWorkingDir: root,
  entryPoints: ['app.tsx', 'style.css', 'index.html', 'icon.svg'].map((name) => `src/console/${name}`),
  loader: { '.html': 'copy', '.svg': 'copy' },
  outdir: 'dist/console',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  banner: { js: '/* Includes Preact, under the MIT License: https://github.com/preactjs/preact/blob/main/LICENSE */' },
});
