import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { operationsOf } from './operations.js';

export const readYaml = async (path) => parse(await readFile(path, 'utf8'), { maxAliasCount: -1 });

/** OpenAPI 3.0 has no components for path items, so one from another file is copied to where it is used. */
async function inlineCallbacks(document, directory) {
  const callbacks = operationsOf(document).flatMap(({ operation }) => Object.values(operation.callbacks ?? {}));
  for (const callback of callbacks) {
    for (const [url, { $ref }] of Object.entries(callback)) {
      if (!$ref) continue;
      const [file, name] = $ref.split('#/');
      callback[url] = (await readYaml(join(directory, file)))[name];
    }
  }
}

/** Reads a document and copies in the schemas it takes from other files, so that it stands alone when served. */
export async function loadDocument(path) {
  const borrowed = new Map();
  const source = await readYaml(path);
  await inlineCallbacks(source, dirname(path));
  const document = JSON.parse(JSON.stringify(source), (key, value) => {
    if (key !== '$ref' || value.startsWith('#')) return value;
    const [file, name] = value.split('#/');
    borrowed.set(name, file);
    return `#/components/schemas/${name}`;
  });
  for (const [name, file] of borrowed) {
    document.components.schemas[name] = (await readYaml(join(dirname(path), file)))[name];
  }
  return document;
}
