import { Ajv, type ValidateFunction } from 'ajv';
import { OpenAPIValidator, type Document, type Operation as BackendOperation } from 'openapi-backend';
import { present } from '../support/collections.js';
import type { Api } from './api.js';
import { unknownInput } from './errors.js';
import type { Exchange } from './exchange.js';
import { bindJsonBody } from './json-body.js';
import type { Operation, Schema } from './openapi.js';
import { bindParameters, type ReadParameters } from './parameters.js';
import { resolveReferences } from './references.js';
import type { Reply } from './reply.js';
import { listOfNames, unknownQueryParameters } from './unknown-input.js';

interface RequestReaders {
  readParameters: ReadParameters;
  /** Absent if the operation takes no JSON. */
  readJson: ((exchange: Exchange) => Promise<unknown>) | undefined;
}

/** An operation with all that the steps need of it, looked up once. */
export interface BoundOperation {
  api: Api;
  operationId: string;
  method: string;
  path: string;
  requiresIdentity: boolean;
  /** The names of the headers that its replies declare. */
  replyHeaders: string[];
  readers(): RequestReaders;
  /** Absent if the operation is public. */
  guard: Api['guards'][string];
  handler: NonNullable<Api['handlers'][string]>;
  completeReply(reply: Reply, exchange: Exchange): void;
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

/** `openapi-backend` returns an operation's validators as a list without names. Each one's schema says what it checks. */
function validatorOf(validators: ValidateFunction[], part: 'path' | 'requestBody'): ValidateFunction {
  const validator = validators.find(({ schema }) => part in ((schema as Schema).properties ?? {}));
  if (!validator) throw new Error(`openapi-backend built no validator for the ${part}.`);
  return validator;
}

/** Released operations cannot begin to refuse what they have always taken, so they only say what they ignore. */
function reactionToUnknownInput({ listsIgnoredInput }: Api, { 'x-strict': isStrict }: Operation) {
  if (!isStrict && !listsIgnoredInput) return undefined;
  return (names: Iterable<string>, exchange: Exchange): void => {
    const list = listOfNames(names);
    if (list === '') return;
    if (isStrict) throw unknownInput(list);
    exchange.res.appendHeader('Ignored-Input', list);
  };
}

function compileReaders(api: Api, builder: OpenAPIValidator, operation: Operation): RequestReaders {
  const { requestBody, parameters = [] } = operation;
  const json = Object.values(requestBody?.content ?? {}).find(({ schema }) => schema?.type !== 'string');
  // It compiles a body validator for `application/json` only, so vendor types are shown to it under that name.
  const asPlainJson = { ...operation, requestBody: json && { content: { 'application/json': json } } };
  const validators = present(builder.buildRequestValidatorsForOperation(asPlainJson as BackendOperation));
  // One validator checks the path, the query and the headers.
  const readDeclared = bindParameters(parameters, validatorOf(validators, 'path'));
  const onUnknown = reactionToUnknownInput(api, operation);
  return {
    readParameters(exchange, rawPath) {
      onUnknown?.(unknownQueryParameters(exchange.rawQuery, parameters), exchange);
      return readDeclared(exchange, rawPath);
    },
    readJson:
      requestBody &&
      json?.schema &&
      bindJsonBody(requestBody, json.schema, validatorOf(validators, 'requestBody'), api, onUnknown),
  };
}

function bindOperation(api: Api, builder: OpenAPIValidator, operation: Operation): BoundOperation {
  const { operationId, path, responses, security = [], 'x-access': rule } = operation;
  const handler = api.handlers[operationId];
  const guard = rule === undefined ? undefined : api.guards[rule];
  if (!handler) throw new Error(`Operation ${operationId} has no handler.`);
  if (!guard && rule !== 'public') throw new Error(`Operation ${operationId} declares no known access rule.`);

  // Compiled by the first request. For all operations at once it would be a third of the time to start.
  let readers: RequestReaders | undefined;
  const defaultMediaTypes = new Map(
    Object.entries(responses).map(([status, { content = {} }]) => [Number(status), Object.keys(content)[0]]),
  );

  return {
    api,
    operationId,
    method: operation.method.toUpperCase(),
    path,
    requiresIdentity:
      security.length > 0 && security.every((alternative) => 'identity' in alternative || 'token' in alternative),
    replyHeaders: Object.values(responses).flatMap(({ headers = {} }) => Object.keys(headers)),
    readers: () => (readers ??= compileReaders(api, builder, operation)),
    guard,
    handler,
    completeReply(reply, exchange) {
      reply.mediaType ??= defaultMediaTypes.get(reply.status);
      if (reply.mediaType !== undefined) api.adaptReply?.(reply, exchange, responses[reply.status]?.content ?? {});
    },
  };
}

/** `openapi-backend` lists the document's operations and builds their validators. */
export function compileApi(api: Api): BoundOperation[] {
  const builder = new OpenAPIValidator({
    definition: resolveReferences(api.contract.document) as Document,
    // Neither the document nor the replies are checked here. test/http/operations.test.js does both.
    lazyCompileValidators: true,
    customizeAjv: () => ajv,
  });
  return (builder.router.getOperations() as Operation[]).map((operation) => bindOperation(api, builder, operation));
}
