// How a server of several workers starts, reloads, loses a process, and stops.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { createAuthority } from '../support/certificates.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed, FAST_RETRIES, feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { rawConnection, send, serve } from '../support/http.js';
import { createTopic, Topic } from '../support/message-router.js';
import { runTrunkline } from '../support/processes.js';
import { topicWithPush } from '../support/push.js';
import { needs } from '../support/requirements.js';
import { bytesIn, newKeyFile, secretsIn, storeSecrets } from '../support/secret-keys.js';
import { ADMIN, assertStatus } from '../support/server.js';
import { singleMachine } from '../support/tiers.js';
import { eventually, times } from '../support/waiting.js';
import { metricOf, newProbe, onBothWorkers, onWorker, startWorkers } from '../support/workers.js';

const onSqlite = { skip: !singleMachine && "this is about SQLite's files" };
const needsLimits = onSqlite.skip ? onSqlite : needs('prlimit', spawnSync('prlimit').status === 0);

const logged = (server, message) => server.logs.filter(({ msg }) => msg === message);
const problemsOf = async (server) => (await server.getJson('/api/v1/overview', { auth: ADMIN })).problems;

/** Which workers answer four new connections to `url`. */
async function workersBehind(server, url, options) {
  const numbers = new Set();
  for (const { path, answeredBy } of times(4, () => newProbe(server))) {
    assertStatus(await send(url, 'GET', path, { agent: false, ...options }), 404);
    numbers.add(await answeredBy());
  }
  return [...numbers].sort();
}

const reachesBoth = (...where) => eventually(async () => (await workersBehind(...where)).join() === '1,2');

// Two at a time, because the first one mostly waits.
describe('a server of two workers', { concurrency: 2 }, () => {
  test('passes over a frozen worker, and then replaces it', async (t) => {
    const server = await startWorkers(t);
    const frozen = server.workerPids.get(2);
    process.kill(frozen, 'SIGSTOP');
    // The first connection that is given to it stays with it.
    for (let n = 0; n < 2; n++) await rawConnection(t, server.url);
    assert.deepEqual(await workersBehind(server, server.url), [1]);
    await eventually(() => server.workerPids.get(2) !== frozen, 120_000);
    assert.equal(logged(server, 'a worker does not answer, and is killed')[0].pid, frozen);
    await createFeed(onWorker(t, server, 2));
  });

  test('shares every port, reloads its certificate on both, and keeps the ports when both die', async (t) => {
    const [first, second] = [createAuthority(t), createAuthority(t, '/CN=Second')];
    const { certFile, keyFile } = first.issue();
    const server = await startWorkers(t, { port: [0, 0], 'tls-port': 0, 'tls-cert': certFile, 'tls-key': keyFile });
    assert.equal(new Set(server.urls).size, 3);
    for (const url of server.urls) await reachesBoth(server, url, { ca: first.cert });

    const renewed = second.issue();
    copyFileSync(renewed.certFile, certFile);
    copyFileSync(renewed.keyFile, keyFile);
    server.process.child.kill('SIGHUP');
    await eventually(() => logged(server, 'the certificate was reloaded').length === 2);
    await reachesBoth(server, server.urls[2], { ca: second.cert });

    const replaced = Promise.all([server.killWorker(1), server.killWorker(2)]);
    await eventually(() => logged(server, 'a worker has ended, and will be replaced').length === 2);
    await server.expect(200, 'GET', '/healthz', { agent: false });
    await replaced;
    for (const url of server.urls) await reachesBoth(server, url, { ca: second.cert });

    // A replacement reads the certificate when it starts.
    writeFileSync(keyFile, 'not a key');
    const replacing = server.killWorker(1);
    await eventually(() => logged(server, 'a worker could not start').length >= 3);
    const failures = logged(server, 'a worker could not start');
    assert.match(failures[0].cause, /holds no private key|cannot be/);
    assert.ok(Date.parse(failures[2].time) - Date.parse(failures[1].time) >= 800, 'the pause grows');
    await eventually(async () => (await problemsOf(server)).includes('only 1 of 2 workers are serving'));
    await server.expect(200, 'GET', '/readyz');
    copyFileSync(renewed.keyFile, keyFile);
    await replacing;
    await eventually(async () => (await problemsOf(server)).length === 0);
    assert.ok((await metricOf(server, 'trunkline_worker_replacements_total')) >= 6);
  });

  test("has the survivor take over a dead worker's deliveries, pushes and replies before they expire", async (t) => {
    const { certFile, keyFile } = createAuthority(t).issue();
    const tls = { 'tls-port': 0, 'tls-cert': certFile, 'tls-key': keyFile };
    const limits = {
      'delivery-timeout': '10m',
      'idle-timeout': '10m',
      'max-publish-size': '32MiB',
      'max-message-size': '32MiB',
    };
    const server = await startWorkers(t, { ...FAST_RETRIES, ...tls, ...limits });
    const [doomed, survivor] = onBothWorkers(t, server);
    const answer = () => undefined;

    // Either worker may be the first to claim a lease. The first worker's name ends in the number of the first start.
    const leaseIn = (table, where) => server.withDatabase((db) => db(table).where(where).first());
    const untilHeldByDoomed = (table, startSending) =>
      eventually(async () => {
        const { receiver, where } = await startSending();
        await receiver.waitForRequests(1);
        return (await leaseIn(table, where)).holder === 'trunkline.1' && { receiver, table, where };
      });
    const queues = [
      await untilHeldByDoomed('delivery_leases', async () => {
        const { feed, subscriber, subscription } = await feedWithSubscriber(t, doomed, { answer });
        await feed.publish('held');
        return { receiver: subscriber, where: { subscription_id: subscription.id } };
      }),
      await untilHeldByDoomed('push_leases', async () => {
        const { endpoint, publish, push } = await topicWithPush(t, doomed, { answer });
        await publish([{ text: 'held' }]);
        return { receiver: endpoint, where: { push_id: push.id } };
      }),
    ];

    // A reply that nobody reads, and that is too large for the socket's buffers, stays leased while it is written.
    const topic = await createTopic(survivor);
    await topic.publish(['a'.repeat(30_000_000)]);
    const { request, response } = doomed.open('GET', `/events/${topic.name}/group/a?from=start&timeout=0`);
    request.end();
    (await response).on('error', () => undefined);
    t.after(() => request.destroy());
    assert.deepEqual(await topic.consume('group'), []);
    const polling = topic.consume('group', { timeout: 60_000 });
    const published = await metricOf(survivor, 'trunkline_files_published_total');

    // No replacement can start without the key.
    writeFileSync(keyFile, 'not a key');
    const leases = await Promise.all(queues.map(({ table, where }) => leaseIn(table, where)));
    for (const { receiver } of queues) receiver.answer = 204;
    process.kill(server.workerPids.get(1), 'SIGKILL');
    for (const [index, { receiver, table, where }] of queues.entries()) {
      const [{ at }] = await receiver.waitForAccepted(1);
      assert.equal((await leaseIn(table, where)).holder, 'trunkline.2');
      // On SQLite a lease has no expiry at all.
      if (!singleMachine) assert.ok(at < Number(leases[index].expires_at));
    }
    assert.equal((await polling).length, 1);
    assert.ok(published > 0);
    assert.equal(await metricOf(survivor, 'trunkline_files_published_total'), published, 'a counter never falls');
    assert.equal(await metricOf(survivor, 'trunkline_workers'), 1);
  });

  test('drains both workers on SIGTERM, and replaces one that alone was told to stop', async (t) => {
    const server = await startWorkers(t, { 'drain-timeout': '1m' });
    await server.killWorker(2, 'SIGTERM');
    assert.equal(logged(server, 'a worker has ended, and will be replaced')[0].cause, 0);

    const [{ id }, { name }] = [await createFeed(server), await createTopic(server)];
    const underWay = [];
    for (const [n, worker] of onBothWorkers(t, server).entries()) {
      const headers = { Expect: '100-continue' };
      const upload = worker.open('PUT', `/publish/${id}/file-${n}`, { auth: PUBLISHER, headers });
      await new Promise((resolve) => upload.request.on('continue', resolve));
      underWay.push({ upload, poll: (await new Topic(worker, name).startWaiting(`group-${n}`)).reply });
    }
    const stopped = server.stop();
    for (const { poll } of underWay) assert.deepEqual(assertStatus(await poll, 200).json, []);
    await assert.rejects(send(server.url, 'GET', '/healthz', { agent: false }), { code: 'ECONNREFUSED' });
    for (const { upload } of underWay) {
      upload.request.end('content');
      assert.equal((await upload.response).resume().statusCode, 204);
    }
    assert.equal(await stopped, 0);
    assert.equal(await server.countRows('publish_log'), 2);
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'error'),
      [],
    );
  });

  test('keeps a second server out, and ends with its primary so that a new one can start', onSqlite, async (t) => {
    const server = await startWorkers(t);
    const serveAgain = (workers) =>
      runTrunkline(['serve', '--port', '0', '--data', server.options.data, '--workers', workers]);
    const refusal = `trunkline: Another server is using ${server.options.data}. Stop it, or choose another --data.\n`;
    for (const workers of ['1', '2'])
      assert.deepEqual(await serveAgain(workers), { code: 1, stdout: '', stderr: refusal });

    // A worker that is frozen cannot see that its primary has gone, and might go on writing later.
    const feed = await createFeed(server);
    const [old, frozen] = [server.process, server.workerPids.get(2)];
    process.kill(frozen, 'SIGSTOP');
    try {
      old.child.kill('SIGKILL');
      await eventually(() => !old.isRunning);
      assert.equal((await serveAgain('1')).stderr, refusal);
    } finally {
      process.kill(frozen, 'SIGCONT');
    }
    await server.start();
    // This waits for every process that has the old server's output open.
    assert.equal(await old.ended, 'SIGKILL');
    await feed.publish('after');
  });

  test('is unready on both while one cannot write, and ready again by itself', needsLimits, async (t) => {
    const server = await startWorkers(t);
    const [failing, healthy] = onBothWorkers(t, server);
    const topic = await createTopic(failing);
    const limitFileSize = (bytes) => execFileSync('prlimit', ['--pid', server.workerPids.get(1), `--fsize=${bytes}:`]);
    limitFileSize(1);
    assertStatus(await topic.post('text/plain', 'refused'), 503);
    await eventually(async () => assertStatus(await healthy.request('GET', '/readyz'), 503, /cannot be written/));
    await new Topic(healthy, topic.name).publish(['taken']);
    limitFileSize('unlimited');
    await eventually(() => healthy.expect(200, 'GET', '/readyz'));
    assert.deepEqual(await topic.readAll(), ['taken']);
  });

  test('says once why it cannot start', async (t) => {
    const { port } = new URL((await serve(t, (_req, res) => res.end())).url);
    const data = temporaryDirectory(t);
    for (const [args, pattern] of [
      [['--port', port], /^trunkline: Cannot listen on .*: the port is in use\.$/],
      [['--port', '0', '--tls-port', '0'], /^trunkline: HTTPS needs --tls-cert with --tls-key, or --tls-pfx\.$/],
      [['--workers', '0'], /^trunkline: --workers must be a whole number from 1 to 64, or auto, not "0"\.$/],
    ]) {
      const common = ['serve', '--workers', '3', '--data', data, '--log-level', 'error'];
      const { code, stdout, stderr } = await runTrunkline([...common, ...args]);
      assert.deepEqual([code, stdout], [1, '']);
      assert.match(stderr.trimEnd(), pattern);
    }
  });

  test('makes one first password, and gives a replacement the settings and the key of the start', async (t) => {
    const server = await startWorkers(t, {}, { TRUNKLINE_ADMIN_PASSWORD: '' });
    const password = readFileSync(join(server.options.data, 'admin-password'), 'utf8').trim();
    assert.equal(logged(server, "the super-user's first password is in this file").length, 1);
    for (const worker of onBothWorkers(t, server))
      await worker.expect(200, 'GET', '/api/v1/me', { auth: [ADMIN[0], password] });

    server.env.TRUNKLINE_ADMIN_PASSWORD = ADMIN[1];
    await server.restart();
    const { secrets, assertUsable } = await storeSecrets(t, server);
    const keyFile = newKeyFile(t);
    await server.restart({ 'secret-key': keyFile });
    writeFileSync(keyFile, 'This file now holds something other than the key.');
    await server.killWorker(1);
    for (const worker of onBothWorkers(t, server)) await assertUsable(worker);
    await server.stop();
    const stored = singleMachine ? bytesIn(server.options.data) : JSON.stringify(await server.snapshot());
    assert.deepEqual(secretsIn(stored, secrets), []);
  });
});
