import { Ajv } from 'ajv';
import { OpenAPIBackend, type Document, type Operation as BackendOperation } from 'openapi-backend';
import { present } from '../support/collections.js';
import type { Api } from './api.js';
import type { Exchange } from './exchange.js';
import { bindJsonBody } from './json-body.js';
import type { Operation } from './openapi.js';
import { bindParameters, type RawPathParameters } from './parameters.js';
import type { Reply } from './reply.js';

/** An operation with its validators, access rule and handler looked up once. */
export interface BoundOperation {
  api: Api;
  operationId: string;
  method: string;
  path: string;
  perform(exchange: Exchange, rawPath: RawPathParameters): Promise<Reply>;
}

// One instance for all operations starts much faster than one each. It does not coerce: `normalize` does, more strictly.
const ajv = new Ajv({
  strict: false,
  validateSchema: false,
  meta: false,
  formats: {
    int32: { type: 'number', validate: (value: number) => value === (value | 0) },
    int64: { type: 'number', validate: Number.isSafeInteger },
    password: true,
    binary: true,
  },
});

function compileValidators({ decodeBody }: Api, backend: OpenAPIBackend, operation: Operation) {
  const { requestBody, parameters = [] } = operation;
  const json = Object.values(requestBody?.content ?? {}).find(({ schema }) => schema?.type !== 'string');
  // It compiles a body validator for `application/json` only, so vendor types are shown to it under that name.
  const asPlainJson = { ...operation, requestBody: json && { content: { 'application/json': json } } };
  const validators = present(backend.validator.buildRequestValidatorsForOperation(asPlainJson as BackendOperation));
  return {
    readParameters: bindParameters(parameters, present(validators.at(-1))),
    readJson: requestBody && json?.schema && bindJsonBody(requestBody, json.schema, present(validators[0]), decodeBody),
  };
}

function bindOperation(api: Api, backend: OpenAPIBackend, operation: Operation): BoundOperation {
  const { operationId, path, responses, 'x-access': rule } = operation;
  const handler = api.handlers[operationId];
  const guard = rule === undefined ? undefined : api.guards[rule];
  if (!handler) throw new Error(`Operation ${operationId} has no handler.`);
  if (!guard && rule !== 'public') throw new Error(`Operation ${operationId} declares no known access rule.`);

  // Compiled by the first request. For all operations at once it would be a third of the time to start.
  let validators: ReturnType<typeof compileValidators> | undefined;
  const defaultMediaTypes = new Map(
    Object.entries(responses).map(([status, { content = {} }]) => [Number(status), Object.keys(content)[0]]),
  );

  async function perform(exchange: Exchange, rawPath: RawPathParameters): Promise<Reply> {
    const { readParameters, readJson } = (validators ??= compileValidators(api, backend, operation));
    const { path, query, header } = readParameters(exchange, rawPath);
    let body: Promise<unknown> | undefined;
    const request = { path, query, headers: header, json: () => (body ??= present(readJson)(exchange)), exchange };
    const reply = await present(handler)(request, guard && (await guard(request)));
    reply.mediaType ??= defaultMediaTypes.get(reply.status);
    if (reply.mediaType !== undefined) api.adaptReply?.(reply, exchange, responses[reply.status]?.content ?? {});
    return reply;
  }

  return { api, operationId, method: operation.method.toUpperCase(), path, perform };
}

/** `openapi-backend` loads, checks and compiles the document. Its own dispatch redoes that work on every request. */
export async function compileApi(api: Api): Promise<BoundOperation[]> {
  const backend = new OpenAPIBackend({
    definition: structuredClone(api.contract.document) as Document,
    strict: true,
    // Otherwise it also compiles several validators for every reply, which only the tests check.
    quick: true,
    customizeAjv: () => ajv,
  });
  await backend.init();
  return (backend.router.getOperations() as Operation[]).map((operation) => bindOperation(api, backend, operation));
}
