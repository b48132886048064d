// A killed process leaves the page cache behind, so only a trace shows what a power cut would find.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { needs } from '../support/requirements.js';
import { ADMIN, TestServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const needsTrace = needs('strace', spawnSync('strace', ['true']).status === 0);
const WAL = /trunkline\.db-wal>/;

const tracePath = join(temporaryDirectory(file), 'trace');
const server = new TestServer(file, {}, { UV_USE_IO_URING: '0' });
server.launcher = [
  'strace',
  '-Dfy',
  '--seccomp-bpf',
  // A whole page of the database.
  '-s',
  '8300',
  '-o',
  tracePath,
  '-e',
  'write,writev,pwrite64,pwritev,fsync,fdatasync',
];
if (!needsTrace.skip) await server.start();

/** Each call with the lines on which it began and ended. Those of several threads overlap. */
function readCalls() {
  const [calls, unfinished] = [[], new Map()];
  readFileSync(tracePath, 'latin1')
    .split('\n')
    .slice(0, -1)
    .forEach((line, at) => {
      const [, thread, text] = /^(\d+) +(.*)/.exec(line);
      if (text.startsWith('<...')) return void Object.assign(unfinished.get(thread), { end: at, ending: text });
      const call = { text, ending: text, start: at, end: text.endsWith('<unfinished ...>') ? Infinity : at };
      calls.push(call);
      unfinished.set(thread, call);
    });
  return calls;
}

const isReply = ({ text }) => /^writev?\(\d+<(socket|TCP).*HTTP\/1\.1 2/.test(text);

/** The calls that a request caused, and its reply. */
async function traceOf(request) {
  const count = readCalls().length;
  await request();
  return eventually(() => {
    const calls = readCalls().slice(count);
    const reply = calls.find(isReply);
    return reply && { calls, reply };
  });
}

/** Resolves to the first successful sync of `path` that began after `earlier` ended, which must end before `later` begins. */
function assertSyncedBetween(calls, earlier, path, later) {
  assert.ok(earlier, 'the data was not written');
  const sync = calls.find(({ text, start }) => start > earlier.end && /^f(data)?sync\(/.test(text) && path.test(text));
  assert.ok(sync && sync.end < later.start, `${path} was not synced in time`);
  assert.match(sync.ending, /= 0$/);
  return sync;
}

const writesTo = (calls, path, marker) =>
  calls.filter(({ text }) => /^p?write/.test(text) && path.test(text.split(',')[0]) && text.includes(marker));

async function assertLoggedFirst(marker, request) {
  const { calls, reply } = await traceOf(request);
  assertSyncedBetween(calls, writesTo(calls, WAL, marker)[0], WAL, reply);
}

/** Every reply is waited for in the trace, so that none is taken for a later request's. */
async function traced(request) {
  let result;
  await traceOf(async () => (result = await request()));
  return result;
}

test('small files, events, group positions and changes of access are synced before their 2xx', needsTrace, async () => {
  const feed = await traced(() => createFeed(server));
  await traced(() => feed.subscribe(CLOSED_URL));
  const topic = await traced(() => createTopic(server));
  await assertLoggedFirst('small-file', () => feed.publish('name', 'small-file'));
  await assertLoggedFirst('plain-event', () => topic.publish(['plain-event']));
  await assertLoggedFirst('keyed-event', () =>
    topic.post('text/plain', 'keyed-event', { headers: { 'Idempotency-Key': 'k' } }),
  );
  const lease = await traced(() => topic.lease('group', { from: 'start' }));
  await assertLoggedFirst(`acked\\":[\\"${lease.headers['x-lease-id']}`, () => lease.settle('ack'));
  const json = { name: 'local.trunkline.new-role' };
  await assertLoggedFirst(json.name, () => server.expect(201, 'POST', '/authz/role', { auth: ADMIN, json }));
});

test(
  'a large file and then its directory are synced before its row is written, and that before the 2xx',
  needsTrace,
  async () => {
    const feed = await traced(() => createFeed(server));
    await traced(() => feed.subscribe(CLOSED_URL));
    const { calls, reply } = await traceOf(() => feed.publish('large-name', 'large-file '.repeat(200_000)));
    const [key] = await server.storedBodies();
    const [body, row] = [new RegExp(`spool/${key}>`), writesTo(calls, WAL, key)[0]];
    const bodySync = assertSyncedBetween(calls, writesTo(calls, body, '').at(-1), body, row);
    assertSyncedBetween(calls, bodySync, /\/spool>/, row);
    assertSyncedBetween(calls, row, WAL, reply);
  },
);
