import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator, PASSWORD, toPermission } from '../support/aaf.js';
import { ADMIN, startServer } from '../support/server.js';

const admin = new Administrator(await startServer(file));
const [manager, owner, outsider] = [await admin.user(), await admin.user(), await admin.user()];
const parent = await admin.namespace('org.acme');
const ns = await admin.namespace('org.acme.shop', { admin: [manager.id], responsible: [owner.id] });
const child = await admin.namespace('org.acme.shop.web');
const clerk = await admin.role(`${ns}.clerk`, [`${ns}.order|eu|read`, `${ns}.order|us|read`]);
const createRole = async (caller, name) => (await caller.request('POST', '/authz/role', { json: { name } })).status;
const instances = async (caller, path) =>
  (await caller.getJson(`/authz/perms/${path}`)).perm.map(({ instance }) => instance);

test('an admin does everything in its namespace and below, and nothing above', async () => {
  assert.deepEqual(
    [
      await createRole(manager, `${ns}.a`),
      await createRole(manager, `${child}.a`),
      await createRole(manager, `${parent}.a`),
    ],
    [201, 201, 403],
  );
  const create = (name) => ({ json: { name, responsible: [manager.id] } });
  await manager.expect(201, 'POST', '/authz/ns', create(`${ns}.new`));
  await manager.expect(403, 'POST', '/authz/ns', create(`${ns}ping`));
  await manager.expect(404, 'POST', '/authz/ns', create('com.other'));
});

test('an owner reads, appoints admins and manages credentials, and writes nothing else', async () => {
  await owner.expect(200, 'GET', `/authz/roles/ns/${ns}`);
  assert.equal(await createRole(owner, `${ns}.b`), 403);
  await owner.expect(403, 'POST', `/authz/ns/${ns}/responsible/x@y.org`);
  await owner.expect(201, 'POST', `/authz/ns/${ns}/admin/x@y.org`);
  await owner.expect(200, 'DELETE', `/authz/ns/${ns}/admin/x@y.org`);
  await owner.expect(201, 'POST', '/authn/cred', { json: { id: 'bot@shop.acme.org', password: PASSWORD } });
  await outsider.expect(403, 'POST', '/authn/cred', { json: { id: 'bot@shop.acme.org', password: PASSWORD } });
});

test('one role can be delegated, and write does not imply read', async () => {
  const delegate = await admin.user(`${ns}.access|:role:clerk|write`);
  await delegate.expect(201, 'POST', '/authz/userRole', { json: { user: 'x@y.org', role: clerk } });
  await delegate.expect(403, 'POST', '/authz/userRole', { json: { user: delegate.id, role: `${ns}.admin` } });
  await delegate.expect(403, 'GET', `/authz/roles/${clerk}`);
});

test('holding a permission gives read on it and nothing more, and lists are filtered', async () => {
  const holder = await admin.user(`${ns}.order|eu|read`);
  const perm = toPermission(`${ns}.order|eu|read`);
  assert.deepEqual([await instances(holder, `${ns}.order`), await instances(outsider, `${ns}.order`)], [['eu'], []]);
  assert.deepEqual(
    [await instances(holder, `user/${holder.id}`), await instances(outsider, `user/${holder.id}`)],
    [['eu'], []],
  );
  await holder.expect(403, 'POST', '/authz/role/perm?force', { json: { perm, role: `${ns}.owner` } });
  await holder.expect(403, 'DELETE', '/authz/perm?force', { json: perm });
  await holder.expect(200, 'GET', `/authz/roles/${holder.role}`);
  await outsider.expect(404, 'GET', `/authz/nss/admin/${manager.id}`);
  assert.deepEqual(await outsider.getJson(`/authz/userRoles/user/${manager.id}`), { userRole: [] });
  assert.deepEqual(await outsider.getJson(`/authz/users/role/${ns}.owner`), { user: [{ id: owner.id }] });
});

test('a grant needs write on the role only across companies', async () => {
  const perm = toPermission(`${ns}.order|eu|read`);
  await manager.expect(201, 'POST', '/authz/role/perm', { json: { perm, role: `${parent}.owner` } });
  await manager.expect(403, 'POST', '/authz/role/perm', { json: { perm, role: 'org.people.owner' } });
});

test("an operator's global right stops at the root namespace", async () => {
  const operator = await admin.user('local.trunkline.ns|:*|write');
  assert.deepEqual(
    [await createRole(operator, `${ns}.c`), await createRole(operator, 'local.trunkline.c')],
    [201, 403],
  );
  const outer = await admin.user();
  await admin.namespace('local', { admin: [outer.id] });
  assert.deepEqual(
    [await createRole(outer, 'local.trunklinex.d'), await createRole(outer, 'local.trunkline.d')],
    [201, 403],
  );
});

test('an admin of the root namespace cannot give the super-user a password', async () => {
  const deputy = await admin.user('local.trunkline.access|*|*');
  await deputy.expect(201, 'POST', '/authn/cred', { json: { id: 'bot@trunkline.local', password: PASSWORD } });
  await deputy.expect(403, 'POST', '/authn/cred', { json: { id: ADMIN[0], password: PASSWORD } });
});

test('a role that is only named like the admins of a namespace gives nothing', async () => {
  const pretender = await admin.user();
  await admin.namespace('org.acme.gap.real');
  await admin.role('org.acme.gap.admin', ['org.acme.gap.access|*|*'], [pretender.id]);
  assert.equal(await createRole(pretender, 'org.acme.gap.real.r'), 403);
});

test('an expired admin has no rights, and is listed only in full', async () => {
  const former = await admin.user();
  await admin.post('/authz/userRole', { user: former.id, role: `${child}.admin`, end: '2020-01-01T00:00:00Z' });
  assert.equal(await createRole(former, `${child}.e`), 403);
  await former.expect(403, 'GET', `/authz/roles/${child}.admin`);
  const admins = async (query) => (await manager.getJson(`/authz/nss/${child}${query}`)).ns[0].admin;
  assert.deepEqual([await admins(''), await admins('?full=true')], [undefined, [former.id]]);
});

test('questions are answered if they are true and the caller may read their object', async () => {
  const questions = [
    ':ns|read',
    ':ns|write',
    ':role:clerk|read',
    ':perm:order::a:b:read|read',
    ':other|read',
    ':ns|delete',
  ];
  const json = { perm: questions.map((text) => toPermission(`${ns}.access|${text}`)) };
  const ask = async (caller) =>
    (await caller.expect(200, 'POST', `/authz/perms/user/${owner.id}`, { json })).json.perm.map(
      ({ instance, action }) => `${instance}|${action}`,
    );
  assert.deepEqual(await ask(manager), ['*|read', ':ns|read', ':perm:order::a:b:read|read', ':role:clerk|read']);
  assert.deepEqual(await ask(outsider), []);
});
