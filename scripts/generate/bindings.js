// Renders the route bindings of one document: for each operation, what its handler is given and what it may return.
import { operationsOf, resolve } from './operations.js';

const quote = JSON.stringify;

function parametersType(types, parameters, place) {
  const fields = parameters
    .filter((parameter) => parameter.in === place)
    .map(({ name, required }) => {
      const key = place === 'header' ? name.toLowerCase() : name;
      return `${quote(key)}${required ? '' : '?'}: NonNullable<${types}['parameters']['${place}']>[${quote(name)}]`;
    });
  return `{ ${fields.join('; ')} }`;
}

function jsonBodyType(document, types, requestBody) {
  const json = Object.entries(requestBody?.content ?? {}).find(
    ([, { schema }]) => resolve(document, schema).type !== 'string',
  );
  return json ? `NonNullable<${types}['requestBody']>['content'][${quote(json[0])}]` : 'never';
}

function headersField(response, headers) {
  if (headers.length === 0) return 'headers?: never';
  const fields = headers.map(
    ([name, { required }]) => `${quote(name)}${required ? '' : '?'}: ${response}['headers'][${quote(name)}]`,
  );
  return `headers${headers.some(([, { required }]) => required) ? '' : '?'}: { ${fields.join('; ')} }`;
}

/** Errors are thrown, not returned, so only the statuses below 400 are replies. */
function replyTypes(document, types, responses) {
  return Object.entries(responses)
    .filter(([status]) => Number(status) < 400)
    .flatMap(([status, reference]) => {
      const { content, headers = {} } = resolve(document, reference);
      const response = `${types}['responses'][${status}]`;
      const declared = Object.entries(headers).map(([name, header]) => [name, resolve(document, header)]);
      const start = `status: ${status}; ${headersField(response, declared)}`;
      if (!content) return [`{ ${start}; body?: never }`];
      // The first media type is the default; a handler names any other.
      return Object.keys(content).map((type, index) => {
        const mediaType = `mediaType${index === 0 ? '?' : ''}: ${quote(type)}`;
        return `{ ${start}; ${mediaType}; body: ${response}['content'][${quote(type)}] }`;
      });
    });
}

function renderOperation(document, { path, method, operation, parameters }) {
  const { operationId, 'x-access': access } = operation;
  if (!access) throw new Error(`${method} ${path} declares no x-access rule.`);
  const types = `operations[${quote(operationId)}]`;
  return `/** ${method} ${path} */
    ${operationId}: {
      access: ${quote(access)};
      path: ${parametersType(types, parameters, 'path')};
      query: ${parametersType(types, parameters, 'query')};
      headers: ${parametersType(types, parameters, 'header')};
      json: ${jsonBodyType(document, types, resolve(document, operation.requestBody))};
      reply: ${replyTypes(document, types, operation.responses).join(' | ') || 'never'};
    };`;
}

export function renderBindings(name, document) {
  const operations = operationsOf(document).map((operation) => renderOperation(document, operation));
  return `import { document } from './document.js';
    import type { components, operations } from './types.js';

    export const contract = { name: ${quote(name)}, document };

    export type Schemas = components['schemas'];

    export type Operations = {
      ${operations.join('\n')}
    };`;
}
