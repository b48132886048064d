// What release 0.2.0 added, as record.js stores it and as checks.js finds it again. The checks are only ever added to.
import assert from 'node:assert/strict';
import { Webhook } from 'standardwebhooks';
import { Administrator, PASSWORD } from '../support/aaf.js';
import { Group } from '../support/groups.js';
import { CLOSED_URL } from '../support/http.js';
import { readV1 } from '../support/message-router.js';
import { createPush, publishEvents, TestPush, textsOf } from '../support/push.js';
import { ADMIN } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { bearer } from '../support/tokens.js';
import { eventually } from '../support/waiting.js';

export const FAR_AHEAD = '2999-01-01T00:00:00Z';

const [MILL, BANK] = ['org.example.mill', 'org.example.bank'];
const [ANN, BOB] = ['ann@mill.example.org', 'bob@bank.example.org'];
const [ORDERS, COPY, FILES, AGAIN] = ['orders', 'copy', 'files', 'again'].map((name) => `${MILL}.${name}`);
const NOTICES = 'local.trunkline.notices';
const LARGE = 'kept '.repeat(15_000);
const EVENTS = [
  { key: 'a', text: 'bad' },
  { key: 'b', text: 'with headers', headers: { 'order-id': '7' } },
  { key: 'b', base64: 'AP8=' },
];
const LATER_EVENT = { key: 'a', text: 'waiting' };

const create = async (caller, path, json) => (await caller.expect(201, 'POST', `/api/v1/${path}`, { json })).json;
const eventsOf = async (root, name) => readV1({ server: root, name });

async function fillTeams(root) {
  const admin = new Administrator(root);
  for (const [name, id] of [
    [MILL, ANN],
    [BANK, BOB],
  ]) {
    await create(root, 'teams', { name });
    await admin.post('/authn/cred', { id, password: PASSWORD, end: FAR_AHEAD });
    await admin.post('/authz/userRole', { user: id, role: `${name}.admin`, end: FAR_AHEAD });
  }
  await root.expect(200, 'PATCH', `/api/v1/teams/${MILL}/quotas`, { json: { feeds: 1 } });
  const ann = root.as({ auth: [ANN, PASSWORD] });
  for (const name of [ORDERS, COPY, FILES, AGAIN]) await create(ann, 'topics', { name });
  await ann.expect(200, 'POST', `/api/v1/teams/${MILL}/shares`, {
    json: { kind: 'topic', name: ORDERS, with: BANK, can: ['subscribe'] },
  });
  const revoked = await create(ann, 'tokens', {});
  await ann.expect(204, 'DELETE', `/api/v1/tokens/${revoked.id}`);
  await create(ann, 'sessions');
  return { token: (await create(ann, 'tokens', {})).token, revokedToken: revoked.token };
}

async function checkTeams(_t, { server, ann }, { revokedToken }) {
  const me = await ann.getJson('/api/v1/me');
  assert.deepEqual([me.id, me.auth, me.teams], [ANN, 'teams', [{ name: MILL, role: 'admin' }]]);
  await server.expect(401, 'GET', '/api/v1/me', bearer(revokedToken));
  const bob = server.as({ auth: [BOB, PASSWORD] });
  assert.deepEqual(
    (await bob.getJson('/api/v1/topics')).items.map(({ name }) => name),
    [ORDERS],
  );
  await bob.expect(403, 'POST', `/api/v1/topics/${ORDERS}/events`, { json: { events: [LATER_EVENT] } });
  assert.equal(
    (
      await ann.expect(409, 'POST', '/api/v1/feeds', {
        json: { name: 'second', logins: [{ id: 'a', password: 'password' }] },
      })
    ).json.code,
    'quota_exceeded',
  );
}

async function fillKeptFiles(ann) {
  const logins = [{ id: 'collector', password: 'publish-secret' }];
  const feed = await create(ann, 'feeds', { name: 'kept', logins, keep: { maxBytes: 1e6 }, announce: FILES });
  const publish = async (name, body) =>
    (await ann.expect(201, 'PUT', `/api/v1/feeds/${feed.id}/files/${name}`, { body })).json.publishId;
  const keptFiles = [await publish('large.csv', LARGE), await publish('other.xml', 'other')];
  const options = { only: ['*.csv'], bearerToken: 'sealed-token', paused: true, from: 'start' };
  const { id } = await create(ann, 'subscriptions', { feedId: feed.id, url: CLOSED_URL, ...options });
  return { keptFiles, replayingSubscription: id, nextFeedId: feed.id + 1 };
}

async function checkKeptFiles(t, { ann }, { keptFiles, replayingSubscription }) {
  const contentOf = async (id) => (await ann.expect(200, 'GET', `/api/v1/files/${id}/content`)).text;
  assert.deepEqual(await Promise.all(keptFiles.map(contentOf)), [LARGE, 'other']);
  assert.deepEqual(
    (await eventsOf(ann, FILES)).map(({ data }) => data.publishId),
    keptFiles,
  );
  const subscriber = await startSubscriber(t);
  const path = `/api/v1/subscriptions/${replayingSubscription}`;
  await ann.expect(200, 'PATCH', path, { json: { url: subscriber.url, paused: false } });
  const { body, headers } = await subscriber.waitForFile('large.csv');
  assert.deepEqual([String(body), headers.authorization], [LARGE, 'Bearer sealed-token']);
  await eventually(async () => (await ann.getJson(path)).waiting === 0);
  assert.equal(subscriber.requests.length, 1);
}

async function fillSending(owner, ann) {
  await publishEvents(ann, ORDERS, EVENTS);
  const endpoint = await startSubscriber(owner, ({ body }) => (String(body) === 'bad' ? 422 : 204));
  const push = await createPush(ann, { topic: ORDERS, url: endpoint.url, from: 'start' });
  const url = `${ann.url}/events/${COPY}`;
  const mirror = await createPush(ann, {
    topic: ORDERS,
    url,
    format: 'mirror',
    from: 'start',
    user: ANN,
    password: PASSWORD,
  });
  await push.reaches({ waiting: 0, deadLetters: 1 });
  await mirror.drained();
  for (const one of [push, mirror]) await one.edit({ url: CLOSED_URL, paused: true });
  await publishEvents(ann, ORDERS, [LATER_EVENT]);
  return { push: { id: push.id, secret: push.secret }, mirror: { id: mirror.id } };
}

async function checkSending(t, { ann }, facts) {
  const [push, mirror, endpoint] = [
    new TestPush(ann, facts.push),
    new TestPush(ann, facts.mirror),
    await startSubscriber(t),
  ];
  assert.deepEqual(
    (await push.deadLetters()).map(({ offset }) => offset),
    [0],
  );
  await push.edit({ url: endpoint.url, paused: false });
  await push.drained();
  await push.post(200, 'dead-letters/redeliver');
  await push.reaches({ waiting: 0, deadLetters: 0, delivered: 4 });
  assert.deepEqual(textsOf(endpoint.accepted), ['waiting', 'bad']);
  const [{ body, headers }] = endpoint.accepted;
  assert.equal(
    headers['webhook-signature'],
    new Webhook(push.secret).sign(headers['webhook-id'], new Date(1000 * headers['webhook-timestamp']), body),
  );

  await mirror.edit({ url: `${ann.url}/events/${COPY}`, paused: false });
  await mirror.drained();
  // The target's stored position is what keeps a mirror from storing an event twice.
  assert.equal(await ann.countRows('mirror_positions'), 1);
  for (const name of [ORDERS, COPY]) assert.deepEqual(await eventsOf(ann, name), [...EVENTS, LATER_EVENT]);
}

async function fillGroups(ann) {
  const group = new Group(ann, ORDERS);
  await group.moveTo({ to: 'start' });
  await group.limit(1);
  await group.work(({ text }) => text === 'bad', { limit: 1 });
  await new Group(ann, AGAIN).moveTo({ to: 'start' });
  await ann.expect(204, 'DELETE', `/api/v1/topics/${AGAIN}`);
}

async function checkGroups(_t, { ann }) {
  const group = new Group(ann, ORDERS);
  assert.equal((await group.report()).maxDeliveries, 1);
  await ann.expect(200, 'POST', `${group.path}/dead-letters/redeliver`);
  assert.deepEqual(
    (await group.poll()).events.map(({ text }) => text),
    ['bad'],
  );

  // A group of a deleted topic begins at the start of the next one of that name.
  await create(ann, 'topics', { name: AGAIN });
  await publishEvents(ann, AGAIN, [LATER_EVENT]);
  assert.deepEqual((await new Group(ann, AGAIN).poll({ from: 'end' })).offsets, [0]);
}

const noticesOfGivingUp = async (root, { id }) =>
  (await eventsOf(root, NOTICES)).filter(({ data }) => data.type === 'push.gave-up' && data.pushId === id);

async function checkNotices(_t, { root }, { push }) {
  assert.equal((await noticesOfGivingUp(root, push)).length, 1);
}

/** `server` runs with `--auth teams`. Resolves to the facts that `checkTeamFeatures` needs. */
export async function fillTeamFeatures(owner, server) {
  const root = server.as({ auth: ADMIN });
  await create(root, 'topics', { name: NOTICES });
  const tokens = await fillTeams(root);
  const ann = server.as(bearer(tokens.token));
  const facts = { ...tokens, ...(await fillKeptFiles(ann)), ...(await fillSending(owner, ann)) };
  await fillGroups(ann);
  await eventually(async () => (await noticesOfGivingUp(root, facts.push)).length > 0);
  return facts;
}

/** `server` was started without `--auth`, and must have remembered its mode. */
export async function checkTeamFeatures(t, server, facts) {
  const callers = { server, root: server.as({ auth: ADMIN }), ann: server.as(bearer(facts.token)) };
  for (const check of [checkTeams, checkKeptFiles, checkSending, checkGroups, checkNotices])
    await check(t, callers, facts);
}
