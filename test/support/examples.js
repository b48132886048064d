import { documents, operations } from '../../contracts/documents.js';
import { Administrator, PASSWORD } from './aaf.js';
import { feedBody, groupBody, onBehalfOf, subscriptionBody } from './data-router.js';
import { CLOSED_URL } from './http.js';
import { createTopic } from './message-router.js';

/** Makes what the documents' examples speak of. `fields` go into the feed and the subscription. */
export async function createExamples(server, fields = {}) {
  const admin = new Administrator(server);
  const root = admin.server.as({ headers: { 'X-EXCLUDE-AAF': 'false' } });
  await root.expect(201, 'POST', '/', onBehalfOf('demo', 'feed', feedBody({ name: 'counters', ...fields })));
  await root.expect(
    201,
    'POST',
    '/subscribe/1',
    onBehalfOf('demo', 'subscription', subscriptionBody(CLOSED_URL, fields)),
  );
  await root.expect(201, 'POST', '/group', onBehalfOf('demo', 'group', groupBody()));
  await (await createTopic(root, {}, 'alarms')).consume('dashboard');
  await admin.namespace('org.example.shop', { admin: ['bot@shop.example.org'], responsible: ['bot@shop.example.org'] });
  await admin.role('org.example.shop.clerk', ['org.example.shop.order|eu|read'], ['bot@shop.example.org']);
  await admin.post('/authn/cred', { id: 'bot@shop.example.org', password: PASSWORD });
}

/** The path and options of an operation's example request. */
export function exampleRequest({ path, parameters, requestBody }) {
  const examplesIn = (place) =>
    Object.fromEntries(
      parameters
        .filter((given) => given.in === place && given.example !== undefined)
        .map(({ name, example }) => [name, example]),
    );
  const filled = path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(examplesIn('path')[name]));
  const [type, content] = Object.entries(requestBody?.content ?? {})[0] ?? [];
  const example = content && (content.example ?? content.schema.example ?? 'text');
  const body = typeof example === 'object' ? JSON.stringify(example) : example;
  return [
    `${filled}?${new URLSearchParams(examplesIn('query'))}`,
    { headers: { ...examplesIn('header'), 'Content-Type': type }, body },
  ];
}

/** A document's operations from top to bottom: by tag, and within a tag as the document has them. */
export function inSwaggerOrder(api) {
  const { tags, paths } = documents.get(api);
  const written = Object.values(paths).flatMap((item) => Object.values(item).map(({ operationId }) => operationId));
  const inOrder = written.flatMap((id) => operations.filter(({ operationId }) => operationId === id));
  return tags.flatMap(({ name }) => inOrder.filter((operation) => operation.tags.includes(name)));
}
