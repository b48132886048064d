import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createClient } from 'trunkline/client';
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { documents, operations } from '../../contracts/documents.js';
import { renderSdk } from '../../scripts/generate/sdk.js';
import { methodsOf } from '../compatibility/sdk.js';
import { onEnd } from '../support/cleanup.js';
import { feedBody } from '../support/data-router.js';
import { serve } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { ROOT } from '../support/processes.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const server = await startServer(file);
const [user, password] = ADMIN;
const client = createClient({ url: server.url, user, password });

test('every operation has one grouped method, and a flat name makes the same request as it', async () => {
  const methods = Object.entries(await methodsOf(ROOT)).filter(([, request]) => request.length > 0);
  const grouped = methods.filter(([name]) => name.includes('.')).map(([, request]) => request);
  assert.deepEqual(
    grouped.map(([route]) => route).sort(),
    operations.map(({ method, path }) => `${method} ${path}`).sort(),
  );
  for (const [name, request] of methods)
    assert.deepEqual(
      request,
      grouped.find(([route]) => route === request[0]),
      name,
    );
});

test('the generator refuses an operation that has no name in the SDK', () => {
  const added = { paths: { '/new': { get: { operationId: 'brandNew', responses: {} } } } };
  assert.throws(() => renderSdk(new Map([...documents, ['added', added]])), /brandNew has no name in the SDK/);
});

test('a filter may be an object, and a header a number', async () => {
  const topic = await createTopic(server);
  await topic.publish(['{"n":1}', '{"n":2}', '{"n":3}']);
  const filter = { class: 'OneOf', field: 'n', values: [1, 3] };
  const path = { topic: topic.name, group: 'odd', id: 'me' };
  const { data } = await client.messageRouter.events.poll({ path, query: { from: 'start', filter } });
  assert.deepEqual(data, ['{"n":1}', '{"n":3}']);

  const headers = { 'X-DMAAP-DR-ON-BEHALF-OF': 17 };
  assert.equal((await client.dataRouter.feeds.create({ headers, body: feedBody() })).data.publisher, '17');
});

/** Shortens the 300 seconds of Node's `fetch` to the least that it can time. Returns the options of each request. */
function shortenFetchLimits(owner) {
  const original = getGlobalDispatcher();
  const agent = new Agent({ headersTimeout: 1, bodyTimeout: 1 });
  const requests = [];
  const record = (dispatch) => (options, handler) => {
    requests.push(options);
    return dispatch(options, handler);
  };
  setGlobalDispatcher(agent.compose(record));
  onEnd(owner, () => {
    setGlobalDispatcher(original);
    return agent.destroy();
  });
  return requests;
}

test("a poll outlasts fetch's limit on headers, through the program's own dispatcher", async (t) => {
  const topic = await createTopic(server);
  const requests = shortenFetchLimits(t);
  const olderPoll = client.messageRouter.events.poll({
    path: { topic: topic.name, group: 'older', id: 'me' },
    query: { from: 'start', timeout: 400_000 },
  });
  const poll = client.events.poll({
    path: { topic: topic.name, group: 'v1' },
    body: { from: 'start', waitMs: 500_000 },
  });
  await eventually(async () => (await server.getJson(`/api/v1/topics/${topic.name}`, { auth: ADMIN })).groups === 2);

  // A plain request that began later has run into the limit, so the polls have passed it.
  const plain = fetch(`${server.url}/events/${topic.name}/plain/me?timeout=400000`);
  await assert.rejects(plain, ({ cause }) => cause.code === 'UND_ERR_HEADERS_TIMEOUT');
  await topic.publish(['late']);
  assert.deepEqual((await olderPoll).data, ['late']);
  assert.equal((await poll).data.events[0].text, 'late');
  assert.deepEqual(requests.map(({ headersTimeout }) => headersTimeout).sort(), [700_000, 800_000, undefined]);
});

test("a poll outlasts fetch's limit on a silent body, as behind a proxy that sends the headers early", async (t) => {
  const replies = [];
  const { url } = await serve(t, (_req, res) => {
    replies.push(res);
    res.writeHead(200, { 'Content-Type': 'application/json' }).write('[');
  });
  shortenFetchLimits(t);
  const path = { topic: 'a', group: 'b', id: 'c' };
  const polling = createClient({ url }).messageRouter.events.poll({ path, query: { timeout: 400_000 } });
  await eventually(() => replies.length === 1);

  // Only the limit on the body is to be met here, however slow the machine.
  const plain = await getGlobalDispatcher().request({ origin: url, path: '/', method: 'GET', headersTimeout: 0 });
  await assert.rejects(plain.body.text(), { code: 'UND_ERR_BODY_TIMEOUT' });
  replies[0].end('"late"]');
  assert.deepEqual((await polling).data, ['late']);
});
