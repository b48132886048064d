import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { createAuthority } from '../support/certificates.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed } from '../support/data-router.js';
import { runTrunkline } from '../support/processes.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const pem = ({ certFile, keyFile }) => ({ 'tls-port': 0, 'tls-only': true, 'tls-cert': certFile, 'tls-key': keyFile });

test('HTTPS works from PEM as Windows saves it and from PKCS#12, old and new, and links follow it', async (t) => {
  const authority = createAuthority(t);
  const issued = authority.issue();
  writeFileSync(issued.certFile, `\ufeff${String(issued.cert).replaceAll('\n', ' \r\n')}`);
  const store = (...flags) => ({
    'tls-port': 0,
    'tls-only': true,
    'tls-pfx': authority.toPkcs12(authority.issue(), 'store-1', flags),
    'tls-password': 'store-1',
  });
  for (const options of [pem(issued), store(), store('-legacy')]) {
    const server = await startServer(t, options);
    assert.equal(server.urls.length, 1);
    assert.match((await createFeed(server.as({ ca: authority.cert }))).shown.links.self, /^https:/);
  }
});

test('a client certificate names an identity, if its chain verifies, and else Basic still works', async (t) => {
  const authority = createAuthority(t);
  const options = { ...pem(authority.issue()), 'tls-client-ca': authority.certFile, 'aaf-env': 'DEV' };
  const server = (await startServer(t, options)).as({ ca: authority.cert });
  const ns = await new Administrator(server).namespace('org.shop', { admin: ['bot@shop.org'] });
  const showing = ({ cert, key }, auth) => ({ cert, key, auth });
  const subject = '/O=Example/OU=bot@shop.org:DEV/CN=host';
  const bot = authority.issue(subject);
  await server.expect(200, 'GET', `/authz/nss/${ns}`, showing(bot));
  await server.expect(403, 'GET', '/authz/nss/local.trunkline', showing(bot, ADMIN));
  await server.expect(401, 'GET', '/authn/basicAuth', showing(bot));
  await server.expect(401, 'GET', `/authz/nss/${ns}`, showing(createAuthority(t).issue(subject)));
  await server.expect(200, 'GET', `/authz/nss/${ns}`, showing(authority.issue('/CN=host'), ADMIN));
});

test('SIGHUP loads a new certificate, a broken one leaves the old in place, and expiry is announced', async (t) => {
  const [first, second] = [createAuthority(t), createAuthority(t, '/CN=Second')];
  const files = first.issue('/CN=brief', 5);
  const server = await startServer(t, pem(files));
  const logged = (message) => eventually(() => server.logs.find(({ msg }) => msg === message));
  assert.equal((await logged('a certificate expires soon')).subject, 'CN=brief');

  const renewed = second.issue();
  copyFileSync(renewed.certFile, files.certFile);
  server.process.child.kill('SIGHUP');
  await logged('the certificate was not reloaded');
  await server.expect(200, 'GET', '/healthz', { ca: first.cert, agent: false });
  copyFileSync(renewed.keyFile, files.keyFile);
  server.process.child.kill('SIGHUP');
  await logged('the certificate was reloaded');
  await server.expect(200, 'GET', '/healthz', { ca: second.cert, agent: false });
});

test('a store that cannot be used stops the start with what to do', async (t) => {
  const [authority, data] = [createAuthority(t), temporaryDirectory(t)];
  writeFileSync(join(data, 'store.jks'), Buffer.from('feedfeed00000002', 'hex'));
  for (const [args, pattern] of [
    [['--tls-pfx', join(data, 'store.jks')], /keytool -importkeystore/],
    [['--tls-pfx', authority.toPkcs12(authority.issue(), 'right')], /password/],
    [['--tls-cert', authority.certFile], /no private key/],
    [[], /needs --tls-cert/],
  ]) {
    const { code, stderr } = await runTrunkline(['serve', '--data', data, '--port', '0', '--tls-port', '0', ...args]);
    assert.equal(code, 1);
    assert.match(stderr, pattern);
  }
});
