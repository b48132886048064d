import { operations } from './documents.js';
import { replyProblems } from './reply-check.js';

function operationOf(api, { origin, request }) {
  return operations.find(
    (other) => other.api === api && other.path === origin.resourceName && other.method === request.method,
  );
}

/** Dredd makes no body for a vendor type without `+json`. */
function exampleBody({ requestBody }, mediaType) {
  const { example = '' } = requestBody?.content[mediaType]?.schema ?? {};
  return typeof example === 'string' ? example : JSON.stringify(example);
}

/** The document's example request, in a form that a scenario can change. */
function toCall(operation, { request, expected }) {
  const examples = operation.parameters.filter((parameter) => parameter.in === 'path');
  // Dredd sends an optional header that has no example as an empty one.
  const headers = Object.fromEntries(Object.entries(request.headers).filter(([, value]) => value !== ''));
  return {
    operation,
    status: Number(expected.statusCode),
    replyType: expected.headers['Content-Type'],
    path: Object.fromEntries(examples.map(({ name, example }) => [name, example])),
    query: Object.fromEntries(new URLSearchParams(request.uri.split('?')[1])),
    headers,
    body: request.body || exampleBody(operation, headers['Content-Type']),
    change(fields) {
      this.body = JSON.stringify({ ...JSON.parse(this.body), ...fields });
    },
  };
}

function applyCall(transaction, { operation, status, path, query, headers, body }) {
  const search = String(new URLSearchParams(query));
  const filled = operation.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(path[name]));
  transaction.fullPath = transaction.request.uri = search === '' ? filled : `${filled}?${search}`;
  Object.assign(transaction.request, { headers, body });
  if (Buffer.isBuffer(body))
    Object.assign(transaction.request, { body: body.toString('base64'), bodyEncoding: 'base64' });

  // Dredd takes every header as required, and the example of a text as the only text allowed.
  const { expected } = transaction;
  const declared = operation.responses[status];
  for (const [name, { required }] of Object.entries(declared.headers ?? {}))
    if (!required) delete expected.headers[name];
  const mediaType = expected.headers['Content-Type'];
  if (declared.content?.[mediaType].schema.type === 'string' || mediaType?.endsWith('xml')) delete expected.body;
}

/**
 * Makes the hooks for one document. Every reply below 400 is tried. A refusal is tried if the scenario can cause it.
 * `passed` gets the operations that gave the reply which they exist for.
 */
export function contractHooks(api, scenario, passed) {
  async function prepare(transaction) {
    const call = toCall(operationOf(api, transaction), transaction);
    const { operationId, responses } = call.operation;
    const isMainReply = call.status < 400 || Object.keys(responses).every((status) => !(status < 400));
    const refuse = scenario.refusals?.[call.status];
    if (!isMainReply && !refuse) return void (transaction.skip = true);
    await scenario.always?.(call);
    await scenario.operations?.[operationId]?.(call);
    if (!isMainReply && (await refuse(call)) === false) return void (transaction.skip = true);
    await scenario.finally?.(call);
    Object.assign(transaction, { isMainReply, port: new URL(call.url ?? scenario.url).port });
    applyCall(transaction, call);
  }

  function checkSchema(transaction) {
    if (!transaction.real) return;
    const operation = operationOf(api, transaction);
    const { statusCode: status, headers, body = '' } = transaction.real;
    const problems = replyProblems(operation, { status, headers, text: body });
    if (problems.length > 0) transaction.fail = `The reply breaks its schema: ${problems.join('; ')}`;
    else if (transaction.isMainReply && transaction.test?.status === 'pass') passed.add(operation.operationId);
  }

  return (hooks) => {
    hooks.beforeEach((transaction, done) => {
      prepare(transaction)
        .catch((error) => (transaction.fail = `The scenario failed: ${error.stack}`))
        .then(() => done());
    });
    hooks.afterEach(checkSchema);
  };
}
