import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { basic, send, serve } from '../support/http.js';
import { assertStatus, startServer } from '../support/server.js';
import { reverseProxyFiles, startForwardProxy, startReverseProxy } from '../support/sidecars.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, gate, together } from '../support/waiting.js';

const [proxy, target] = [await startForwardProxy(file), await startSubscriber(file, 404)];
const hostOf = ({ url }) => new URL(url).host;

async function leave(at, credentialName, credentialValue, credentialType = 'HEADER') {
  const id = randomUUID();
  const json = { credentialName, credentialValue, credentialType };
  assert.equal(assertStatus(await send(at.url, 'POST', `/credential-cache/${id}`, { json }), 200).text, id);
  return id;
}

async function headersSeen(at, headers) {
  assertStatus(await send(at.url, 'GET', '/a?b=c', { headers: { Host: hostOf(target), ...headers } }), 404);
  return target.requests.at(-1).headers;
}

test('a header or a cookie is added to requests with its id, unless they have their own', async () => {
  const [header, cookie] = [
    await leave(proxy, 'Authorization', 'Basic one'),
    await leave(proxy, 'sid', 'sid=7', 'COOKIE'),
  ];
  for (const [given, name, expected] of [
    [{ 'X-TransactionId': header }, 'authorization', 'Basic one'],
    [{ 'X-TransactionId': header }, 'x-transactionid', header],
    [{ 'X-TransactionId': header, authorization: 'own' }, 'authorization', 'own'],
    [{ 'X-TransactionId': randomUUID() }, 'authorization', undefined],
    [{}, 'authorization', undefined],
    [{ 'X-TransactionId': cookie }, 'cookie', 'sid=7'],
    [{ 'X-TransactionId': cookie, Cookie: 'xsid=1' }, 'cookie', 'xsid=1; sid=7'],
    [{ 'X-TransactionId': cookie, Cookie: 'a=1; sid=2' }, 'cookie', 'a=1; sid=2'],
  ]) {
    assert.equal((await headersSeen(proxy, given))[name], expected);
  }
});

test('a credential that could break a request is refused', async () => {
  for (const [credentialName, credentialValue] of [
    ['A', 'x\r\nB: y'],
    ['A B', 'x'],
    ['Host', 'x'],
    ['Transfer-Encoding', 'chunked'],
  ]) {
    assertStatus(
      await send(proxy.url, 'POST', '/credential-cache/1', {
        json: { credentialName, credentialValue, credentialType: 'HEADER' },
      }),
      400,
    );
  }
});

test('everything else is forwarded, also by an absolute target, but never to the proxy itself', async () => {
  assertStatus(await send(proxy.url, 'PUT', `${target.url}/credential-cache/1?x`, { body: 'kept' }), 404);
  const { path, body, headers } = target.requests.at(-1);
  assert.deepEqual([path, String(body), headers.host], ['/credential-cache/1?x', 'kept', hostOf(target)]);
  assertStatus(await send(proxy.url, 'GET', '/a'), 508);
  assertStatus(await send(proxy.url, 'GET', '/a', { headers: { Host: 'a@127.0.0.1:1' } }), 400);
  assertStatus(await send(proxy.url, 'GET', '/a', { headers: { Host: '127.0.0.1:1' } }), 502);
});

test('a credential expires, and goes only to the hosts that are listed', async (t) => {
  const brief = await startForwardProxy(t, {
    'fproxy.properties': 'credential.cache.timeout.ms: 50\ntransactionid.header.name X-Id',
  });
  await eventually(async () => (await headersSeen(brief, { 'X-Id': await leave(brief, 'A', '1') })).a === '1');
  const id = await leave(brief, 'A', '1');
  await eventually(async () => (await headersSeen(brief, { 'X-Id': id })).a === undefined);

  const narrow = await startForwardProxy(t, {}, { 'credential-host': ['*.example.org', hostOf(target)] });
  const headers = { 'X-TransactionId': await leave(narrow, 'A', '1') };
  const other = await startSubscriber(t);
  await send(narrow.url, 'GET', '/', { headers: { ...headers, Host: hostOf(other) } });
  assert.deepEqual([(await headersSeen(narrow, headers)).a, other.requests[0].headers.a], ['1', undefined]);
});

test('200 callers at once go through two pods, and each arrives with its own credential', async (t) => {
  const server = await startServer(t);
  const admin = new Administrator(server);
  const own = await admin.user('org.people.access|*|read');
  const callers = await together(200, () => admin.user('org.people.order|eu|read'));
  const common = {
    aafUrl: server.url,
    login: own.auth,
    rules: [{ uri: '/orders', permissions: ['org.people.order|eu|read'] }],
  };

  const back = await serve(t, (req, res) => res.end(req.headers.authorization));
  const backProxy = await startReverseProxy(t, reverseProxyFiles({ ...common, serviceUrl: back.url }));
  const everyoneIsIn = gate();
  let arrived = 0;
  const front = await serve(t, async (req, res) => {
    if (++arrived === callers.length) everyoneIsIn.open();
    await everyoneIsIn.opened;
    const headers = { Host: hostOf(backProxy), 'X-TransactionId': req.headers['x-transactionid'] };
    const { status, text } = await send(proxy.url, 'GET', '/orders', { headers });
    res.writeHead(status).end(text);
  });
  const frontProxy = await startReverseProxy(
    t,
    reverseProxyFiles({ ...common, serviceUrl: front.url, forwardUrl: proxy.url }),
  );

  // Half of them even send one and the same transaction id.
  const shared = randomUUID();
  const call = (n) =>
    send(frontProxy.url, 'GET', '/orders', {
      auth: callers[n].auth,
      headers: { 'X-TransactionId': n % 2 ? shared : undefined },
    });
  const replies = await together(callers.length, (n) => call(n).finally(everyoneIsIn.open));
  assert.deepEqual(
    replies.map(({ text }) => text),
    callers.map(({ auth }) => basic(...auth)),
  );
});
