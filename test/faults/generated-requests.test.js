import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { findOperation, operations } from '../../contracts/documents.js';
import { replyProblems } from '../../contracts/reply-check.js';
import { createExamples, exampleRequest } from '../support/examples.js';
import { readReply } from '../support/http.js';
import { signedBy } from '../support/message-router.js';
import { seededRandom } from '../support/random.js';
import { ADMIN, startServer } from '../support/server.js';
import { RequestMaker } from './generating.js';
import { isLong, SEED } from './size.js';

const PER_OPERATION = isLong ? 400 : 16;

/** A wrong password is answered slowly on purpose. */
const CHECKS_PASSWORD = ['logIn', 'logInWithPam', 'validatePassword'];

const ADMIN_KEY = { key: 'admin', secret: 'admin-secret' };

const example = (server, id) => {
  const operation = operations.find(({ operationId }) => operationId === id);
  return server.as({ auth: ADMIN }).request(operation.method, ...exampleRequest(operation));
};

async function prepare(server) {
  const authorization = {
    classification: '',
    endpoint_ids: [{ id: ADMIN[0], password: ADMIN[1] }],
    endpoint_addrs: [],
  };
  await createExamples(server, { authorization });
  await example(server, 'putComponent');
}

/** What the operations before may have used up or changed. */
async function renew(server, { api }) {
  if (api === 'session-keys') await example(server, 'storeToken');
}

async function ask(server, method, path, { body, ...options }) {
  const { request, response } = server.open(method, path, {
    headers: { ...signedBy(ADMIN_KEY), ...options.headers },
    auth: ADMIN,
  });
  request.setHeader('Content-Length', Buffer.byteLength(body ?? '')).end(Buffer.from(body ?? ''));
  const incoming = await response;
  if (incoming.headers['content-type'] !== 'text/event-stream') return readReply(incoming);
  request.destroy();
  return { status: incoming.statusCode, headers: incoming.headers, text: '' };
}

test('requests made from the documents, valid and mutated, get no 5xx and no reply outside the schema', async (t) => {
  const NODE_OPTIONS = `--require ${JSON.stringify(fileURLToPath(new URL('no-network.cjs', import.meta.url)))}`;
  const server = await startServer(t, { 'max-poll-wait': '20ms', 'admin-secret': ADMIN_KEY.secret }, { NODE_OPTIONS });
  await prepare(server);
  const maker = new RequestMaker(seededRandom(SEED));
  // Deleting comes last, so that the others find things to work on.
  const walked = operations
    .filter(({ api }) => api !== 'credential-cache')
    .sort((a, b) => (a.method === 'DELETE') - (b.method === 'DELETE'));
  const [faults, succeeded] = [new Map(), new Set()];
  let count = 0;

  for (const { operationId, method, ...operation } of walked) {
    const rounds = CHECKS_PASSWORD.includes(operationId) ? PER_OPERATION / 8 : PER_OPERATION;
    for (let round = 0; round < rounds; round++, count++) {
      await renew(server, operation);
      const [path, options] = maker.request(operation, round % 4 > 0);
      const reply = await ask(server, method, path, options);
      const reached = findOperation(method, path);
      const problems = reply.status >= 500 ? [`status ${reply.status}`] : reached ? replyProblems(reached, reply) : [];
      if (problems.length > 0)
        faults.set(operationId, `${problems[0]}: ${path.slice(0, 200)} ${options.body?.slice(0, 400)}`);
      if (reply.status < 300) succeeded.add(operationId);
    }
  }
  t.diagnostic(`${count} requests; ${succeeded.size} of ${walked.length} operations also succeeded`);
  const causes = server.logs
    .filter(({ err }) => err)
    .map(({ operation, err }) => `${operation}: ${err.message.slice(0, 200)}`);
  assert.deepEqual([...faults], [], [...faults, ...new Set(causes)].join('\n'));
  assert.ok(succeeded.size > 0.7 * walked.length, 'too few requests got past validation for this to show much');
  await server.expect(200, 'GET', '/api/v1/overview', { auth: ADMIN });
});
