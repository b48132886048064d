// Walks every document and operation, so a new one is checked without anyone adding it here.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import addFormats from 'ajv-formats';
import { OpenAPIBackend } from 'openapi-backend';
import { documents, operations } from '../../contracts/documents.js';
import { SAFE_GETS, UNSAFE_GETS } from '../../dist/src/server/head-requests.js';
import { Administrator } from '../support/aaf.js';
import { createExamples, exampleRequest } from '../support/examples.js';
import { send } from '../support/http.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';

const server = await startServer(file, { auth: 'aaf' });
await createExamples(server, { aaf_instance: 'east' });
const root = server.as({ auth: ADMIN });

/** The credential cache is the forward proxy's. */
const served = operations.filter(({ api }) => api !== 'credential-cache');
const gets = served.filter(({ method }) => method === 'GET');

/** `validate: false` leaves out only the validators of requests and replies. */
const load = (document) =>
  new OpenAPIBackend({ definition: structuredClone(document), strict: true, validate: false }).init();

test('openapi-backend accepts every document, and refuses a broken one', async () => {
  for (const document of documents.values()) await load(document);
  await assert.rejects(load({ ...documents.get('operations'), info: {} }), /not valid OpenAPI/);
});

test('every GET operation is listed as either safe or unsafe for HEAD, in src/server/head-requests.ts', () => {
  assert.deepEqual([...SAFE_GETS, ...UNSAFE_GETS].sort(), gets.map(({ operationId }) => operationId).sort());
});

test('HEAD gives the status and type of a safe GET, is refused on an unsafe one, and changes nothing', async () => {
  const before = await server.snapshot();
  for (const operation of gets) {
    const { operationId } = operation;
    const [path, options] = exampleRequest(operation);
    const head = await root.request('HEAD', path, options);
    if (SAFE_GETS.has(operationId)) {
      const get = await root.request('GET', path, options);
      assert.equal(head.status, get.status, operationId);
      assert.equal(head.headers['content-type'], get.headers['content-type'], operationId);
    } else {
      // The session-key protocol answers a wrong method with 404.
      assert.equal(head.status, operation.api === 'session-keys' ? 404 : 405, operationId);
      assert.doesNotMatch(head.headers.allow, /HEAD/);
    }
  }
  assert.deepEqual(await server.snapshot(), before);
  for (const page of ['/console', '/docs']) await server.expect(200, 'HEAD', page);
});

test('HEAD needs the permission of GET, and no other', async () => {
  const admin = new Administrator(server);
  const { dmaapName } = await root.getJson('/webapi/dmaap');
  const reader = await admin.user('local.trunkline.api|feeds|read', `org.onap.dmaap-bc.api.feeds|${dmaapName}|GET`);
  for (const path of ['/api/v1/feeds', '/webapi/feeds']) {
    await reader.expect(200, 'HEAD', path);
    await server.expect(401, 'HEAD', path);
  }
  await reader.expect(403, 'HEAD', '/api/v1/topics');
});

test("a mistyped path gets problem+json, but for Message Router's format under its own paths", async () => {
  for (const path of ['/nowhere', '/api/v1/feedz', '/api/v2/feeds', '/event/a', '/docs/none']) {
    const reply = assertStatus(await send(server.url, 'GET', path), 404, /no_such_route/);
    assert.equal(reply.headers['content-type'], 'application/problem+json');
    assert.doesNotMatch(reply.text, /onap/i);
  }
  assert.equal((await server.expect(404, 'GET', '/events/a/b/c/d')).json.mrstatus, 3001);
});

// One instance, since making one for each operation would be most of this file's time.
let sharedAjv;

/** It reads only `application/json`, so each reply is shown to it under that name. */
async function backendFor({ operationId, method }, status, content) {
  const responses = { [status]: { description: '', content: { 'application/json': content } } };
  const paths = { '/': { [method.toLowerCase()]: { operationId, responses } } };
  const definition = { openapi: '3.0.3', info: { title: operationId, version: '1' }, paths };
  return new OpenAPIBackend({ definition, quick: true, customizeAjv: (ajv) => (sharedAjv ??= addFormats(ajv)) }).init();
}

// Last, because the examples change and delete what the other tests read.
test("openapi-backend finds the JSON reply to each operation's example valid", async () => {
  const order = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
  const walked = served
    .filter(({ method, operationId }) => method !== 'GET' || SAFE_GETS.has(operationId))
    .sort((a, b) => order.indexOf(a.method) - order.indexOf(b.method));
  let successes = 0;
  for (const operation of walked) {
    const [path, options] = exampleRequest(operation);
    const reply = await send(server.url, operation.method, path, { ...options, auth: ADMIN });
    const { content } = operation.responses[reply.status] ?? operation.responses.default;
    if (!/^[[{]/.test(reply.text)) continue;
    const backend = await backendFor(operation, reply.status, content[reply.headers['content-type']]);
    const validate = (body) => backend.validateResponse(body, operation.operationId, reply.status);
    assert.equal(validate(reply.json).errors, null, `${operation.operationId} answered ${reply.text}`);
    assert.equal(validate('not an object').valid, false, `${operation.operationId} was not checked`);
    if (reply.status < 300) successes++;
  }
  assert.ok(successes > 60, `Only ${successes} operations succeeded.`);
});
