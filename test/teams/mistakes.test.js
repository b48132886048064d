// The slips that operators and teams make, and what they are told.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { commandsFor } from '../support/commands.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { Team } from '../support/teams.js';

const server = await startServer(file, { auth: 'teams' });
const root = server.as({ auth: ADMIN });
const { succeeds, fails } = commandsFor(server);
const [shop, billing] = await Promise.all(['shop', 'billing'].map((word) => Team.create(server, word)));

test('a team deletes its own group after the share has ended, and learns nothing else', async () => {
  const { name } = await shop.topic('taken-back');
  const groups = `/api/v1/topics/${name}/groups`;
  const viewer = await billing.identity('viewer', 'viewer');
  await shop.share('topic', name, billing.name, 'subscribe');
  await shop.admin.expect(200, 'GET', `/events/${name}/own/a?timeout=0`);
  await billing.admin.expect(200, 'GET', `/events/${name}/guest/a?timeout=0`);
  await shop.unshare('topic', name, billing.name);

  await billing.admin.expect(404, 'GET', `/events/${name}/guest/a?timeout=0`);
  const refusal = async (group) => (await billing.admin.expect(404, 'DELETE', `${groups}/${group}`)).text;
  assert.equal(await refusal('own'), await refusal('missing'));
  assertStatus(await viewer.request('DELETE', `${groups}/guest`), 403, /group.guest.manage/);
  await billing.admin.expect(204, 'DELETE', `${groups}/guest`);
  assert.equal((await billing.admin.getJson(billing.path)).owns.group, undefined);
  await shop.admin.expect(200, 'GET', `${groups}/own`);
});

test('a share with a plain namespace reaches the members that it gets later', async () => {
  const older = Object.assign(new Team(), { server, word: 'older', path: '/api/v1/teams/org.example.older' });
  await root.expect(201, 'POST', '/authz/ns', { json: { name: 'org.example.older', responsible: [ADMIN[0]] } });
  older.admin = await older.identity('admin', undefined, root);
  await root.expect(201, 'POST', '/authz/userRole', {
    json: { user: older.admin.id, role: 'org.example.older.admin' },
  });
  const { name } = await shop.topic('shared-early');
  await shop.share('topic', name, 'org.example.older', 'subscribe');

  const rightsOf = async (role) => (await (await older.identity(role, role)).getJson(`/api/v1/topics/${name}`)).rights;
  assert.deepEqual(await rightsOf('member'), ['view', 'subscribe']);
  assert.deepEqual(await rightsOf('viewer'), ['view']);
});

test('creating a team above or below another says whose admins then reach into it', async () => {
  const create = async (name) => (await root.expect(201, 'POST', '/api/v1/teams', { json: { name } })).json.warnings;
  assert.equal(await create('net.example.east'), undefined);
  assert.match(
    (await create('net.example.east.till')).join(),
    /of net.example.east are also admins of net.example.east.till/,
  );
  assert.match(
    (await create('net.example')).join(),
    /of net.example are also admins of net.example.east, net.example.east.till/,
  );
  assert.equal(await create('net.examples'), undefined);
});

test("a team's only admin cannot step down until there is another", async () => {
  const team = await Team.create(server);
  const own = `${team.path}/members/${team.admin.id}`;
  assertStatus(await team.admin.request('PUT', own, { json: { role: 'member' } }), 403, /only admin/);
  assertStatus(await team.admin.request('DELETE', own), 403, /only admin/);
  const next = await team.identity('next', 'admin');
  await team.admin.expect(204, 'DELETE', own);
  await root.expect(204, 'DELETE', `${team.path}/members/${next.id}`);
});

test('a second --with is refused, and does not replace the first', async () => {
  const { name } = await shop.topic('with-twice');
  await shop.share('topic', name, billing.name, 'view');
  const args = ['unshare', 'topic', name, '--with', 'bot@shop.example.org', '--with', billing.name];
  const { stderr } = await fails(args, shop.admin.env);
  assert.match(stderr, /Give --with once/);
  await billing.admin.expect(200, 'GET', `/api/v1/topics/${name}`);
});

test("unsharing with a team warns of the shares that the team's identities still have", async () => {
  const { name } = await shop.topic('overlapping');
  for (const grantee of [billing.name, billing.admin.id, 'bot@shop.example.org'])
    await shop.share('topic', name, grantee, 'subscribe');
  const args = ['unshare', 'topic', name, '--with', billing.name];
  const { stderr } = await succeeds(args, shop.admin.env);
  assert.equal(stderr.trim(), `warning: The topic ${name} is still shared with ${billing.admin.id}: subscribe.`);
});

test("unsharing with one of the team's own members says that its role remains", async () => {
  const [{ name }, member] = [await shop.topic('also-by-role'), await shop.identity('mia', 'member')];
  await shop.share('topic', name, member.id, 'subscribe');
  const { stderr } = await succeeds(['unshare', 'topic', name, '--with', member.id], shop.admin.env);
  assert.equal(stderr.trim(), `warning: ${member.id} keeps the rights of its role in ${shop.name}: member.`);
});

test("a new team's admin with a mistyped domain gives a warning, and one of its own domain does not", async () => {
  const json = { name: 'org.example.ops', admins: ['olga@ops.example.org', 'ann@shop.exmaple.org'] };
  const { warnings } = (await root.expect(201, 'POST', '/api/v1/teams', { json })).json;
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /no team org.exmaple.shop/);
});

test("a member's list of a mistyped team says that there is none", async () => {
  assert.match(
    (await succeeds('feed list --team org.example.shpo', shop.admin.env)).stderr,
    /no team org.example.shpo/,
  );
});

test("a topic's owner who polls another team's group is told to choose another name", async () => {
  const { name } = await shop.topic('name-in-use');
  await shop.share('topic', name, billing.name, 'subscribe');
  await billing.admin.expect(200, 'GET', `/events/${name}/taken/a?timeout=0`);
  assert.match((await fails(['consume', name, 'taken'], shop.admin.env)).stderr, /choose another name/);
});

test('a role or share for an identity with a mistyped domain gives a warning', async () => {
  const { name } = await shop.topic('mistyped');
  const added = await shop.admin.expect(200, 'PUT', `${shop.path}/members/mia@shpo.example.org`, {
    json: { role: 'viewer' },
  });
  assert.match(added.json.warnings[0], /no team org.example.shpo/);
  assert.match(
    (await shop.share('topic', name, 'bob@biling.example.org', 'view')).warnings[0],
    /no team org.example.biling/,
  );
  // Which identities another team has is not the sharer's to know.
  assert.equal((await shop.share('topic', name, 'nobody@billing.example.org', 'view')).warnings, undefined);
});

test('a caller who names no team gets its own, or is told what role it lacks', async () => {
  assert.equal(JSON.parse((await succeeds('team quota --json', shop.admin.env)).stdout).team, shop.name);
  const till = await shop.identity('till');
  assert.match((await fails('share list', till.env)).stderr, /has no role in a team.*topic list/);
  const json = { kind: 'topic', name: 'any', with: billing.name, can: ['view'] };
  assertStatus(await till.request('POST', `${shop.path}/shares`, { json }), 403, /Only its admins share/);
});

test('status warns a team that has used up a quota', async () => {
  const team = await Team.create(server);
  await team.topic(`${team.name}.only`);
  await root.expect(200, 'PATCH', `${team.path}/quotas`, { json: { topics: 1 } });
  const { stderr } = await succeeds('status', team.admin.env);
  assert.equal(stderr.trim(), `warning: Team ${team.name} uses 1 of its quota of topics, which is 1.`);
});
