// Renders the client's method for each operation of every document, and the table from which it makes its requests.
import { operationsOf, resolve } from './operations.js';

const quote = JSON.stringify;
const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

/** The client fills this one in from its own options. */
const CALLER_HEADER = 'X-DMAAP-DR-ON-BEHALF-OF';

/** The client leaves these bodies in the response. */
const STREAMED_TYPES = ['text/event-stream', 'application/x-tar'];

/** A file's content may be large, and is no text. */
const isDownload = (content) => Object.keys(content ?? {}).join() === 'application/octet-stream';

function inputFields(types, parameters, requestBody) {
  const fields = ['path', 'query'].flatMap((place) => {
    const declared = parameters.filter((parameter) => parameter.in === place);
    const mark = declared.some(({ required }) => required) ? '' : '?';
    return declared.length === 0 ? [] : [`${place}${mark}: ${types}['parameters']['${place}']`];
  });
  const [bodyType, ...otherTypes] = Object.keys(requestBody?.content ?? {});
  if (!bodyType) return fields;
  const json =
    bodyType === 'application/octet-stream'
      ? []
      : [`NonNullable<${types}['requestBody']>['content'][${quote(bodyType)}]`];
  return [
    ...fields,
    `body${requestBody.required ? '' : '?'}: ${[...json, ...(otherTypes.includes('*/*') ? ['RawBody'] : [])].join(' | ')}`,
  ];
}

function describe(namespace, document, { path, method, operation, parameters }) {
  const { operationId, summary, responses } = operation;
  const types = `${namespace}.operations[${quote(operationId)}]`;
  const requestBody = resolve(document, operation.requestBody);
  const successes = Object.entries(responses)
    .filter(([status]) => status < 300)
    .map(([status, reply]) => [status, resolve(document, reply).content]);
  const data = successes.map(([status, content]) => {
    if (!content || isDownload(content) || STREAMED_TYPES.some((type) => type in content)) return 'undefined';
    const all = `${types}['responses'][${status}]['content']`;
    return 'application/json' in content ? `${all}['application/json']` : `ValueOf<${all}>`;
  });
  const fields = inputFields(types, parameters, requestBody);
  const mark = fields.some((field) => /^\w+:/.test(field)) ? '' : '?';
  const input = fields.length > 0 ? `CallOptions & { ${fields.join('; ')} }` : 'CallOptions';
  const route = {
    method,
    path,
    bodyType: Object.keys(requestBody?.content ?? {})[0],
    isDownload: successes.some(([, content]) => isDownload(content)) || undefined,
    namesCaller: parameters.some(({ name }) => name === CALLER_HEADER) || undefined,
  };
  return {
    method: `/** ${summary}. \`${method} ${path}\` */\n${operationId}(input${mark}: ${input}): Promise<Result<${[...new Set(data)].join(' | ') || 'never'}>>;`,
    route: `${operationId}: ${quote(route)},`,
  };
}

export function renderSdk(documents) {
  const names = [...documents.keys()];
  const all = [...documents].flatMap(([name, document]) =>
    operationsOf(document).map((operation) => describe(pascalCase(name), document, operation)),
  );
  return `${names.map((name) => `import type * as ${pascalCase(name)} from './${name}/types.js';`).join('\n')}

    ${names.map((name) => `export type ${pascalCase(name)}Schemas = ${pascalCase(name)}.components['schemas'];`).join('\n')}

    type ValueOf<Content> = Content[keyof Content];

    /** Sent as it is. Name its type in \`headers\`. */
    export type RawBody = string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

    export interface CallOptions { headers?: Record<string, string | undefined>; signal?: AbortSignal | undefined }

    export interface Result<Data> { data: Data; response: Response }

    export interface Api {\n${all.map(({ method }) => method).join('\n')}\n}

    export interface Route { method: string; path: string; bodyType?: string; isDownload?: boolean; namesCaller?: boolean }

    export const ROUTES: Record<keyof Api, Route> = {\n${all.map(({ route }) => route).join('\n')}\n};`;
}
