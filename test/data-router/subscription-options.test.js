import assert from 'node:assert/strict';
import { hash, randomBytes } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { createVerifier, httpbis } from 'http-message-signatures';
import { createAuthority } from '../support/certificates.js';
import { createFeed, FAST_RETRIES, onBehalfOf, subscriptionBody } from '../support/data-router.js';
import { operate, operatedFeed, publishMany, subscribe } from '../support/operating.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { startTokenServer } from '../support/token-server.js';
import { eventually, gate, times } from '../support/waiting.js';

const authority = createAuthority(file);
const server = await startServer(file, {
  ...FAST_RETRIES,
  'delivery-ca': authority.certFile,
  'delivery-unzip-limit': '1MiB',
});
const root = server.as({ auth: ADMIN });

async function subscribeByCommand(feed, url, options, env) {
  const made = await server.output(['sub', 'create', String(feed.id), url, ...options, '--json'], { env });
  return Object.assign(operate(server, made.id), { made });
}

test('a subscription gets only the names that match one of its patterns', async (t) => {
  const NAMES = [
    'a.xml',
    'A.XML',
    'b.xml.gz',
    'aXxml',
    'pm-1.csv',
    'pm-x.csv',
    'pm-10.csv',
    '*.csv',
    'ü.csv',
    'a%_b',
    '[1]',
  ];
  const [feed, subscriber] = [await createFeed(server), await startSubscriber(t)];
  const cases = [
    [['*.xml'], ['a.xml']],
    [
      ['*.xml', '*.XML'],
      ['A.XML', 'a.xml'],
    ],
    [['*.xml{,.gz}'], ['a.xml', 'b.xml.gz']],
    [['pm-[0-9].csv'], ['pm-1.csv']],
    [['pm-[!0-9]*'], ['pm-x.csv']],
    [['?.csv'], ['*.csv', 'ü.csv']],
    [
      ['\\*.csv', '\\[1]'],
      ['*.csv', '[1]'],
    ],
    [['a%_b', '%', '_', '.*'], ['a%_b']],
  ];
  const subscriptions = await Promise.all(
    cases.map(([only], index) => subscribe(feed, `${subscriber.url}/${index}`, { only })),
  );
  await publishMany(feed, NAMES.map(encodeURIComponent));
  for (const [index, [only, expected]] of cases.entries()) {
    await subscriptions[index].drained();
    const got = subscriber.requests.filter(({ path }) => path.startsWith(`/${index}/`));
    assert.deepEqual(got.map(({ name }) => decodeURIComponent(name)).sort(), expected, only.join());
  }
  assert.equal(await server.countRows('files', { feed_id: feed.id }), 0);
});

test('options that cannot work are refused with their cause, and change nothing', async (t) => {
  const { subscription } = await operatedFeed(t, server);
  const [before, { cert }] = [await subscription.report(), authority.issue()];
  for (const [json, cause] of [
    [{ only: ['[a-z'] }, /\[ without its \]/],
    [{ only: ['in/*.xml'] }, /slash/],
    [{ only: ['{a,b}'.repeat(7)] }, /over 100 alternatives/],
    [{ headers: { Host: 'elsewhere' } }, /not a header that can be added/],
    [{ headers: { 'X-Forwarded-For': '10.0.0.1' } }, /not a header that can be added/],
    [{ headers: { 'X-Trunkline-Via': 'none' } }, /not a header that can be added/],
    [{ headers: { 'X-DMAAP-DR-PUBLISH-ID': '1' } }, /set by Trunkline/],
    [{ headers: { 'X-A': 'b\r\nX-Injected: c' } }, /control character/],
    [{ bearerToken: 'Bearer abc' }, /the token alone/],
    [{ bearerToken: 'abc', user: 'me' }, /only one of/],
    [{ oauth: { clientId: 'me' } }, /needs tokenUrl/],
    [{ oauth: { tokenUrl: 'ftp://127.0.0.1/', clientId: 'me', clientSecret: 's' } }, /tokenUrl must be an http/],
    [{ clientCertificate: { certificate: String(cert), key: String(authority.key) } }, /does not belong/],
    [{ signingSecret: 'short' }, /at least 32/],
  ])
    assertStatus(await root.request('PATCH', subscription.path, { json }), 400, cause);
  assert.deepEqual(await subscription.report(), before);
});

test('a subscription has its own limit of files in flight', async (t) => {
  const hang = gate();
  const [feed, subscriber, unlimited] = [
    await createFeed(server),
    await startSubscriber(t, () => hang.opened),
    await startSubscriber(t),
  ];
  await subscribeByCommand(feed, subscriber.url, ['--concurrency', '2']);
  await subscribe(feed, unlimited.url);
  await publishMany(feed, times(30, String));
  await unlimited.waitForAccepted(30);
  assert.equal((await subscriber.waitForRequests(2)).length, 2);
  hang.open(204);
  await subscriber.waitForAccepted(30);
});

test('a rate limit spaces the files out', async (t) => {
  const [feed, subscriber] = [await createFeed(server), await startSubscriber(t)];
  await subscribeByCommand(feed, subscriber.url, ['--rate-limit', '600/m']);
  const startedAt = Date.now();
  await publishMany(feed, times(8, String));
  assert.ok((await subscriber.waitForAccepted(8)).at(-1).at - startedAt >= 700);
});

test('headers and a bearer token are sent, are never shown, and outlast an edit through the older API', async (t) => {
  const [feed, elsewhere] = [await createFeed(server), await startSubscriber(t)];
  const moved = ({ name }) =>
    name === 'moved' ? { status: 307, headers: { Location: `${elsewhere.url}/moved` } } : 204;
  const subscriber = await startSubscriber(t, moved);
  const options = ['--owner', 'owner', '--bearer', '--header', 'X-Api-Key: hidden-key', '--header', 'X-City: Zürich'];
  const subscription = await subscribeByCommand(feed, subscriber.url, options, {
    TRUNKLINE_NEW_PASSWORD: 'hidden-token',
  });
  const legacy = onBehalfOf('owner', 'subscription', subscriptionBody(subscriber.url, { follow_redirect: true }));
  const replaced = await server.expect(200, 'PUT', `/subs/${subscription.id}`, legacy);
  await feed.publish('a', 'content', { 'X-Api-Key': 'from the publisher' });
  const { headers } = await subscriber.waitForFile('a');
  assert.deepEqual(
    [headers.authorization, headers['x-api-key'], Buffer.from(headers['x-city'], 'latin1').toString()],
    ['Bearer hidden-token', 'hidden-key', 'Zürich'],
  );
  assert.doesNotMatch(
    JSON.stringify([subscription.made, replaced.text, await server.getJson('/internal/prov')]),
    /hidden/,
  );

  await feed.publish('moved');
  assert.doesNotMatch(JSON.stringify((await elsewhere.waitForFile('moved')).headers), /hidden/);
  const edited = await subscription.edit({ headers: { 'x-api-key': '' }, user: 'me', password: 'pw' });
  assert.deepEqual([edited.headerNames, edited.authentication], [['X-City'], 'basic']);
});

test('an OAuth token is fetched once, and renewed when the subscriber refuses it', async (t) => {
  const client = { id: 'files:reader', secret: 'a b+c/d%' };
  const tokens = await startTokenServer(t, client);
  const answer = async ({ headers }) =>
    (await tokens.scopeOf(headers.authorization.slice(7))) === 'files' ? 204 : 401;
  const [feed, subscriber] = [await createFeed(server), await startSubscriber(t, answer)];
  const options = ['--oauth', tokens.url, '--oauth-client', client.id, '--oauth-scope', 'files'];
  const subscription = await subscribeByCommand(feed, subscriber.url, options, {
    TRUNKLINE_NEW_PASSWORD: client.secret,
  });
  await publishMany(feed, times(20, String));
  await subscription.drained();
  assert.deepEqual([subscriber.accepted.length, tokens.issued.length], [20, 1]);

  await tokens.issued[0].destroy();
  await feed.publish('after');
  assert.equal((await subscription.drained()).deadLetters, 0);
  assert.deepEqual([subscriber.accepted.length, tokens.issued.length], [21, 2]);

  await subscription.edit({ oauth: { tokenUrl: tokens.url, clientId: client.id, clientSecret: 'wrong' } });
  await feed.publish('held');
  await eventually(async () => /answered 401 \(invalid_client\)/.test((await subscription.report()).lastAttempt.error));
  await subscription.edit({
    oauth: {
      tokenUrl: tokens.url,
      clientId: client.id,
      clientSecret: client.secret,
      scope: 'files',
      authentication: 'body',
    },
  });
  await subscriber.waitForFile('held');
});

test('a client certificate is shown by its own subscription only', async (t) => {
  const tls = { ...authority.issue(), ca: authority.cert, requestCert: true, rejectUnauthorized: false };
  const shown = {};
  const answer = ({ path }, res) => {
    shown[path] = res.socket.getPeerCertificate().subject?.CN;
    return 204;
  };
  const [feed, subscriber] = [await createFeed(server), await startSubscriber(t, answer, { tls })];
  const pem = authority.issue('/CN=from pem');
  const store = authority.toPkcs12(authority.issue('/CN=from store'), 'password');
  const first = await subscribeByCommand(feed, `${subscriber.url}/pem`, [
    '--client-cert',
    pem.certFile,
    '--client-key',
    pem.keyFile,
  ]);
  await subscribeByCommand(feed, `${subscriber.url}/store`, ['--client-cert', store], {
    TRUNKLINE_KEY_PASSWORD: 'password',
  });
  await subscribe(feed, `${subscriber.url}/none`);
  for (const [index, name] of ['a', 'b'].entries()) {
    await feed.publish(name);
    await subscriber.waitForAccepted(3 * (index + 1));
    assert.deepEqual(
      [shown[`/pem/${name}`], shown[`/store/${name}`], shown[`/none/${name}`]],
      ['from pem', 'from store', undefined],
    );
  }
  assert.equal(first.made.clientCertificate.subject, 'CN=from pem');
});

test('a signature verifies with another implementation, and its digest is of the bytes that were sent', async (t) => {
  const [feed, subscriber] = [await createFeed(server), await startSubscriber(t)];
  const { made } = await subscribeByCommand(feed, `${subscriber.url}/in?site=east`, ['--sign', '--decompress']);
  const keyLookup = ({ keyid }) =>
    keyid === `subscription-${made.id}`
      ? { verify: createVerifier(Buffer.from(made.signingSecret), 'hmac-sha256') }
      : null;
  const verifies = ({ method, path, headers }) =>
    httpbis.verifyMessage(
      { keyLookup, requiredFields: ['content-digest', 'x-dmaap-dr-publish-id'] },
      { method, url: subscriber.url + path, headers },
    );

  await feed.publish('a%20b.txt', 'small', { 'X-DMAAP-DR-META': '{"cell":7}', 'Content-Type': 'text/plain' });
  await feed.publish('large', randomBytes(300_000));
  await feed.publish('zipped.gz', gzipSync(randomBytes(300_000)));
  await feed.retract('gone');
  for (const request of await subscriber.waitForAccepted(4)) {
    assert.equal(request.headers['content-digest'], `sha-256=:${hash('sha256', request.body, 'base64')}:`);
    assert.equal(await verifies(request), true, request.name);
    assert.equal(await verifies({ ...request, path: request.path.replace('/in/', '/out/') }), false);
  }
  const small = await subscriber.waitForFile('a%20b.txt');
  assert.equal(await verifies({ ...small, headers: { ...small.headers, 'x-dmaap-dr-meta': '{"cell":8}' } }), false);
});

test('a file that unzips to far too much is sent as it is, and one that is only large is unzipped', async (t) => {
  const { feed, subscriber } = await operatedFeed(t, server, { decompress: true });
  const bomb = gzipSync(Buffer.alloc(20_000_000));
  await feed.publish('bomb.gz', bomb);
  await feed.publish('large.gz', gzipSync(randomBytes(3_000_000)));
  await feed.publish('empty.gz', gzipSync(''));
  const { body, headers } = await subscriber.waitForFile('bomb.gz');
  assert.deepEqual([body.equals(bomb), headers.decompression_status], [true, 'FAILURE']);
  assert.equal((await subscriber.waitForFile('large')).body.length, 3_000_000);
  assert.equal((await subscriber.waitForFile('empty')).body.length, 0);
});

test('an option that is easily meant otherwise is refused, and changes nothing', async () => {
  const feed = await createFeed(server);
  const env = { TRUNKLINE_NEW_PASSWORD: 'token' };
  const { made } = await subscribeByCommand(feed, 'http://127.0.0.1:9', ['--sign', '--bearer'], env);
  const edit = ['sub', 'edit', String(made.id)];
  const editFeed = ['feed', 'edit', String(feed.id)];
  const before = await server.output([...edit, '--json']);
  const MISTAKES = [
    [[...editFeed, '--keep', '1M'], /--keep must be a duration/],
    [[...editFeed, '--keep-size', '10'], /--keep-size must be a size/],
    [[...edit, '--rate-limit', '0/s'], /--rate-limit must be like/],
    [[...edit, '--sign'], /signed already/],
    [[...edit, '--sign', '--no-digest'], /leave --no-digest out/],
    [[...edit, '--only', '*.csv,*.xml'], /has a comma outside/],
    [[...edit, '--header', 'Authorization: Other 1'], /would replace the token/],
    [[...edit, '--remove-header', 'Nope'], /has no header Nope/],
  ];
  await Promise.all(
    MISTAKES.map(async ([args, cause]) => {
      const { code, stderr } = await server.command(args);
      assert.equal(code, 1, args.join(' '));
      assert.match(stderr, cause);
    }),
  );
  assert.deepEqual(await server.output(['sub', 'show', String(made.id), '--json']), before);
});
