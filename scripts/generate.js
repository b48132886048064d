// Writes generated/ and docs/errors.md from openapi/. With --check it writes nothing and fails if they differ.
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import openapiTS, { astToString } from 'openapi-typescript';
import prettier from 'prettier';
import { renderBindings } from './generate/bindings.js';
import { renderErrorsPage } from './generate/errors-page.js';
import { loadDocument, readYaml } from './generate/load-document.js';
import { renderSdk } from './generate/sdk.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const outputDir = join(root, 'generated');
const ERRORS_PAGE = '../docs/errors.md';

async function renderAll() {
  const style = { ...(await prettier.resolveConfig(join(root, 'package.json'))), parser: 'typescript' };
  const [files, documents] = [new Map(), new Map()];
  for (const source of (await readdir(join(root, 'openapi'))).filter((name) => name.endsWith('.yaml'))) {
    const name = basename(source, '.yaml');
    const document = await loadDocument(join(root, 'openapi', source));
    documents.set(name, document);
    const types = await openapiTS(structuredClone(document), { defaultNonNullable: false, silent: true });
    const parts = {
      'types.ts': astToString(types),
      'document.ts': `export const document: object = ${JSON.stringify(document)};`,
      'bindings.ts': renderBindings(name, document),
    };
    for (const [file, code] of Object.entries(parts)) {
      const banner = `// Generated from openapi/${source} by \`npm run generate\`. Do not edit.\n\n`;
      files.set(join(name, file), await prettier.format(banner + code, style));
    }
  }
  const banner = '// Generated from openapi/ by `npm run generate`. Do not edit.\n\n';
  files.set('sdk.ts', await prettier.format(banner + renderSdk(documents), style));
  files.set(ERRORS_PAGE, renderErrorsPage(await readYaml(join(root, 'openapi/common/problem.yaml'))));
  return files;
}

async function findDrift(files) {
  const onDisk = new Map([[ERRORS_PAGE, await readFile(join(outputDir, ERRORS_PAGE), 'utf8')]]);
  for (const entry of await readdir(outputDir, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) onDisk.set(relative(outputDir, path), await readFile(path, 'utf8'));
  }
  return [...new Set([...files.keys(), ...onDisk.keys()])].filter((file) => files.get(file) !== onDisk.get(file));
}

const files = await renderAll();
if (process.argv.includes('--check')) {
  for (const file of await findDrift(files)) {
    console.error(`${join('generated', file)} does not match openapi/. Run: npm run generate`);
    process.exitCode = 1;
  }
} else {
  await rm(outputDir, { recursive: true, force: true });
  for (const [file, code] of files) {
    await mkdir(dirname(join(outputDir, file)), { recursive: true });
    await writeFile(join(outputDir, file), code);
  }
}
