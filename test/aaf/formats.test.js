import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { assertStatus, startServer } from '../support/server.js';

const server = await startServer(file);
const admin = new Administrator(server);
const root = admin.server;
const ns = await admin.namespace('a.b');
await admin.role('a.b.r', ['a.b.t|i|x'], ['u@b.a']);
const put = (body, type = 'text/xml') =>
  root.request('PUT', '/authz/role', { body, headers: { 'Content-Type': type } });
const descriptionOf = async () => (await root.getJson('/authz/roles/a.b.r')).role[0].description;

test('the first usable entry of Accept chooses the format', async () => {
  for (const [accept, type] of [
    [undefined, 'application/Perms+json'],
    ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', 'application/Perms+json'],
    ['application/perms+JSON;version=2.1;charset=utf-8', 'application/Perms+json'],
    ['application/json; charset=utf-8; x=y', 'application/json'],
    ['application/Perms+json;version=3.0, text/xml;q=0.1, application/json', 'text/xml'],
    ['application/Void+xml;version=2', 'application/Perms+xml'],
  ]) {
    const { headers } = await root.expect(200, 'GET', '/authz/perms/user/u@b.a', { headers: { Accept: accept } });
    assert.deepEqual([headers['content-type'], headers['cache-control']], [type, 'no-store']);
  }
  for (const Accept of ['text/html', 'application/Perms+json;version=1.0'])
    await root.expect(406, 'DELETE', '/authz/role/a.b.r?force', { headers: { Accept } });
  await root.expect(200, 'GET', '/authn/basicAuth', { headers: { Accept: 'text/plain' } });
  const { text } = await root.expect(200, 'GET', '/authz/perms/user/u@b.a', { headers: { Accept: 'text/xml' } });
  assert.ok(
    text.endsWith(
      '<perms xmlns="urn:aaf:v2_0"><perm><type>a.b.t</type><instance>i</instance><action>x</action></perm></perms>',
    ),
  );
});

test('XML as people save it is read correctly', async () => {
  let number = 0;
  const xml = (declaration = '') =>
    `${declaration}\r\n<!-- <!DOCTYPE x> --><roleRequest>\r\n <name> a.b.r\r\n</name><x/><description>é ${number} &amp;lt; &#x3c;<![CDATA[&>]]></description></roleRequest>\r\n`;
  for (const [encode, type] of [
    [() => xml()],
    [() => `\ufeff${xml('<?xml version="1.0" encoding="UTF-8"?>')}`, 'application/xml'],
    [() => Buffer.from(`\ufeff${xml('<?xml version="1.0" encoding="UTF-16"?>')}`, 'utf16le')],
    [() => Buffer.from(xml("<?xml version='1.0' encoding='ISO-8859-1'?>"), 'latin1')],
    [() => Buffer.from(xml(), 'latin1'), 'application/RoleRequest+xml;version=2.0;charset=latin1'],
    [
      () =>
        xml()
          .replace(/<(\/?)(?=[a-z])/g, '<$1n:')
          .replace('<n:roleRequest', '$& xmlns:n="urn:aaf:v2_0"'),
    ],
  ]) {
    number++;
    assert.equal(assertStatus(await put(encode(), type), 200).text, '');
    assert.equal(await descriptionOf(), `é ${number} &lt; <&>`);
  }
  assertStatus(
    await root.request('GET', '/authz/roles/a.b.r', { headers: { Accept: 'text/xml' } }),
    200,
    /&#38;lt; &#60;/,
  );
});

test('a body that cannot be read is 406, in the format that it came in', async () => {
  const before = await descriptionOf();
  const role = (description) =>
    `<roleRequest><name>a.b.r</name><description>${description}</description></roleRequest>`;
  for (const [body, pattern] of [
    [`<!DOCTYPE r [<!ENTITY e "text">]>${role('&e;')}`, /DOCTYPE/],
    [role('<open>'), /line 1, column/],
    [role('<a>'.repeat(100_000)), /not well-formed/],
    ['<permRequest/>', /root must be roleRequest/],
    [Buffer.from(role('é'), 'latin1'), /not valid UTF-8/],
  ]) {
    assert.equal(assertStatus(await put(body), 406, pattern).headers['content-type'], 'text/xml');
  }
  assertStatus(await put('{', 'application/json'), 406, /not valid JSON/);
  assertStatus(await put('name=a.b.r', 'application/x-www-form-urlencoded'), 406, /Content-Type/);
  assertStatus(await root.request('GET', `/authz/users/%01%3C/${ns}.r%01`, { headers: { Accept: 'text/xml' } }), 406);
  assert.equal(await descriptionOf(), before);
});

test('a DELETE body is read by its own type, whatever is accepted', async () => {
  const headers = { 'Content-Type': 'text/xml', Accept: 'application/json' };
  assert.equal(
    (
      await root.expect(424, 'DELETE', '/authz/role', {
        body: '<roleRequest><name>a.b.r</name></roleRequest>',
        headers,
      })
    ).json.messageId,
    'SVC1424',
  );
});

test('the locator answers with this server', async () => {
  for (const path of ['/locate/AAF_NS.service:2.1', '/locate/AAF_NS.service/2.1']) {
    const [{ name, protocol, hostname, port }] = (await server.getJson(path)).endpoint;
    assert.deepEqual([name, `${protocol}://${hostname}:${port}`], ['AAF_NS.service', server.url]);
  }
});
