import { readdirSync } from 'node:fs';

const GENERATED = new URL('../dist/generated/', import.meta.url);
const METHODS = ['get', 'put', 'post', 'patch', 'delete'];

function dereference(node, document) {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => dereference(item, document));
  if (node.$ref) {
    const keys = node.$ref.split('/').slice(1);
    return dereference(
      keys.reduce((parent, key) => parent[key], document),
      document,
    );
  }
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, dereference(value, document)]));
}

function operationsOf(api, document) {
  return Object.entries(dereference(document.paths, document)).flatMap(([path, item]) =>
    METHODS.filter((method) => item[method]).map((method) => ({
      ...item[method],
      api,
      path,
      method: method.toUpperCase(),
      parameters: [...(item.parameters ?? []), ...(item[method].parameters ?? [])],
      segments: path.split('/').slice(1),
    })),
  );
}

/** Every OpenAPI document of the build, by name. */
export const documents = new Map();
for (const entry of readdirSync(GENERATED, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  documents.set(entry.name, (await import(new URL(`${entry.name}/document.js`, GENERATED))).document);
}

export const operations = [...documents].flatMap(([api, document]) => operationsOf(api, document));

const isParameter = (segment) => segment.startsWith('{');
const rank = ({ segments }) => segments.map((segment) => Number(isParameter(segment))).join('');

/** Literal segments win over parameters. */
export function findOperation(method, target) {
  const given = target
    .split('?')[0]
    .replace(/(?<=.)\/$/, '')
    .split('/')
    .slice(1);
  const fits = (segment, index) => (isParameter(segment) ? given[index] !== '' : segment === given[index]);
  return operations
    .filter((operation) => operation.method === method && operation.segments.length === given.length)
    .filter(({ segments }) => segments.every(fits))
    .sort((a, b) => rank(a).localeCompare(rank(b)))[0];
}
