import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';

const readYaml = async (path) => parse(await readFile(path, 'utf8'), { maxAliasCount: -1 });

/** Reads a document and copies in the schemas it takes from other files, so that it stands alone when served. */
export async function loadDocument(path) {
  const borrowed = new Map();
  const document = JSON.parse(JSON.stringify(await readYaml(path)), (key, value) => {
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
