import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator, PASSWORD } from '../support/aaf.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { Team } from '../support/teams.js';
import { eventually } from '../support/waiting.js';

const server = await startServer(file, { auth: 'teams', 'trusted-net': '127.0.0.0/8' });
const root = server.as({ auth: ADMIN });
const [shop, billing, audit] = await Promise.all(['shop', 'billing', 'audit'].map((word) => Team.create(server, word)));

const publish = async (feed, name) =>
  (await shop.admin.expect(201, 'PUT', `/api/v1/feeds/${feed.id}/files/${name}`, { body: name })).json.publishId;

async function subscribe(t, caller, feed, fields) {
  const subscriber = await startSubscriber(t);
  const json = { feedId: feed.id, url: subscriber.url, user: 'reader', password: 'delivery-secret', ...fields };
  const { id, team } = (await caller.expect(201, 'POST', '/api/v1/subscriptions', { json })).json;
  return { subscriber, id, team, path: `/api/v1/subscriptions/${id}` };
}

const namesSentTo = ({ subscriber }) => subscriber.requests.map(({ name }) => name);

test('a subscription gets nothing that is published while its team has no right, and goes on when it returns', async (t) => {
  const feed = await shop.feed('with-team');
  await shop.share('feed', feed.name, billing.name, 'subscribe');
  const theirs = await subscribe(t, billing.admin, feed);
  assert.equal(theirs.team, billing.name);
  await publish(feed, 'before');
  await theirs.subscriber.waitForFile('before');

  await shop.unshare('feed', feed.name, billing.name);
  await publish(feed, 'meanwhile');
  const report = await billing.admin.getJson(theirs.path);
  assert.deepEqual([report.health, report.waiting], ['revoked', 0]);
  const { troubled } = (await billing.admin.getJson('/api/v1/overview')).files;
  assert.ok(troubled.some(({ id }) => id === theirs.id));
  assert.doesNotMatch((await billing.admin.expect(200, 'GET', `/sublog/${theirs.id}`)).text, /meanwhile/);
  await billing.admin.expect(403, 'POST', `${theirs.path}/replay`, { json: { from: 'start' } });

  await shop.share('feed', feed.name, billing.name, 'subscribe');
  await publish(feed, 'after');
  await theirs.subscriber.waitForFile('after');
  assert.deepEqual(namesSentTo(theirs), ['before', 'after']);
});

test("what the super-user subscribes for a team needs that team's right, and ends with it", async (t) => {
  const [feed, { name: topic }] = [await shop.feed('by-operator'), await shop.topic('by-operator')];
  const { url } = await startSubscriber(t);
  for (const [path, source] of Object.entries({ subscriptions: { feedId: feed.id }, pushes: { topic } })) {
    const reply = await root.request('POST', `/api/v1/${path}`, { json: { ...source, url, team: billing.name } });
    assertStatus(reply, 400, /has not shared the (feed|topic) \S*by-operator with team org.example.billing/);
  }

  await shop.share('feed', feed.name, billing.name, 'subscribe');
  const [theirs, own] = [await subscribe(t, root, feed, { team: billing.name }), await subscribe(t, root, feed)];
  await publish(feed, 'before');
  await theirs.subscriber.waitForFile('before');
  await shop.unshare('feed', feed.name, billing.name);
  await publish(feed, 'after');
  await own.subscriber.waitForFile('after');
  const report = await shop.admin.getJson(theirs.path);
  assert.deepEqual([report.health, report.waiting, namesSentTo(theirs)], ['revoked', 0, ['before']]);
});

test('files that were waiting are held while the right is gone', async (t) => {
  const feed = await shop.feed('held');
  await shop.share('feed', feed.name, billing.name, 'subscribe');
  const theirs = await subscribe(t, billing.admin, feed, { paused: true });
  const own = await subscribe(t, shop.admin, feed, { paused: true });
  await publish(feed, 'waiting');
  await shop.unshare('feed', feed.name, billing.name);

  for (const { path } of [theirs, own]) await root.expect(200, 'PATCH', path, { json: { paused: false } });
  await own.subscriber.waitForFile('waiting');
  assert.equal((await billing.admin.getJson(theirs.path)).waiting, 1);
  assert.deepEqual(namesSentTo(theirs), []);
  await shop.share('feed', feed.name, billing.name, 'subscribe');
  await theirs.subscriber.waitForFile('waiting');
});

test("a subscription on one identity's right ends with that identity, even inside the feed's team", async (t) => {
  const feed = await shop.feed('with-identity');
  const app = await shop.identity('app');
  await shop.share('feed', feed.name, app.id, 'subscribe');
  const its = await subscribe(t, app, feed);
  await app.expect(200, 'PATCH', its.path, { json: { concurrency: 2 } });
  await app.expect(403, 'POST', '/api/v1/feeds', { json: { name: 'own', logins: [{ id: 'a', password: 'b' }] } });

  await shop.admin.expect(200, 'DELETE', '/authn/cred?force', { json: { id: app.id } });
  await eventually(async () => (await shop.admin.getJson(its.path)).health === 'revoked');
  // Whoever is next given the name starts with nothing but what is shared anew.
  const successor = await shop.identity('app');
  await shop.share('feed', (await shop.feed('another')).name, successor.id, 'view');
  await successor.expect(404, 'GET', `/api/v1/feeds/${feed.id}`);
});

test("a team's subscription and group outlive the member who made them, who then loses them", async (t) => {
  const feed = await shop.feed('outlives');
  await shop.share('feed', feed.name, billing.name, 'subscribe');
  const member = await billing.identity('leaver', 'member');
  const theirs = await subscribe(t, member, feed);
  const { name: topic } = await shop.topic('outlives');
  for (const grantee of [billing.name, member.id]) await shop.share('topic', topic, grantee, 'subscribe');
  const group = `/api/v1/topics/${topic}/groups/invoicing`;
  await member.expect(200, 'PUT', `${group}/position`, { json: { to: 'start' } });
  await billing.admin.expect(204, 'DELETE', `${billing.path}/members/${member.id}`);
  await member.expect(404, 'GET', theirs.path);
  await member.expect(404, 'DELETE', group);
  await member.expect(403, 'POST', `${group}/poll`, { json: { waitMs: 0 } });
  assert.deepEqual((await member.getJson(`/api/v1/groups?topic=${topic}`)).items, []);
  await publish(feed, 'later');
  await theirs.subscriber.waitForFile('later');
});

test("a feed's team sees and ends every subscription, and the subscribers do not see each other", async (t) => {
  const feed = await shop.feed('two-subscribers');
  for (const { name } of [billing, audit]) await shop.share('feed', feed.name, name, 'subscribe');
  const ofBilling = await subscribe(t, billing.admin, feed);
  const ofAudit = await subscribe(t, audit.admin, feed);
  const publishId = await publish(feed, 'report');
  await eventually(async () => (await shop.admin.getJson(`/feedlog/${feed.id}?type=del`)).length === 2);

  const seenBy = async (caller) => ({
    listed: (await caller.getJson(`/api/v1/subscriptions?feedId=${feed.id}`)).items.map(({ id }) => id),
    listedInOlderApi: (await caller.getJson(`/subscribe/${feed.id}`)).map((url) => Number(url.split('/').at(-1))),
    traced: (await caller.getJson(`/api/v1/files/${publishId}`)).deliveries.map((one) => one.subscriptionId),
    inStatistics: (await caller.getJson(`/statistics?feedid=${feed.id}`)).map(({ subid }) => Number(subid)),
    counted: (await caller.getJson(`/api/v1/feeds/${feed.id}`)).subscriptions,
  });
  const only = (...ids) => ({
    listed: ids,
    listedInOlderApi: ids,
    traced: ids,
    inStatistics: ids,
    counted: ids.length,
  });
  assert.deepEqual(await seenBy(shop.admin), only(ofBilling.id, ofAudit.id));
  assert.deepEqual(await seenBy(billing.admin), only(ofBilling.id));
  assert.deepEqual(await billing.admin.getJson(`/feedlog/${feed.id}?type=del`), []);
  const permission = `${shop.name}.feed/${feed.name}/subscribe`;
  for (const path of [`/authz/perms/${permission}`, `/authz/users/perm/${permission}`])
    assert.doesNotMatch((await billing.admin.expect(200, 'GET', path)).text, /audit/);
  assert.doesNotMatch((await billing.admin.expect(200, 'GET', `/feed/${feed.id}`)).text, /feed-secret/);

  assert.doesNotMatch((await shop.admin.expect(200, 'GET', `/subs/${ofAudit.id}`)).text, /delivery-secret/);
  await shop.admin.expect(403, 'PATCH', ofAudit.path, { json: { url: ofBilling.subscriber.url } });
  await billing.admin.expect(404, 'DELETE', ofAudit.path);
  await shop.admin.expect(204, 'DELETE', ofAudit.path);
});

test("a feed's login publishes, and a subscription's login releases, with no identity", async (t) => {
  const feed = await shop.feed('older-clients');
  const { id, subscriber } = await subscribe(t, shop.admin, feed, { privileged: true });
  const asPublisher = server.as({ auth: ['collector', 'shop-feed-secret'] });
  await asPublisher.expect(204, 'PUT', `/publish/${feed.id}/file`, { body: 'content' });
  const { publishId } = await subscriber.waitForFile('file');
  assert.equal((await asPublisher.getJson(`/feedlog/${feed.id}?type=pub`)).length, 1);
  await server.expect(403, 'PUT', `/publish/${feed.id}/file`, { body: 'content', auth: ['collector', 'wrong'] });

  const release = (auth) => server.request('DELETE', `/delete/${id}/${publishId}`, { auth });
  assertStatus(await release(undefined), 401);
  assertStatus(await release(['reader', 'wrong']), 401);
  await eventually(async () => (await release(['reader', 'delivery-secret'])).status === 200);
});

test('a caller without an identity cannot tell which feeds and topics exist, even from a trusted network', async () => {
  const feed = await shop.feed('exists');
  const topic = await shop.topic('exists');
  const routes = (feedId, name) => [
    ['PUT', `/publish/${feedId}/file`],
    ['GET', `/feedlog/${feedId}`],
    ['GET', `/topics/${name}`],
    ['GET', `/events/${name}/group/member?timeout=0`],
    ['GET', `/topics/${name}/tail`],
    ['GET', `/topics/${name}/groups`],
    ['POST', `/events/${name}`],
    ['DELETE', `/topics/${name}`],
    ['GET', '/internal/prov'],
  ];
  const statuses = (all) => Promise.all(all.map(async (route) => (await server.request(...route)).status));
  assert.deepEqual(new Set(await statuses(routes(feed.id, topic.name))), new Set([401]));
  assert.deepEqual(new Set(await statuses(routes(999_999, 'missing'))), new Set([401]));
  assert.deepEqual(await server.getJson('/topics'), { topics: [] });
});

test('a new object goes to the team that is named, that its name starts with, or that its creator is in', async () => {
  const both = await shop.identity('both', 'member');
  await billing.admin.expect(200, 'PUT', `${billing.path}/members/${both.id}`, { json: { role: 'member' } });
  const teamOfTopic = async (json) => (await both.expect(201, 'POST', '/api/v1/topics', { json })).json.team;
  assert.equal(await teamOfTopic({ name: 'plain' }), shop.name);
  assert.equal(await teamOfTopic({ name: 'named', team: billing.name }), billing.name);
  assert.equal(await teamOfTopic({ name: `${billing.name}.prefixed` }), billing.name);
  await both.expect(403, 'POST', '/api/v1/topics', { json: { name: `${audit.name}.taken`, team: shop.name } });
  await audit.admin.expect(409, 'POST', '/topics/create', { json: { topicName: 'plain' } });

  await both.expect(200, 'POST', '/events/by-publishing', { body: 'event' });
  assert.equal((await both.getJson('/api/v1/topics/by-publishing')).team, shop.name);
  await both.expect(404, 'POST', `/events/${audit.name}.by-publishing`, { body: 'event' });

  const feeds = [await shop.feed('same-name'), await billing.feed('same-name')];
  assert.equal((await both.getJson('/?name=same-name&version=v1')).links.self.split('/').at(-1), String(feeds[0].id));

  await new Administrator(server).post('/authn/cred', { id: 'outsider@trunkline.local', password: PASSWORD });
  await audit.admin.expect(200, 'PUT', `${audit.path}/members/outsider@trunkline.local`, { json: { role: 'member' } });
  const options = { auth: ['outsider@trunkline.local', PASSWORD], json: { name: 'from-outside' } };
  assert.equal((await server.expect(201, 'POST', '/api/v1/topics', options)).json.team, audit.name);
});

test('only admins share and appoint, and only the operator makes or deletes a team', async () => {
  const team = await Team.create(server);
  const member = await team.identity('member', 'member');
  const { name } = await team.topic(`${team.name}.events`);
  const share = { kind: 'topic', name, with: audit.name, can: ['view'] };
  await member.expect(403, 'POST', `${team.path}/shares`, { json: share });
  await member.expect(403, 'PUT', `${team.path}/members/${member.id}`, { json: { role: 'admin' } });
  await team.admin.expect(404, 'POST', `${team.path}/shares`, { json: { ...share, name: 'mistyped' } });
  await team.admin.expect(403, 'POST', '/api/v1/teams', { json: { name: `${team.name}.more` } });
  await team.admin.expect(403, 'POST', '/authz/ns', { json: { name: `${team.name}.more`, responsible: [member.id] } });

  await team.share('topic', name, audit.name, 'view');
  assert.deepEqual((await member.getJson(`${team.path}/shares`)).given, [{ team: team.name, ...share }]);
  assert.deepEqual((await audit.admin.getJson(`${audit.path}/shares`)).received.at(-1), { team: team.name, ...share });

  assertStatus(await root.request('DELETE', `${team.path}?force=true`), 409, /topic: 1/);
  assertStatus(await team.admin.request('DELETE', `/authz/ns/${team.name}?force`), 409, /topic: 1/);
  await member.expect(204, 'DELETE', `/api/v1/topics/${name}`);
  assertStatus(await root.request('DELETE', team.path), 409, /has identities/);
  await root.expect(204, 'DELETE', `${team.path}?force=true`);
  await member.expect(401, 'GET', '/api/v1/me');
});
