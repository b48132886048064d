// Renders the client's method for each operation of every document, and the tables from which it makes its requests.
import { readFileSync } from 'node:fs';
import { operationsOf } from './operations.js';
import { METHOD_NAMES } from './sdk-names.js';
import { describeOperation } from './sdk-signatures.js';

const quote = JSON.stringify;
const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

/** In 0.1.0 each method bore its `operationId`. Those names stay, and later operations get none. */
const FIRST_RELEASE = new URL('../../test/compatibility/releases/0.1.0.json', import.meta.url);
const FLAT_NAMES = JSON.parse(readFileSync(FIRST_RELEASE, 'utf8'))['SDK types'].Api;

/** Pairs such as `['addFeed', 'feeds.create']`. */
const namesIn = (group, prefix = '') =>
  Object.entries(group).flatMap(([name, member]) =>
    typeof member === 'string' ? [[member, prefix + name]] : namesIn(member, `${prefix}${name}.`),
  );

function checkNames(operationIds, names) {
  const named = names.map(([operationId]) => operationId);
  const repeated = (list) => list.filter((id, index) => list.indexOf(id) !== index);
  const problems = [
    ...repeated(operationIds).map((id) => `Two operations have the id ${id}.`),
    ...operationIds.filter((id) => !named.includes(id)).map((id) => `${id} has no name in the SDK. Add one.`),
    ...named.filter((id) => !operationIds.includes(id)).map((id) => `No document has the operation ${id}.`),
    ...repeated(named).map((id) => `${id} has two names in the SDK.`),
  ];
  if (problems.length > 0)
    throw new Error(`scripts/generate/sdk-names.js does not match openapi/:\n${problems.join('\n')}`);
}

function renderGroup(group, operations) {
  const members = Object.entries(group).map(([name, member]) => {
    if (typeof member !== 'string') return `${name}: ${renderGroup(member, operations)};`;
    const { comment, signature } = operations.get(member);
    return `/** ${comment} */\n${name}${signature};`;
  });
  return `{\n${members.join('\n')}\n}`;
}

export function renderSdk(documents) {
  const apis = [...documents.keys()];
  const all = [...documents].flatMap(([api, document]) =>
    operationsOf(document).map((operation) => describeOperation(pascalCase(api), document, operation)),
  );
  const names = namesIn(METHOD_NAMES);
  checkNames(
    all.map(({ operationId }) => operationId),
    names,
  );

  const operations = new Map(all.map((operation) => [operation.operationId, operation]));
  const groupedNames = new Map(names);
  const flat = all.filter(({ operationId }) => FLAT_NAMES.includes(operationId));
  const flatMethods = flat.map(
    ({ operationId, flatSignature }) =>
      `/** @deprecated Use \`${groupedNames.get(operationId)}\`. */\n${operationId}${flatSignature};`,
  );
  return `import type { CallOptions, CallOptionsWith, Input, RawBody, Result, Route, WithFilter } from '../src/client/calls.js';
    ${apis.map((api) => `import type * as ${pascalCase(api)} from './${api}/types.js';`).join('\n')}

    ${apis.map((api) => `export type ${pascalCase(api)}Schemas = ${pascalCase(api)}.components['schemas'];`).join('\n')}

    type ValueOf<Content> = Content[keyof Content];

    /** A method for every operation, by subject. */
    export interface Methods ${renderGroup(METHOD_NAMES, operations)}

    /** The operations of 0.1.0, under the names that they had there. */
    export interface Api {\n${flatMethods.join('\n')}\n}

    export type OperationId = ${all.map(({ operationId }) => quote(operationId)).join(' | ')};

    export interface MethodNames { [name: string]: OperationId | MethodNames }

    export const METHOD_NAMES: MethodNames = ${quote(METHOD_NAMES)};

    export const FLAT_NAMES: (keyof Api)[] = ${quote(flat.map(({ operationId }) => operationId))};

    export const ROUTES: Record<OperationId, Route> = {
      ${all.map(({ operationId, route }) => `${operationId}: ${quote(route)},`).join('\n')}
    };`;
}
