import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { createAuthority } from '../support/certificates.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { createFeed, FAST_RETRIES } from '../support/data-router.js';
import { needsNginx, portIsOpen, startNginx } from '../support/nginx.js';
import { publishMany, subscribe } from '../support/operating.js';
import { freePort } from '../support/ports.js';
import { start } from '../support/processes.js';
import { needs } from '../support/requirements.js';
import { startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, times } from '../support/waiting.js';

const needsTinyproxy = needs("Debian's tinyproxy-bin", existsSync('/usr/bin/tinyproxy'));
const server = await startServer(file, FAST_RETRIES);
const BODIES = { empty: Buffer.alloc(0), small: randomBytes(1000), large: randomBytes(5_000_000) };
const publishAll = (feed) => Promise.all(Object.entries(BODIES).map(([name, body]) => feed.publish(name, body)));

test(
  "nginx's WebDAV stores what it is sent, with and without use100, and removes what is retracted",
  needsNginx(),
  async (t) => {
    // It closes each connection after three requests.
    const nginx = await startNginx(
      t,
      (root) => `root ${root}; dav_methods PUT DELETE; create_full_put_path on; keepalive_requests 3;`,
    );
    const feed = await createFeed(server);
    const subscriptions = [
      await subscribe(feed, `${nginx.url}/plain`),
      await subscribe(feed, `${nginx.url}/asked`, { use100: true }),
    ];
    await publishAll(feed);
    await publishMany(
      feed,
      times(100, (index) => `Z%C3%BCrich%20${index}`),
    );
    await feed.retract('small');
    for (const [index, directory] of ['plain', 'asked'].entries()) {
      assert.equal((await subscriptions[index].drained()).deadLetters, 0);
      const pathOf = (name) => join(nginx.directory, directory, name);
      for (const name of ['empty', 'large']) assert.ok(readFileSync(pathOf(name)).equals(BODIES[name]), name);
      assert.deepEqual([existsSync(pathOf('Zürich 99')), existsSync(pathOf('small'))], [true, false]);
    }
    assert.equal((await feed.log('type=del')).length, 2 * 104);
  },
);

test(
  "nginx's early answers are read: a 204 that discards the body, and a 413 with its page",
  needsNginx(),
  async (t) => {
    const nginx = await startNginx(
      t,
      () => 'location /sink { return 204; } location /narrow { client_max_body_size 10k; return 204; }',
    );
    const feed = await createFeed(server);
    const [sink, narrow] = [await subscribe(feed, `${nginx.url}/sink`), await subscribe(feed, `${nginx.url}/narrow`)];
    await publishAll(feed);
    assert.equal((await sink.drained()).deadLetters, 0);
    await narrow.drained();
    const [{ name, lastStatus, lastAnswer }, ...others] = await narrow.deadLetters();
    assert.deepEqual([name, lastStatus, others], ['large', 413, []]);
    assert.match(lastAnswer, /Request Entity Too Large/);
  },
);

test(
  'a subscriber that is down behind nginx loses nothing, and gets its backlog when it is back',
  needsNginx(),
  async (t) => {
    const subscriber = await startSubscriber(t, (_, res) => void res.destroy());
    const nginx = await startNginx(
      t,
      () => `location / { proxy_pass ${subscriber.url}; proxy_request_buffering off; }`,
    );
    const feed = await createFeed(server);
    const subscription = await subscribe(feed, nginx.url);
    await publishAll(feed);
    await publishMany(feed, times(30, String));
    await eventually(async () => (await subscription.report()).lastAttempt.status === 502);
    subscriber.answer = 204;
    assert.equal((await subscription.drained()).deadLetters, 0);
    assert.equal(subscriber.accepted.length, 33);
    assert.ok((await subscriber.waitForFile('large')).body.equals(BODIES.large));
  },
);

test(
  'through nginx as the outbound proxy, only addresses that the rules allow are asked for',
  needsNginx(),
  async (t) => {
    const [outside, direct] = [await startSubscriber(t), await startSubscriber(t, 204, { host: '127.0.0.3' })];
    const inside = await startSubscriber(t, 204, { host: '127.0.0.2' });
    const nginx = await startNginx(t, () => 'location / { proxy_pass http://$http_host$request_uri; }');
    const options = { 'delivery-proxy': nginx.url, 'delivery-allow': '127.0.0.2/31', 'delivery-no-proxy': '127.0.0.3' };
    const feed = await createFeed(await startServer(t, { ...FAST_RETRIES, ...options }));
    const refused = await subscribe(feed, outside.url.replace('127.0.0.1', 'localhost'));
    for (const { url } of [inside, direct]) await subscribe(feed, `${url}/in`);
    await publishAll(feed);
    for (const subscriber of [inside, direct])
      assert.ok((await subscriber.waitForFile('large')).body.equals(BODIES.large));
    await eventually(async () => /outside --delivery-allow/.test((await refused.report()).lastAttempt.error));

    const proxied = () => readFileSync(join(nginx.directory, 'access.log'), 'utf8').match(/^PUT \S+/gm);
    await eventually(() => proxied().length >= 3);
    assert.deepEqual(
      proxied().sort(),
      Object.keys(BODIES)
        .map((name) => `PUT ${inside.url}/in/${name}`)
        .sort(),
    );
    assert.deepEqual(outside.requests, []);
  },
);

test('HTTPS is tunnelled through a proxy with a login, which stays out of the log', needsTinyproxy, async (t) => {
  const [authority, port, configuration] = [createAuthority(t), await freePort(), join(temporaryDirectory(t), 'conf')];
  writeFileSync(configuration, `Port ${port}\nListen 127.0.0.1\nBasicAuth files hidden-1\nLogLevel Connect\n`);
  const proxy = start(t, '/usr/bin/tinyproxy', ['-d', '-c', configuration]);
  await portIsOpen(port);
  const subscriber = await startSubscriber(t, 204, { tls: authority.issue() });
  const env = { TRUNKLINE_DELIVERY_PROXY: `http://files:hidden-wrong@127.0.0.1:${port}` };
  const proxied = await startServer(t, { ...FAST_RETRIES, 'delivery-ca': authority.certFile }, env);
  const feed = await createFeed(proxied);
  const subscription = await subscribe(feed, subscriber.url.replace('127.0.0.1', 'localhost'));
  await publishAll(feed);
  await eventually(async () => /the proxy answered 40[17]/.test((await subscription.report()).lastAttempt.error));
  assert.doesNotMatch(proxied.process.stderr, /hidden/);

  proxied.env.TRUNKLINE_DELIVERY_PROXY = `http://files:hidden-1@127.0.0.1:${port}`;
  await proxied.restart();
  const { body, headers } = await subscriber.waitForFile('large');
  assert.deepEqual([body.equals(BODIES.large), headers['proxy-authorization']], [true, undefined]);
  await eventually(() => proxy.stdout.includes(`CONNECT ${new URL(subscriber.url).host}`));
});
