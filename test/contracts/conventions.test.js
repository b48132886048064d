import assert from 'node:assert/strict';
import { test } from 'node:test';
import { breachesOf } from '../../scripts/openapi-conventions.js';

const errorReply = (status) => ({
  description: 'Refused.',
  content: { 'application/json': { schema: { type: 'object' }, example: { status } } },
});

/** The breaches of a faultless document after `damage` has changed it. */
function breachesAfter(damage) {
  const size = { type: 'integer', description: 'The size in bytes.' };
  const files = { type: 'array', description: 'The files.', items: { type: 'object', properties: { size } } };
  const callback = { description: 'Delivers a file.', responses: {} };
  const operation = {
    operationId: 'getFeed',
    'x-access': 'feeds',
    description: 'Reads a feed.\n\n**Permission:** none.',
    parameters: [{ name: 'id', in: 'path', description: "The feed's id." }],
    responses: { 401: errorReply(401), 403: errorReply(403), default: errorReply(500) },
    callbacks: { delivery: { '{$url}': { put: callback } } },
  };
  damage({ operation, size, callback });
  const schemas = { Feed: { allOf: [{ type: 'object', properties: { files } }] } };
  return breachesOf({ paths: { '/feeds/{id}': { get: operation } }, components: { schemas } });
}

test('a document that keeps the conventions has no breach', () => {
  assert.deepEqual(
    breachesAfter(() => {}),
    [],
  );
});

const DAMAGES = {
  'getFeed has no description': ({ operation }) => delete operation.description,
  'getFeed: parameter id has no description': ({ operation }) => delete operation.parameters[0].description,
  'Feed.files.size has no description': ({ size }) => (size.description = ' '),
  'getFeed: callback PUT has no description': ({ callback }) => delete callback.description,
  'getFeed does not say which permission it needs': ({ operation }) => (operation.description = 'Reads a feed.'),
  'getFeed: body has the wildcard type */*': ({ operation }) => (operation.requestBody = { content: { '*/*': {} } }),
  'getFeed does not declare its 401': ({ operation }) => delete operation.responses[401],
  'getFeed does not declare its 403': ({ operation }) => delete operation.responses[403],
  'getFeed: reply 403 has an example with status 401': ({ operation }) => (operation.responses[403] = errorReply(401)),
  'getFeed: reply default has no example of its own for application/json': ({ operation }) =>
    delete operation.responses.default.content['application/json'].example,
};

for (const [breach, damage] of Object.entries(DAMAGES)) {
  test(`the check reports: ${breach}`, () => assert.equal(breachesAfter(damage)[0], breach));
}
