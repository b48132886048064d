// What a release stored opens, whole, in every later one. These expectations are only ever added to.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { PASSWORD } from '../support/aaf.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed, onBehalfOf, PUBLISHER } from '../support/data-router.js';
import { signedBy, Topic } from '../support/message-router.js';
import { createPush, offsetOf, textsOf } from '../support/push.js';
import { ROOT } from '../support/processes.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { checkTeamFeatures } from './teams.js';

const RELEASES = join(ROOT, 'test/upgrade/releases');
const KEEP_EVERYTHING = Object.fromEntries(
  [
    'delivery-max-age',
    'dead-letter-max-age',
    'feed-log-max-age',
    'event-max-age',
    'group-max-idle',
    'superseded-token-max-age',
  ].map((name) => [name, '36500d']),
);

async function checkFiles(t, server, { dead, waiting, teams }) {
  const [root, subscriber] = [server.as({ auth: ADMIN }), await startSubscriber(t)];
  const member = onBehalfOf('member', undefined, undefined, { 'X-DMAAP-DR-ON-BEHALF-OF-GROUP': 'operations' });
  assert.equal((await server.getJson('/feed/1', member)).name, 'Zähler');
  assert.equal((await server.expect(200, 'GET', '/internal/api/SITE')).text, 'east\n');
  const { file, deliveries } = await root.getJson(`/api/v1/files/${dead}`);
  assert.deepEqual([file.name, deliveries[0].state, deliveries[0].steps[0].status], ['dead.txt', 'deadLetter', 404]);

  await root.expect(200, 'PATCH', '/api/v1/subscriptions/1', { json: { url: subscriber.url } });
  await root.expect(200, 'POST', '/api/v1/subscriptions/1/dead-letters/redeliver');
  const arrived = new Map((await subscriber.waitForAccepted(4)).map((request) => [request.publishId, request]));
  const contents = [dead, ...waiting].map((id) => `${arrived.get(id).method} ${arrived.get(id).body}`);
  assert.deepEqual(contents, ['PUT given up', 'PUT small', 'DELETE ', `PUT ${'large '.repeat(12_000)}`]);
  const { headers } = arrived.get(waiting[0]);
  assert.deepEqual(
    [headers['x-dmaap-dr-meta'], headers.authorization],
    ['{"cell":7}', `Basic ${btoa('reader:delivery-secret')}`],
  );
  await server.expect(204, 'PUT', '/publish/1/new.txt', { auth: PUBLISHER, body: 'new' });
  await subscriber.waitForFile('new.txt');
  assert.equal((await createFeed(server)).id, teams?.nextFeedId ?? 3);
}

async function checkEvents(_t, server, { apiKey }) {
  const topic = new Topic(server, 'alarms');
  const { startOffset, endOffset, maxBytes } = await server.getJson(`${topic.path}/retention`);
  assert.deepEqual([startOffset, endOffset, maxBytes], [1, 4, 1_000_000]);
  await topic.publish(['new']);
  assert.deepEqual(await topic.consume('pager'), ['leased', 'unread', 'new']);
  assert.equal((await new Topic(server, 'private').poll('group')).status, 401);
  assert.deepEqual(await new Topic(server, 'private', { headers: signedBy(apiKey) }).readAll(), ['secret']);
  const asAdmin = { headers: signedBy({ key: 'admin', secret: 'secret' }) };
  assert.deepEqual((await server.getJson('/admin/blacklist', asAdmin)).blacklist, ['192.0.2.1']);
}

async function checkPushes(t, server, { apiKey }) {
  const endpoint = await startSubscriber(t);
  const caller = server.as({ auth: ADMIN, headers: signedBy(apiKey) });
  for (const topic of ['alarms', 'private']) {
    const push = await createPush(caller, { topic, url: endpoint.url, from: 'start', ordered: true });
    assert.equal((await push.drained()).lost, 0);
  }
  assert.deepEqual(textsOf(endpoint.accepted), ['read', 'leased', 'unread', 'new', 'secret']);
  assert.equal(endpoint.accepted[0].headers['trunkline-key'], 'east');
  assert.deepEqual(endpoint.accepted.map(offsetOf), [1, 2, 3, 4, 0]);
}

async function checkAccess(_t, server, { userKey, groupHash }) {
  const id = 'bot@shop.example.org';
  const { perm } = await server.getJson(`/authz/perms/user/${id}`, { auth: [id, PASSWORD] });
  assert.deepEqual(
    perm.map(({ type, instance, action }) => [type, instance, action]),
    [['org.example.shop.order', 'eu', 'read']],
  );
  const text = async (path) => (await server.expect(200, 'GET', `${path}&realm=r`)).text;
  assert.match(await text('/valid?token=older'), /^SUPERCEDED\nu\n/);
  assert.equal(await text('/get_key?token=newer'), userKey);
  assert.equal(await text('/group_hash?token=newer&group=g&salt=s'), groupHash);
}

async function checkProvisioning(_t, server, { configuration, busClients }) {
  assert.deepEqual(await server.getJson('/service_component/collector'), configuration);
  assert.deepEqual(
    (await server.getJson('/webapi/mr_clients')).map(({ fqtn }) => fqtn),
    busClients,
  );
  await server.expect(200, 'DELETE', '/api/v1/deployments/collector', { auth: ADMIN });
  await server.expect(404, 'GET', '/service_component/collector');
}

export const VERSIONS = readdirSync(RELEASES);

/** The path of something that a release has recorded. */
export const recorded = (version, ...names) => join(RELEASES, version, ...names);

/** The option that names the key with which a release's secrets are sealed, if they are. */
export function keyOf(version) {
  const path = recorded(version, 'secret-key.txt');
  return existsSync(path) ? { 'secret-key': path } : {};
}

/** Returns a new directory with the archive's content. */
export function unpacked(owner, archive) {
  const directory = temporaryDirectory(owner);
  execFileSync('tar', ['-xzf', archive, '--no-same-owner', '-C', directory]);
  return directory;
}

export function recordedBackup(owner, version) {
  const archive = join(temporaryDirectory(owner), 'backup.tar');
  writeFileSync(archive, gunzipSync(readFileSync(recorded(version, 'backup/backup.tar.gz'))));
  return archive;
}

/** Starts a server on `storage`, and checks it against the facts in `directory`. Resolves to the log of its start. */
export async function assertOpensWhole(t, storage, directory) {
  const facts = JSON.parse(readFileSync(join(directory, 'facts.json'), 'utf8'));
  const server = await startServer(t, { ...storage, 'admin-secret': 'secret', ...KEEP_EVERYTHING });
  const firstLogs = server.logs;
  if (facts.teams) {
    await checkTeamFeatures(t, server, facts.teams);
    await server.restart({ auth: 'open' });
  }
  for (const check of [checkFiles, checkEvents, checkPushes, checkAccess, checkProvisioning])
    await check(t, server, facts);
  return firstLogs;
}
