// Real deliveries, checked against the callback of `createSubscription`.
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { operations } from '../../contracts/documents.js';
import { valueProblems } from '../../contracts/reply-check.js';
import { createFeed, subscriptionBody } from '../support/data-router.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';

/** OpenAPI does not let a document list these as parameters. */
const HTTP_HEADERS = ['host', 'connection', 'content-length', 'content-type'];

const { callbacks } = operations.find(({ operationId }) => operationId === 'createSubscription');
const [endpoint] = Object.values(callbacks.delivery);
const parametersOf = (method) => [...endpoint.parameters, ...(endpoint[method].parameters ?? [])];

function requestProblems({ method: given, headers, body }) {
  const method = given.toLowerCase();
  const declared = new Map(parametersOf(method).map((parameter) => [parameter.name.toLowerCase(), parameter]));
  const undeclared = Object.keys(headers).filter((name) => !declared.has(name) && !HTTP_HEADERS.includes(name));
  const problems = undeclared.map((name) => `${name} is not declared`);
  for (const [name, { required, schema }] of declared) {
    if (name in headers) problems.push(...valueProblems(schema, headers[name], name));
    else if (required) problems.push(`${name} is missing`);
  }
  if (body.length > 0 && !endpoint[method].requestBody) problems.push('it has a body');
  return problems;
}

const server = await startServer(file);
const subscriber = await startSubscriber(file);
const feed = await createFeed(server);
const CONTENT = 'cell,drops\n7,0\n';
const ZIPPED = gzipSync(CONTENT);

await feed.subscribe(`${subscriber.url}/plain`);
await feed.subscribe(`${subscriber.url}/metadata`, { metadataOnly: true });
await feed.subscribe(`${subscriber.url}/unzipped`, { decompress: true, delivery: { use100: true } });
await server.expect(201, 'POST', `/subscribe/${feed.id}`, {
  json: subscriptionBody(`${subscriber.url}/older`),
  headers: { 'X-ATT-DR-ON-BEHALF-OF': 'owner', 'Content-Type': 'application/vnd.att-dr.subscription' },
});
const signed = await feed.subscribe(`${subscriber.url}/signed`);
await server.expect(200, 'PATCH', `/api/v1/subscriptions/${signed.id}`, {
  auth: ADMIN,
  json: { signingSecret: 'a-signing-secret-of-enough-length-0123' },
});

const META = { 'X-DMAAP-DR-META': '{"cell":7}' };
await feed.publish('counters.csv.gz', ZIPPED, {
  ...META,
  'Content-Type': 'application/gzip',
  'Content-Language': 'en',
  'Content-MD5': hash('md5', ZIPPED, 'base64'),
  'Content-Range': `bytes 0-${ZIPPED.length - 1}/${ZIPPED.length}`,
});
await feed.retract('counters.csv.gz', META);
const requests = await subscriber.waitForAccepted(10);

test('every delivery and retraction is one that the callback describes', () => {
  for (const request of requests) assert.deepEqual(requestProblems(request), [], `${request.method} ${request.path}`);
});

test('every header that the callback describes is sent', () => {
  for (const method of ['put', 'delete']) {
    const sent = requests.filter((request) => request.method === method.toUpperCase());
    const unsent = parametersOf(method).filter(
      ({ name }) => !sent.some(({ headers }) => name.toLowerCase() in headers),
    );
    assert.deepEqual(unsent, []);
  }
});

test("a file goes to the subscription's URL with its name appended", () => {
  const files = requests.filter(({ method }) => method === 'PUT').map(({ path, body }) => [path, body]);
  assert.deepEqual(Object.fromEntries(files), {
    '/plain/counters.csv.gz': ZIPPED,
    '/metadata/counters.csv.gz': Buffer.alloc(0),
    '/unzipped/counters.csv': Buffer.from(CONTENT),
    '/older/counters.csv.gz': ZIPPED,
    '/signed/counters.csv.gz': ZIPPED,
  });
});
