import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { DAY_MS } from '../../dist/src/support/units.js';
import { movableClock } from '../support/clock.js';
import { ADMIN, startServer } from '../support/server.js';
import { firstLine, inRealm } from '../support/session-keys.js';
import { eventually, together } from '../support/waiting.js';

const server = await startServer(file, { 'login-alias': 'PAM=aaf' });
const [call, elsewhere] = [inRealm(server, 'rcloud'), inRealm(server, '')];
const store = async (user, token = `${user}-token`, realm = call) =>
  firstLine(await realm('stored_token', { user, token }));
const stateOf = async (token, realm = call) => firstLine(await realm('valid', { token }));

test('a realm is required everywhere but /version, and the query is read as a form', async () => {
  const answer = async (method, path) => server.request(method, path).then(({ status, text }) => `${status} ${text}`);
  assert.equal(await answer('GET', '/version'), '200 1.5\n');
  for (const path of ['/valid?token=a', '/get_key?realm', '/stored_token?user=a'])
    assert.equal(await answer('GET', path), '400 ERR: missing realm\n');
  assert.equal(await answer('POST', '/valid?realm=a'), '404 Unknown path');
  assert.equal(await answer('GET', '/get_key?realm=a&token=%zz'), '400 ');
  assert.equal(await answer('GET', '/stored_token?realm=a&user=x&user=Zo%C3%AB+B&token=t'), '200 t\nZoë B\nstored\n');
  assert.equal(await answer('GET', '/valid?realm=a'), '200 NO\n');
});

test('a newer token supersedes, in its own realm and for its own user only', async () => {
  const [first, others, abroad] = [
    await store('ann', 'first'),
    await store('Ann'),
    await store('ann', 'abroad', elsewhere),
  ];
  assert.equal(await call('valid', { token: first }), 'YES\nann\nstored\n\n');
  const second = await store('ann', 'second');
  assert.equal(await call('valid', { token: first }), 'SUPERCEDED\nann\nstored\n\n');
  assert.deepEqual(
    [await stateOf(others), await stateOf(abroad, elsewhere), await stateOf(abroad)],
    ['YES', 'YES', 'NO'],
  );
  for (const route of ['replace', 'get_key', 'gen_key', 'create_group'])
    assert.equal(await call(route, { token: first, group: 'g' }), '403 ');

  assert.deepEqual(
    [await call('revoke', { token: second }), await call('revoke', { token: second })],
    ['OK\n', 'INVALID\n'],
  );
  assert.deepEqual([await stateOf(first), await stateOf(await store('ann', 'first'))], ['SUPERCEDED', 'YES']);
  assert.equal(await call('valid', { token: await store('bob', 'first') }), 'YES\nbob\nstored\n\n');
});

test('a stored user or token must be one line of text', async () => {
  for (const parameters of [
    { user: 'a' },
    { user: '', token: 't' },
    { user: 'a\nauth/aaf', token: 't' },
    { user: 'a', token: 't\r' },
  ]) {
    assert.match(await call('stored_token', parameters), /^400 ERR: /);
  }
});

test('of several replacements at once exactly one succeeds, and the old token is gone', async () => {
  const token = await store('carl');
  const replies = (await together(10, () => call('replace', { token }))).filter((reply) => reply !== '403 ');
  assert.equal(replies.length, 1);
  assert.match(replies[0], /^[0-9a-f]{40}\ncarl\nstored\n\n$/);
  assert.deepEqual([await stateOf(token), await stateOf(firstLine(replies[0]))], ['NO', 'YES']);
});

test('a login gives the source of its module as sent, and a refused one changes nothing', async () => {
  const login = { user: ADMIN[0], pwd: ADMIN[1] };
  assert.match(
    await call('auth_token', { ...login, module: 'pam' }),
    /^[0-9a-f]{40}\nadmin@trunkline\.local\nauth\/pam\n$/,
  );
  assert.match(await call('pam_token', login), /\npam\n$/);
  const reply = await call('auth_token', login);
  assert.match(reply, /\nauth\/aaf\n$/);
  for (const parameters of [
    { ...login, pwd: 'wrong' },
    { user: ADMIN[0] },
    { pwd: 'x' },
    { ...login, module: 'ldap' },
    { ...login, module: 'krb5' },
  ]) {
    assert.equal(await call('auth_token', parameters), '403 ');
  }
  assert.equal(await stateOf(firstLine(reply)), 'YES');
  await server.expect(401, 'GET', '/authn/basicAuth', { auth: [ADMIN[0], await store(ADMIN[0], 'chosen')] });
});

test('a key belongs to the user and source, in every realm, and survives a killed server', async () => {
  const token = await store(ADMIN[0]);
  assert.equal(await call('get_key', { token }), '');
  const [old, key] = [await call('gen_key', { token }), await call('gen_key', { token })];
  assert.match(key, /^[0-9a-f]{128}$/);
  assert.notEqual(key, old);
  await server.kill();
  await server.start();
  assert.equal(await call('get_key', { token }), key);
  assert.equal(await elsewhere('get_key', { token: await store(ADMIN[0], 'other', elsewhere) }), key);
  assert.equal(
    await call('get_key', { token: firstLine(await call('auth_token', { user: ADMIN[0], pwd: ADMIN[1] })) }),
    '',
  );
});

test('the members of a group get the same hash, and only admins change it', async () => {
  const [boss, mate, abroad] = [await store('boss'), await store('mate'), await store('boss', 'x', elsewhere)];
  const inGroup = (route, token, parameters, realm = call) => realm(route, { token, group: 'team', ...parameters });
  assert.equal(await inGroup('create_group', boss), 'OK\n');
  assert.equal(await inGroup('create_group', abroad, {}, elsewhere), '403 ERROR: group exists');
  assert.deepEqual(
    [await inGroup('group_hash', mate), await inGroup('group_hash', abroad, {}, elsewhere)],
    ['403 ', '403 '],
  );

  assert.equal(await inGroup('mod_group', boss, { add_members: ',mate,', add_admins: '' }), 'OK\n');
  const hash = await inGroup('group_hash', boss);
  assert.equal(await inGroup('group_hash', mate, { salt: '' }), hash);
  assert.notEqual(await inGroup('group_hash', mate, { salt: 's' }), hash);
  assert.equal(await inGroup('mod_group', mate), '403 ');

  assert.equal(
    await inGroup('mod_group', boss, { add_members: 'boss,mate', add_admins: 'mate' }),
    'WARN: self-removal ignored\n',
  );
  assert.deepEqual([await inGroup('mod_group', boss), await inGroup('mod_group', mate)], ['OK\n', 'OK\n']);
  assert.equal(await inGroup('mod_group', mate, { remove: 'mate,boss' }), 'WARN: self-removal ignored\n');
  assert.deepEqual([await inGroup('group_hash', boss), await inGroup('group_hash', mate)], ['403 ', hash]);
});

test('superseded tokens are pruned, and with a lifetime so are current ones', async () => {
  const [old, current] = [await store('dora', 'old'), await store('dora', 'current')];
  await server.restart({ 'superseded-token-max-age': '1ms' });
  await eventually(async () => (await stateOf(old)) === 'NO');
  assert.equal(await stateOf(current), 'YES');
  await server.restart({ 'token-max-age': '1ms' });
  assert.equal(await stateOf(current), 'NO');
  await eventually(async () => (await server.countRows('session_tokens')) === 0);
});

test('a short jump of the clock neither ends a token nor prunes it', async (t) => {
  const { env, shift } = movableClock(t);
  const own = await startServer(t, { 'token-max-age': '1d', 'superseded-token-max-age': '1ms' }, env);
  const realm = inRealm(own, 'rcloud');
  const kept = await store('erin', 'kept', realm);
  shift(400 * DAY_MS);
  // Once the superseded one is gone, pruning has run since the jump.
  for (const token of ['superseded', 'current']) await store('fred', token, realm);
  await eventually(async () => (await stateOf('superseded', realm)) === 'NO');
  assert.equal(await stateOf(kept, realm), 'YES');
});
