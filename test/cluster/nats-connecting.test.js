// Logins, TLS, limits and outages, each on a NATS server of its own.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { describe, test } from 'node:test';
import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { createAuthority } from '../support/certificates.js';
import { directoryWith, temporaryDirectory } from '../support/cleanup.js';
import { FAST_RETRIES, feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { startPostgres } from '../support/engines.js';
import { createTopic } from '../support/message-router.js';
import { createOperator, startOneNats } from '../support/nats.js';
import { runTrunkline, toFlags } from '../support/processes.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { newStorage, withStreams } from '../support/tiers.js';
import { eventually } from '../support/waiting.js';

const postgres = await startPostgres(file);
const authority = createAuthority(file);
const LARGE = randomBytes(1_200_000);

const newDatabase = async (t) => (await newStorage(t, { postgres: postgres.url })).database;
const startNode = async (t, options, env) => startServer(t, { database: await newDatabase(t), ...options }, env);
const isReady = async (node) => (await node.request('GET', '/readyz')).status === 200;
const isUnready = (node, cause) => eventually(async () => cause.test((await node.request('GET', '/readyz')).text));
const tlsOf = ({ certFile, keyFile }) => ({ cert_file: certFile, key_file: keyFile });

async function assertDelivers(t, node) {
  const { feed, subscriber } = await feedWithSubscriber(t, node);
  await feed.publish('large', LARGE);
  assert.ok((await subscriber.waitForFile('large')).body.equals(LARGE));
}

/** Resolves to the one line with which a node refuses to start. */
async function refusalOf(t, options) {
  const flags = toFlags({ port: 0, data: temporaryDirectory(t), database: await newDatabase(t), ...options });
  const { code, stderr } = await runTrunkline(['serve', ...flags]);
  assert.equal(code, 1, stderr);
  assert.match(stderr, /^.+\n$/);
  return stderr;
}

function certificateFor(t, names) {
  const directory = temporaryDirectory(t);
  const files = { certFile: join(directory, 'cert.pem'), keyFile: join(directory, 'key.pem') };
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', files.keyFile];
  const signing = ['-CA', authority.certFile, '-CAkey', authority.keyFile, '-addext', `subjectAltName=${names}`];
  execFileSync('openssl', ['req', '-x509', ...key, ...signing, '-subj', '/CN=nats', '-out', files.certFile], {
    stdio: 'pipe',
  });
  return files;
}

describe('NATS', { concurrency: 3 }, () => {
  test("the server's certificate must be for the host of the URL", async (t) => {
    const trusting = { 'nats-ca': authority.certFile };
    const byName = await startOneNats(t, { tls: tlsOf(certificateFor(t, 'DNS:localhost')) });
    const byAddress = await startOneNats(t, { tls: tlsOf(certificateFor(t, 'IP:127.0.0.1')) });
    assert.match(
      await refusalOf(t, { nats: `tls://127.0.0.1:${byName.port}`, ...trusting }),
      /IP: 127.0.0.1 is not in the cert's list/,
    );
    assert.match(
      await refusalOf(t, { nats: `tls://localhost:${byAddress.port}`, ...trusting }),
      /Host: localhost. is not/,
    );
    assert.match(await refusalOf(t, { nats: `tls://127.0.0.1:${byAddress.port}` }), /unable to verify/);
    await assertDelivers(t, await startNode(t, { nats: `tls://localhost:${byName.port}`, ...trusting }));

    // A server that asks for TLS gets it with a plain URL too, and --nats-ca adds to what Node trusts.
    const another = { nats: byAddress.url, 'nats-ca': createAuthority(t, '/CN=Another').certFile };
    await assertDelivers(t, await startNode(t, another, { NODE_EXTRA_CA_CERTS: authority.certFile }));
  });

  test('a client certificate is shown', async (t) => {
    const nats = await startOneNats(t, {
      tls: { ...tlsOf(authority.issue()), ca_file: authority.certFile, verify: true },
    });
    const options = { nats: `tls://127.0.0.1:${nats.port}`, 'nats-ca': authority.certFile };
    const client = authority.issue('/CN=trunkline');
    assert.match(await refusalOf(t, options), /certificate/);
    await assertDelivers(
      t,
      await startNode(t, { ...options, 'nats-cert': client.certFile, 'nats-key': client.keyFile }),
    );
  });

  test('a credentials file logs in, also as Windows saves it, and a renewed one needs no restart', async (t) => {
    const first = createOperator();
    const nats = await startOneNats(t, first.configuration);
    const saved = Buffer.from(`\ufeff${first.credentials.replaceAll('\n', '\r\n').trim()}`, 'utf16le');
    const path = join(directoryWith(t, { 'user.creds': saved }), 'user.creds');
    const node = await startNode(t, { nats: nats.url, 'nats-creds': path });
    await assertDelivers(t, node);

    const second = createOperator();
    await nats.stop();
    await nats.start(second.configuration);
    await isUnready(node, /Authorization Violation/);
    writeFileSync(path, second.credentials);
    await eventually(() => isReady(node));
    await assertDelivers(t, node);
  });

  test('after any number of refused logins, the node comes back by itself', async (t) => {
    const withPassword = (password) => ({ authorization: { user: 'node', password } });
    const nats = await startOneNats(t, withPassword('p@ss/word'));
    const node = await startNode(t, { nats: `nats://node:p%40ss%2Fword@127.0.0.1:${nats.port}` });
    await nats.stop();
    await nats.start(withPassword('another'));
    await eventually(() => nats.process.stderr.match(/authentication error/g).length >= 3);
    await isUnready(node, /JetStream cannot be reached .*Authorization Violation/);
    await nats.stop();
    await nats.start();
    await eventually(() => isReady(node));
    await assertDelivers(t, node);
    assert.doesNotMatch(node.process.stderr, /ss.{1,3}word/);
  });

  test('a server that hangs makes the node unready until it answers again', async (t) => {
    const nats = await startOneNats(t);
    const node = await startNode(t, { nats: nats.url });
    nats.process.child.kill('SIGSTOP');
    await isUnready(node, /JetStream/);
    nats.process.child.kill('SIGCONT');
    await eventually(() => isReady(node));
    await assertDelivers(t, node);
  });

  test('a server without TLS, or what is no NATS server, is refused in one line', async (t) => {
    const nats = await startOneNats(t, { authorization: { token: 'right' } });
    assert.match(await refusalOf(t, { nats: `tls://right@127.0.0.1:${nats.port}` }), /does not offer TLS/);
    const wrong = await refusalOf(t, { nats: `nats://s3cret@127.0.0.1:${nats.port}` });
    assert.match(wrong, /--nats cannot be used: 127.0.0.1:\d+: Authorization Violation\./);
    assert.doesNotMatch(wrong, /s3cret/);
    await nats.stop();
    assert.match(await refusalOf(t, { nats: nats.url }), /ECONNREFUSED/);
  });

  test('under a small payload limit, a body of more pieces than its info can list comes back whole', async (t) => {
    const nats = await startOneNats(t, { max_payload: 4096 });
    await assertDelivers(t, await startNode(t, { nats: nats.url }));
  });

  test("a stream's limit is named to the caller and in the log, and ends when it is lifted", async (t) => {
    const nats = await startOneNats(t);
    const node = await startNode(t, { nats: nats.url });
    const { feed } = await feedWithSubscriber(t, node, { answer: 503 });
    const topic = await createTopic(node);
    await Promise.all([topic.publish(['first']), feed.publish('first', LARGE)]);
    const limit = (limits) =>
      withStreams(node.options, ({ manager, names }) =>
        Promise.all(names.map((name) => manager.streams.update(name, limits))),
      );

    await limit({ max_bytes: 2_000_000 });
    assertStatus(await feed.send('PUT', 'second', { body: LARGE }), 507, /reached a limit: maximum bytes exceeded/);
    assert.equal((await node.storedBodies()).length, 1);
    await eventually(() => node.logs.some(({ err }) => /maximum bytes exceeded/.test(err?.message)));
    await limit({ max_bytes: -1, max_msg_size: 100 });
    assertStatus(await topic.post('text/plain', 'x'.repeat(1000)), 503, /message size exceeds maximum/);
    await limit({ max_msg_size: -1 });
    await Promise.all([topic.publish(['second']), feed.publish('second', LARGE)]);
    assert.deepEqual(await topic.readAll(), ['first', 'second']);
  });

  test("an account's limits, a user's permissions and too many replicas are named", async (t) => {
    const login = (user, more) => [{ user, password: 'secret', ...more }];
    const nats = await startOneNats(t, {
      accounts: {
        small: { jetstream: { max_file: 600_000 }, users: login('small') },
        few: { jetstream: { max_streams: 1 }, users: login('few') },
        guarded: { jetstream: {}, users: login('guarded', { permissions: { publish: { deny: '$O.>' } } }) },
        plain: { jetstream: {}, users: login('plain') },
      },
    });
    const urlOf = (user) => `nats://${user}:secret@127.0.0.1:${nats.port}`;
    const taken = await connect({ port: nats.port, user: 'few', pass: 'secret' });
    await (await jetstreamManager(taken)).streams.add({ name: 'only' });
    await taken.close();
    for (const [options, status, cause] of [
      [{ nats: urlOf('small') }, 507, /resource limits exceeded for account/],
      [{ nats: urlOf('few') }, 507, /maximum number of streams reached/],
      [{ nats: urlOf('guarded') }, 503, /NATS does not permit the publish to \$O\./],
      [{ nats: urlOf('plain'), 'nats-replicas': 3 }, 503, /replicas (>|&gt;) 1 not supported/],
    ]) {
      const node = await startNode(t, options);
      const { feed } = await feedWithSubscriber(t, node);
      assertStatus(await feed.send('PUT', 'large', { body: LARGE }), status, cause);
      assert.equal(node.process.stderr.includes('NATS is a single server'), 'nats-replicas' in options);
      await node.stop();
    }
  });

  test('a body that has lost a piece becomes a dead letter, and no subscriber takes it for whole', async (t) => {
    const nats = await startOneNats(t);
    const node = await startNode(t, { nats: nats.url, ...FAST_RETRIES });
    const { feed, subscriber, subscription } = await feedWithSubscriber(t, node, { answer: 503 });
    await feed.publish('damaged', LARGE);
    await withStreams(node.options, ({ manager, names }) =>
      manager.streams.deleteMessage(
        names.find((name) => name.startsWith('OBJ_')),
        2,
      ),
    );
    await subscription.drained();
    assert.equal(await node.countRows('dead_letters'), 1);
    assert.ok(subscriber.requests.every(({ body }) => body.equals(LARGE)));
  });

  test('after the store is lost, new large files work at once, and a waiting one becomes a dead letter', async (t) => {
    const nats = await startOneNats(t);
    const node = await startNode(t, { nats: nats.url, ...FAST_RETRIES });
    const { feed, subscriber, subscription } = await feedWithSubscriber(t, node, { answer: 503 });
    const lost = await feed.publish('lost', LARGE);
    const upload = node.open('PUT', `/publish/${feed.id}/halved`, { auth: PUBLISHER });
    upload.request.write(LARGE);
    await eventually(async () => (await node.storedBodies()).length === 2);

    await nats.loseStore();
    upload.request.end(LARGE);
    assert.equal((await upload.response).resume().statusCode, 503);
    await feed.publish('new', LARGE);
    subscriber.answer = 204;
    await subscription.drained();
    assert.deepEqual(
      subscriber.accepted.map(({ name, body }) => [name, body.equals(LARGE)]),
      [['new', true]],
    );
    const { deliveries } = await node.getJson(`/api/v1/files/${lost}`, { auth: ADMIN });
    assert.equal(deliveries[0].state, 'deadLetter');
  });
});
