// `npm run record` runs this, and test/compatibility/record.js.
// Writes releases/<version>: a data directory, a backup, a PostgreSQL database with its spool, and one with a JetStream
// store. Each has every feature in it, and the facts that a test checks it against.
// Run it once for a release that adds a migration. What has been recorded is never changed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { VERSION } from '../../dist/src/support/version.js';
import { Administrator, PASSWORD } from '../support/aaf.js';
import { temporaryDirectory, withOwner } from '../support/cleanup.js';
import { createFeed, FAST_RETRIES, groupBody, onBehalfOf } from '../support/data-router.js';
import { startPostgres } from '../support/engines.js';
import { CLOSED_URL } from '../support/http.js';
import { createApiKey, createTopic, signedBy } from '../support/message-router.js';
import { startOneNats } from '../support/nats.js';
import { ROOT } from '../support/processes.js';
import { ADMIN, startServer } from '../support/server.js';
import { newStorage } from '../support/tiers.js';
import { FAR_AHEAD, fillTeamFeatures } from './teams.js';

const RELEASE = join(ROOT, 'test/upgrade/releases', VERSION);
const KEY_FILE = join(RELEASE, 'secret-key.txt');

/** These hold what lasts only moments, or needs a second site. Any other table must have a row. */
const MAY_BE_EMPTY = ['node_keys', 'delivery_leases', 'push_leases', 'replays', 'replication_readers'];

async function fillFiles(server) {
  await server.expect(201, 'POST', '/group', onBehalfOf('owner', 'group', groupBody({ name: 'Operations' })));
  await server.expect(200, 'POST', '/internal/api/SITE?val=east');
  const feed = await createFeed(server, { name: 'Zähler', groupid: 1 });
  const subscription = await feed.subscribe(`${server.url}/nowhere`);
  const dead = await feed.publish('dead.txt', 'given up');
  await subscription.drained();
  await subscription.update({ delivery: { url: CLOSED_URL } });
  const waiting = [
    await feed.publish('small.txt', 'small', { 'X-DMAAP-DR-META': '{"cell":7}', 'Idempotency-Key': 'once' }),
    await feed.retract('small.txt'),
    await feed.publish('large.txt', 'large '.repeat(12_000)),
  ];
  await server.expect(204, 'DELETE', (await createFeed(server)).path, onBehalfOf('owner'));
  return { dead, waiting };
}

async function fillEvents(server) {
  const topic = await createTopic(server, {}, 'alarms');
  await topic.publish(['trimmed']);
  await server.expect(200, 'PUT', `${topic.path}/retention`, { json: { maxBytes: 1 } });
  await topic.publish(['read', 'leased', 'unread'], 'east');
  while ((await server.getJson(`${topic.path}/retention`)).startOffset === 0);
  await server.expect(200, 'PUT', `${topic.path}/retention`, { json: { maxBytes: 1_000_000 } });
  await topic.consume('pager', { from: 'start', limit: 1 });
  await topic.lease('pager', { limit: 1, ackTimeout: 1000 });
  const { key, secret } = await createApiKey(server);
  await (await createTopic(server, { headers: signedBy({ key, secret }) }, 'private')).publish(['secret']);
  await server.expect(204, 'POST', '/admin/blacklist/192.0.2.1', {
    headers: signedBy({ key: 'admin', secret: 'secret' }),
  });
  return { apiKey: { key, secret } };
}

async function fillAccess(server) {
  const [admin, id] = [new Administrator(server), 'bot@shop.example.org'];
  await admin.namespace('org.example.shop');
  await admin.post('/authn/cred', { id, password: PASSWORD, end: FAR_AHEAD });
  await admin.post('/authz/userRole', {
    user: id,
    role: await admin.role('org.example.shop.clerk', ['org.example.shop.order|eu|read']),
    end: FAR_AHEAD,
  });
  const text = async (path) => (await server.expect(200, 'GET', `${path}&realm=r`)).text;
  for (const token of ['older', 'newer']) await text(`/stored_token?user=u&token=${token}`);
  await text('/create_group?token=newer&group=g');
  return {
    userKey: await text('/gen_key?token=newer'),
    groupHash: await text('/group_hash?token=newer&group=g&salt=s'),
  };
}

async function fillProvisioning(server) {
  const components = [
    {
      node: 'main',
      name: 'collector',
      type: 'collector',
      config: { out: '<<out>>' },
      streams: [{ kind: 'publish_events', target: 'out' }],
    },
  ];
  await server.expect(200, 'PUT', '/api/v1/deployments/collector', {
    auth: ADMIN,
    json: { topics: [{ node: 'out', use: 'new', name: 'cells' }], components },
  });
  return {
    configuration: await server.getJson('/service_component/collector'),
    busClients: (await server.getJson('/webapi/mr_clients')).map(({ fqtn }) => fqtn),
  };
}

async function startFilled(owner, storage, target) {
  const server = await startServer(owner, {
    ...storage,
    'admin-secret': 'secret',
    'secret-key': KEY_FILE,
    'delivery-retry-initial': '1h',
  });
  const facts = {};
  for (const fill of [fillFiles, fillEvents, fillAccess, fillProvisioning]) Object.assign(facts, await fill(server));
  await server.restart({ auth: 'teams', ...FAST_RETRIES });
  facts.teams = await fillTeamFeatures(owner, server);
  const tables = await server.snapshot();
  assert.deepEqual(
    Object.keys(tables).filter((name) => tables[name].length === 0 && !MAY_BE_EMPTY.includes(name)),
    [],
    'these tables are empty',
  );
  mkdirSync(target, { recursive: true });
  writeFileSync(join(target, 'facts.json'), `${JSON.stringify(facts, null, 2)}\n`);
  return server;
}

/** As plain statements, without the commands that only psql understands. */
function dumpDatabase({ database }, target) {
  const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', database], { encoding: 'utf8' });
  writeFileSync(join(target, 'database.sql.gz'), gzipSync(dump.replace(/^\\(un)?restrict .*\n/gm, '')));
}

/** Git would drop a directory's empty folders. */
const pack = (directory, file) => execFileSync('tar', ['-czf', file, '--numeric-owner', '-C', directory, '.']);

async function recordData(owner, target) {
  const server = await startFilled(owner, {}, target);
  await server.stop();
  cpSync(server.options.data, join(target, 'data'), { recursive: true });
}

async function recordBackup(owner, target) {
  const server = await startFilled(owner, {}, target);
  const archive = join(temporaryDirectory(owner), 'backup.tar');
  await server.output(['backup', archive]);
  writeFileSync(join(target, 'backup.tar.gz'), gzipSync(readFileSync(archive)));
}

async function recordPostgres(owner, target) {
  const storage = await newStorage(owner, { postgres: (await startPostgres(owner)).url });
  await (await startFilled(owner, storage, target)).stop();
  dumpDatabase(storage, target);
  pack(storage.spool, join(target, 'spool.tar.gz'));
}

async function recordJetStream(owner, target) {
  // With so small a limit, the large body lies in several pieces.
  const nats = await startOneNats(owner, { max_payload: 32_768 });
  const { database } = await newStorage(owner, { postgres: (await startPostgres(owner)).url });
  await (await startFilled(owner, { database, nats: nats.url }, target)).stop();
  await nats.stop('SIGINT');
  dumpDatabase({ database }, target);
  pack(nats.store, join(target, 'store.tar.gz'));
}

mkdirSync(RELEASE, { recursive: true });
if (!existsSync(KEY_FILE)) writeFileSync(KEY_FILE, `${randomBytes(32).toString('base64')}\n`);
for (const [name, record] of [
  ['.', recordData],
  ['backup', recordBackup],
  ['postgres', recordPostgres],
  ['jetstream', recordJetStream],
]) {
  const target = join(RELEASE, name);
  if (existsSync(join(target, 'facts.json'))) console.log(`${target} is recorded already.`);
  else await withOwner((owner) => record(owner, target));
}
