// Joins the compiled modules of the program into a few files, because loading hundreds of them is most of the time to start.
// The SDK and the tests use the modules themselves.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { toChunk } from './bundle/chunks.js';
import { leaveOutUnusedParts, licensesOf } from './bundle/libraries.js';

/** The modules that the command starts as threads and processes. Each becomes one file. */
const ENTRY_POINTS = [
  'message-router/filters/filter-thread',
  'outbound/lookup-process',
  'session-keys/login/pam-process',
  'storage/sqlite/commit-thread-main',
];

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** As deep as the modules that find the console and package.json by a relative path. */
const OUT = join(ROOT, 'dist/bundle/program');

const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** V8 reads JSON several times as fast as the same data in JavaScript. */
const documentsAsJson = {
  name: 'documents-as-json',
  setup: (bundler) =>
    bundler.onLoad({ filter: /generated.[\w-]+.document\.js$/ }, async ({ path }) => {
      const { document } = await import(pathToFileURL(path));
      return { contents: `export const document = JSON.parse(${JSON.stringify(JSON.stringify(document))});` };
    }),
};

const COMMON = {
  absWorkingDir: ROOT,
  outdir: OUT,
  bundle: true,
  // What npm installs with the package stays outside. Any other library that the program imports is bundled.
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  plugins: [leaveOutUnusedParts, documentsAsJson],
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
};

async function bundle() {
  const [program, others] = await Promise.all([
    build({ ...COMMON, entryPoints: ['dist/src/cli/main.js'], splitting: true, write: false }),
    build({ ...COMMON, entryPoints: ENTRY_POINTS.map((path) => ({ in: `dist/src/${path}.js`, out: basename(path) })) }),
    build({ ...COMMON, entryPoints: ['dist/src/loader/start.js'], format: 'cjs', outExtension: { '.js': '.cjs' } }),
  ]);
  await Promise.all(
    program.outputFiles.map(async ({ path, text }) => {
      const { imports } = program.metafile.outputs[`dist/bundle/program/${basename(path)}`];
      writeFileSync(path, await toChunk(text, imports));
    }),
  );
  const inputs = Object.keys({ ...program.metafile.inputs, ...others.metafile.inputs });
  writeFileSync(join(OUT, '../LICENSES.txt'), licensesOf(inputs.map((path) => join(ROOT, path))));
}

rmSync(join(OUT, '..'), { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
// c8 counts lines of a bundle as run that were not, so under it the command runs the modules themselves.
if (process.env.NODE_V8_COVERAGE) writeFileSync(join(OUT, 'start.cjs'), "import('../../src/cli/main.js');\n");
else await bundle();
