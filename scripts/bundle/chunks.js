// esbuild only splits a program into ES modules, and Node.js 20 cannot cache the compiled code of those. So each chunk is
// turned into a function, which src/loader/chunks.ts runs.
import { transform } from 'esbuild';
import { LOADED_AT_FIRST_USE } from '../../dist/src/loader/chunks.js';

const quoted = (path) => JSON.stringify(path.replace('dist/bundle/program/', './'));

/** `imports` is the chunk's list in esbuild's metafile. */
export async function toChunk(esModule, imports) {
  let source = esModule;
  for (const { path } of imports.filter(({ kind }) => kind === 'dynamic-import'))
    source = source.replaceAll(`import(${quoted(path)})`, `importLater(${quoted(path)})`);
  const { code } = await transform(source, {
    format: 'cjs',
    target: 'node20.19',
    define: { 'import.meta.url': 'chunkUrl' },
    // Names are kept, for stack traces and profiles.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
  });
  const whole = LOADED_AT_FIRST_USE.find((name) => code.replaceAll('\n', '').includes(`__toESM(require("${name}")`));
  if (whole) throw new Error(`Import from ${whole} by name. It is loaded when one of its names is first used.`);
  return `(function (module, require, importLater, chunkUrl) {"use strict";${code}})`;
}
