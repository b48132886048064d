// The time from starting a process until it has done its first work, beside a Node.js process that does nothing.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { directoryWith, temporaryDirectory } from '../../support/cleanup.js';
import { send } from '../../support/http.js';
import { BIN, run as runProcess, start } from '../../support/processes.js';
import { assertStatus } from '../../support/server.js';
import { memoryOf } from '../measuring.js';
import { forEachRelease, inAlternatingOrder, reportComparison } from '../releases.js';
import { inRounds, median } from '../report.js';

/** With this variable, Node.js 20 reads certificates before it runs anything, which would be part of every figure. */
const env = { NODE_EXTRA_CA_CERTS: undefined };

/** Each row's title, and the most that it may take in empty processes. */
const ROWS = {
  newAnswer: ['serve, new data directory: first answer', 22],
  newPublish: ['  and a feed made, and a file published', 30],
  oldAnswer: ['serve, existing data directory: first answer', 16],
  oldPublish: ['  and a feed made, and a file published', 24],
  version: ['--version', 3.5],
  help: ['--help', 3.5],
  list: ['feed list', 7],
  send: ['send', 7],
  status: ['status', 7],
};

async function msToRun(args, options) {
  const began = performance.now();
  const { code, stderr } = await runProcess(process.execPath, args, { env, ...options });
  assert.equal(code, 0, stderr);
  return performance.now() - began;
}

async function serveAndPublish(owner, bin, data, feedName) {
  const began = performance.now();
  const args = [bin, 'serve', '--port', '0', '--data', data, '--min-free-disk', '0'];
  const server = start(owner, process.execPath, args, { env });
  // `listening` polls, which would add to the time.
  await Promise.race([once(server.child.stdout, 'data'), server.ended]);
  const [url] = await server.listening();
  assertStatus(await send(url, 'GET', '/readyz'), 200);
  const answerMs = performance.now() - began;
  const residentMb = memoryOf(server, 'VmRSS');

  const auth = ['admin', readFileSync(join(data, 'admin-password'), 'utf8').trim()];
  const json = { name: feedName, logins: [{ id: 'a', password: 'a' }] };
  const feed = assertStatus(await send(url, 'POST', '/api/v1/feeds', { auth, json }), 201).json;
  assertStatus(await send(url, 'PUT', `/publish/${feed.id}/a`, { auth: ['a', 'a'], body: 'a' }), 204);
  return { server, url, answerMs, residentMb, publishMs: performance.now() - began };
}

async function measure(owner, bin) {
  const data = join(temporaryDirectory(owner), 'data');
  const first = await serveAndPublish(owner, bin, data, 'first');
  await first.server.stop();
  const second = await serveAndPublish(owner, bin, data, 'second');
  const remote = (args, options) => msToRun([bin, ...args, '--url', second.url, '--data', data], options);
  await remote(['topic', 'create', 'alarms']);
  const figures = {
    newAnswer: first.answerMs,
    newPublish: first.publishMs,
    oldAnswer: second.answerMs,
    oldPublish: second.publishMs,
    residentMb: second.residentMb,
    version: await msToRun([bin, '--version']),
    help: await msToRun([bin, '--help']),
    list: await remote(['feed', 'list']),
    send: await remote(['send', 'alarms'], { input: 'down\n' }),
    status: await remote(['status']),
  };
  await second.server.stop();
  return figures;
}

export async function run({ owner, report, rounds, against }) {
  const empty = join(directoryWith(owner, { 'empty.cjs': '' }), 'empty.cjs');
  const bins = await forEachRelease(against, (directory) => (directory ? join(directory, 'bin/trunkline.cjs') : BIN));
  const results = await inRounds(rounds, async (_isWarmUp, round) => {
    const emptyMs = [];
    for (let count = 0; count < 5; count++) emptyMs.push(await msToRun([empty]));
    return { emptyMs: median(emptyMs), ...(await inAlternatingOrder(round, bins, (bin) => measure(owner, bin))) };
  });

  report.value('An empty Node.js process', median(results.map(({ emptyMs }) => emptyMs)), 'ms');
  for (const [key, [work, atMost]] of Object.entries(ROWS)) {
    const pairs = results.map(({ ours, emptyMs }) => ({ ours: ours[key], empty: emptyMs }));
    report.ratio(work, pairs, 'ours', 'ms', 'empty', { atMost });
  }
  report.value('Resident memory at the first answer', median(results.map(({ ours }) => ours.residentMb)), 'MB');
  if (!against) return;
  const titled = Object.entries(ROWS).map(([key, [work]]) => [key, { work, unit: 'ms' }]);
  const residentMb = { work: 'Resident memory at the first answer', unit: 'MB' };
  reportComparison(report, results, against, { ...Object.fromEntries(titled), residentMb });
}
