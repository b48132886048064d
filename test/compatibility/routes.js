// Lists what the OpenAPI documents of a built checkout offer, as lines of text under each route.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { operationsOf, resolve } from '../../scripts/generate/operations.js';

/** The path of every field of a schema, such as `logins[].id`. */
function fieldsOf(document, node, prefix = '', ancestors = []) {
  const schema = resolve(document, node);
  if (typeof schema !== 'object' || ancestors.includes(schema)) return [];
  const below = (child, path) => fieldsOf(document, child, path, [...ancestors, schema]);
  const alternatives = [schema.allOf, schema.oneOf, schema.anyOf].flatMap((list) => list ?? []);
  const pathOf = (name) => (prefix === '' ? name : `${prefix}.${name}`);
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([name, child]) => [
      pathOf(name),
      ...below(child, pathOf(name)),
    ]),
    ...alternatives.flatMap((child) => below(child, prefix)),
    ...below(schema.items, `${prefix}[]`),
    ...below(schema.additionalProperties, pathOf('*')),
  ];
}

/** That a route takes any type, as a file's does, need not be declared. The tests send such requests instead. */
function mediaTypesOf(content) {
  const isFile = 'application/octet-stream' in content && !('application/json' in content);
  return Object.keys(content).filter((type) => type !== '*/*' && !(isFile && type === 'text/plain'));
}

function describeContent(document, label, content = {}) {
  const fields = Object.values(content).flatMap(({ schema }) => fieldsOf(document, schema));
  return [
    ...mediaTypesOf(content).map((type) => `${label} type ${type}`),
    ...fields.map((field) => `${label} field ${field}`),
  ];
}

function describeReply(document, status, reply) {
  // Errors count as one, so that a status may move out of `default` and get an entry of its own.
  const label = status < 400 ? `reply ${status}` : 'error';
  const { headers = {}, content } = resolve(document, reply);
  return [
    label,
    ...Object.keys(headers).map((name) => `${label} header ${name.toLowerCase()}`),
    ...describeContent(document, label, content),
  ];
}

const describeOperation = (document, { operation, parameters }) => [
  ...parameters.map(({ in: place, name }) => `${place} ${place === 'header' ? name.toLowerCase() : name}`),
  ...describeContent(document, 'body', resolve(document, operation.requestBody)?.content),
  ...Object.entries(operation.responses).flatMap(([status, reply]) => describeReply(document, status, reply)),
];

export async function routesOf(checkout) {
  const generated = join(checkout, 'dist/generated');
  const routes = {};
  for (const entry of readdirSync(generated, { withFileTypes: true }).filter((one) => one.isDirectory())) {
    const { document } = await import(pathToFileURL(join(generated, entry.name, 'document.js')));
    routes[`GET /openapi/${entry.name}.json`] = [];
    for (const found of operationsOf(document))
      routes[`${found.method} ${found.path}`] = describeOperation(document, found);
  }
  return routes;
}
