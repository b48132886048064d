import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { readSettings } from '../../dist/src/server/settings.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed } from '../support/data-router.js';
import { send } from '../support/http.js';
import { Topic } from '../support/message-router.js';
import { needsNginx, startNginx } from '../support/nginx.js';
import { freePort } from '../support/ports.js';
import { start } from '../support/processes.js';
import { needs } from '../support/requirements.js';
import { assertStatus, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const HAPROXY = '/usr/sbin/haproxy';
const UNTRUSTED = { localAddress: '127.0.0.2' };

const server = await startServer(file, {
  'trusted-proxy': '127.0.0.1',
  'allowed-host': ['127.0.0.1', 'Files.Test', '::1'],
});
const feed = await createFeed(server);

const ownerHeader = { 'X-DMAAP-DR-ON-BEHALF-OF': 'owner' };

async function linkOf(url, headers, options) {
  const reply = await send(url, 'GET', '/', { headers: { ...ownerHeader, ...headers }, ...options });
  return assertStatus(reply, 200).json[0];
}

test(
  "haproxy's check, an OPTIONS with no Host, finds the server up",
  needs('haproxy', existsSync(HAPROXY)),
  async (t) => {
    const configuration = join(temporaryDirectory(t), 'haproxy.cfg');
    const port = await freePort();
    writeFileSync(
      configuration,
      `listen trunkline
      bind 127.0.0.1:${port}
      mode http
      timeout connect 30s
      timeout client 30s
      timeout server 30s
      timeout check 30s
      stats uri /stats
      option httpchk /readyz
      server node ${new URL(server.url).host} check inter 200ms\n`,
    );
    start(t, HAPROXY, ['-db', '-f', configuration]);
    const url = `http://127.0.0.1:${port}`;
    const checked = await eventually(async () =>
      /^trunkline,node,.*,L7.*/m.exec((await send(url, 'GET', '/stats;csv')).text),
    );
    assert.match(checked[0], /,UP,.*,L7OK,200,/);
    assertStatus(await send(url, 'GET', '/version'), 200);
  },
);

test('behind nginx, links follow X-Forwarded-Proto and -Host', needsNginx(), async (t) => {
  const nginx = await startNginx(
    t,
    () => `location / {
      proxy_pass ${server.url};
      proxy_set_header X-Forwarded-Proto https;
      proxy_set_header X-Forwarded-Host $http_host;
    }`,
  );
  assert.equal(await linkOf(nginx.url, { Host: 'files.test:8443' }), 'https://files.test:8443/feed/1');
  assertStatus(await send(nginx.url, 'GET', '/version', { headers: { Host: 'other.test' } }), 421);
});

test('those headers count only from a trusted proxy, by their last value, and if they are well formed', async () => {
  const forwarded = { 'X-Forwarded-Proto': 'http, HTTPS', 'X-Forwarded-Host': 'other.test, files.test' };
  assert.equal(await linkOf(server.url, forwarded), 'https://files.test/feed/1');
  assert.equal(await linkOf(server.url, forwarded, UNTRUSTED), `${server.url}/feed/1`);
  assert.equal(await linkOf(server.url, { 'X-Forwarded-Proto': 'javascript' }), `${server.url}/feed/1`);
});

test('X-Forwarded-For may give an address with a port', async () => {
  const clients = {
    '192.0.2.1:4711': '192.0.2.1',
    '[2001:db8::1]:4711': '2001:db8::1',
    '[2001:db8::2]': '2001:db8::2',
    '2001:db8::3': '2001:db8::3',
    '192.0.2.4:1, 127.0.0.1:2': '192.0.2.4',
    '192.0.2.5:port': 'unknown',
  };
  for (const given of Object.keys(clients)) await feed.publish('a', 'x', { 'X-Forwarded-For': given });
  assert.deepEqual(
    (await feed.log()).map(({ sourceIP }) => sourceIP),
    Object.values(clients),
  );
});

test('--allowed-host takes its names in any case and on any port', async () => {
  for (const Host of ['files.test', 'FILES.test.:8443', '[::1]:3904']) {
    await server.expect(200, 'GET', '/version', { headers: { Host } });
  }
});

test('--allowed-host refuses any other Host on every path but the health checks, and changes nothing', async () => {
  const topic = new Topic(server);
  for (const Host of ['other.test', 'files.test.other.test', '192.0.2.1:3904']) {
    const headers = { Host, 'X-Forwarded-Host': 'files.test', 'Sec-Fetch-Site': 'same-origin' };
    assertStatus(await topic.post('text/plain', 'a', { headers }), 421, /--allowed-host/);
    assertStatus(await send(server.url, 'GET', '/console', { headers }), 421, /unknown_host/);
    for (const path of ['/healthz', '/readyz', '/healthcheck']) await server.expect(200, 'GET', path, { headers });
  }
  await server.expect(404, 'GET', topic.path);
});

test('an --allowed-host that could never match is refused at the start', () => {
  for (const value of ['https://files.test', 'files.test:443', '*.test', '.test']) {
    assert.throws(() => readSettings(new Map([['allowed-host', [value]]]), {}), /--allowed-host must be a host name/);
  }
});
