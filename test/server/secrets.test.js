import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Administrator, PASSWORD } from '../support/aaf.js';
import { createFeed, feedBody, onBehalfOf, PUBLISHER } from '../support/data-router.js';
import { basic, CLOSED_URL } from '../support/http.js';
import { createApiKey, createTopic, signedBy } from '../support/message-router.js';
import { ADMIN, startServer } from '../support/server.js';

test('no password, token or key reaches the log, at any level and whatever fails', async (t) => {
  const options = {
    'log-level': 'debug',
    'admin-secret': 'router-secret',
    'ldap-url': 'ldap://127.0.0.1:1',
    'ldap-user-dn': 'uid={user}',
  };
  const server = await startServer(t, options);
  const user = await new Administrator(server).user();
  const text = async (path) => (await server.request('GET', path)).text;

  await server.expect(401, 'GET', '/authn/basicAuth', { auth: [user.id, 'wrong-password'] });
  await user.expect(406, 'POST', '/authn/cred', {
    body: '<credRequest><password>in-bad-xml</credRequest>',
    headers: { 'Content-Type': 'text/xml' },
  });
  const token = (await text(`/auth_token?realm=r&user=${user.id}&pwd=${PASSWORD}`)).split('\n')[0];
  const key = await text(`/gen_key?realm=r&token=${token}`);
  await text('/auth_token?realm=r&module=ldap&user=a&pwd=ldap-password');
  await text('/stored_token?realm=r&user=a&token=stored-token');
  const apiKey = await createApiKey(server);
  const signature = signedBy(apiKey);
  await createTopic(server, { headers: signature });
  const feed = await createFeed(server);
  const subscription = await feed.subscribe(CLOSED_URL);
  await feed.publish('a');
  await subscription.waitForLog('type=del');
  const stored = JSON.stringify(await server.snapshot());

  // A failed statement is logged, and must not bring its values along.
  await server.withDatabase((db) =>
    db.schema.alterTable('feeds', (table) => table.renameColumn('endpoint_ids', 'hidden')),
  );
  await server.expect(503, 'POST', '/', onBehalfOf('owner', 'feed', feedBody()));
  await server.stop();

  const log = server.process.stdout + server.process.stderr;
  for (const message of ['request failed', 'delivery failed', 'a login module failed', '/gen_key'])
    assert.ok(log.includes(message), message);
  const hashedOnly = [ADMIN[1], PASSWORD, token, 'stored-token'];
  const others = [
    'wrong-password',
    'in-bad-xml',
    'ldap-password',
    'router-secret',
    'delivery-secret',
    PUBLISHER[1],
    key,
    apiKey.secret,
  ];
  const encoded = [
    signature['X-CambriaAuth'],
    ...[ADMIN, PUBLISHER].map((login) => basic(...login).slice('Basic '.length)),
  ];
  assert.deepEqual(
    [...hashedOnly, ...others, ...encoded].filter((secret) => log.includes(secret)),
    [],
  );
  assert.deepEqual(
    hashedOnly.filter((secret) => stored.includes(secret)),
    [],
  );
});
