import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { documents } from '../../contracts/documents.js';
import { compileApi } from '../../dist/src/http/compile.js';
import { createFeed, feedBody, onBehalfOf, PUBLISHER } from '../support/data-router.js';
import { basic, rawConnection } from '../support/http.js';
import { Topic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const server = await startServer(file);

function postFeed(body, parameters = '') {
  const headers = { 'X-DMAAP-DR-ON-BEHALF-OF': 'owner', 'Content-Type': `application/vnd.dmaap-dr.feed${parameters}` };
  return server.request('POST', '/', { body, headers });
}

test('JSON as people save it gives the same result as clean JSON', async () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  for (const [encode, parameters] of [
    [(text) => `\ufeff${text}`],
    [(text) => `${text.replaceAll('\n', '\r\n')}\r\n`],
    [(text) => utf16(`\ufeff${text}`)],
    [(text) => utf16(`\ufeff${text}`).swap16(), '; charset=utf-8'],
    [utf16, '; charset="UTF-16LE"'],
    [(text) => Buffer.from(text, 'latin1'), ';charset=ISO-8859-1'],
  ]) {
    const reply = await postFeed(encode(JSON.stringify(feedBody({ description: 'Zürich' }), null, 2)), parameters);
    assert.equal(assertStatus(reply, 201).json.description, 'Zürich');
  }
});

test('bytes that are not valid in their encoding, and broken JSON, are refused with the cause', async () => {
  assertStatus(await postFeed(Buffer.from(JSON.stringify(feedBody({ name: 'é' })), 'latin1')), 400, /not valid UTF-8/);
  assertStatus(await postFeed(Buffer.from([0xff, 0xfe, 0x7b])), 400, /not valid UTF-16/);
  assertStatus(await postFeed('{\n  "name": "a"\n]'), 400, /line 3/);
  assertStatus(await postFeed(''), 400, /not valid JSON/);
  assertStatus(await postFeed(' '.repeat(2 ** 20 + 1)), 413, /1048576/);
});

test('a body that is declared too large is refused before it is sent', async (t) => {
  const connection = await rawConnection(t, server.url);
  connection.socket.write('POST /events/a HTTP/1.1\r\nHost: x\r\nContent-Length: 99999999999\r\n\r\n');
  assert.match(await eventually(() => connection.received), /^HTTP\/1.1 413/);
});

test('a browser request from another site is refused, and changes nothing', async () => {
  const topic = new Topic(server);
  for (const headers of [{ Origin: 'http://other.test' }, { Origin: 'null' }, { 'Sec-Fetch-Site': 'same-site' }]) {
    assertStatus(await topic.post('text/plain', 'a', { headers }), 403, /another site/);
  }
  await server.expect(404, 'GET', topic.path);
  assertStatus(
    await topic.post('text/plain', 'a', { headers: { Origin: server.url, 'Sec-Fetch-Site': 'same-origin' } }),
    200,
  );
});

test('behind a trusted proxy, links use the public URL and the client is the last address it vouches for', async (t) => {
  const proxied = await startServer(t, { 'trusted-proxy': '127.0.0.1', 'public-url': 'https://dr.test/base/' });
  const feed = await createFeed(proxied);
  assert.equal(feed.shown.links.self, 'https://dr.test/base/feed/1');
  await feed.publish('a', 'x', { 'X-Forwarded-For': '127.0.0.8, 127.0.0.9' });
  assert.equal((await feed.log())[0].sourceIP, '127.0.0.9');
});

test('an upload that stalls is cut, and a poll may wait longer than that', async (t) => {
  const strict = await startServer(t, { 'idle-timeout': '1s' });
  const [feed, topic] = [await createFeed(strict), new Topic(strict)];
  await topic.publish(['a']);
  const waiting = topic.consume('group', { timeout: 2500 });
  const connection = await rawConnection(t, strict.url);
  connection.socket.write(
    `PUT /publish/1/a HTTP/1.1\r\nHost: x\r\nAuthorization: ${basic(...PUBLISHER)}\r\nContent-Length: 9\r\n\r\nhalf`,
  );
  await connection.closed;
  assert.doesNotMatch(connection.received, /^HTTP\/1.1 2/);
  assert.deepEqual([await feed.log(), await waiting], [[], []]);
});

test('a Host header that is not a host does not reach links', async () => {
  const { json } = await server.expect(201, 'POST', '/', onBehalfOf('owner', 'feed', feedBody(), { Host: 'a/"><b' }));
  assert.ok(json.links.self.startsWith(`${server.url}/`));
});

test('an operation without an access rule, a guard or a handler stops the start', () => {
  const apiWith = (access, handlers) => {
    const get = { operationId: 'probe', 'x-access': access, responses: { 204: { description: '' } } };
    const document = { openapi: '3.0.3', info: documents.get('operations').info, paths: { '/probe': { get } } };
    return { contract: { name: 'probe', document }, guards: {}, handlers };
  };
  const handlers = { probe: () => ({ status: 204 }) };
  assert.equal(compileApi(apiWith('public', handlers)).length, 1);
  assert.throws(() => compileApi(apiWith(undefined, handlers)), /probe declares no known access rule/);
  assert.throws(() => compileApi(apiWith('owner', handlers)), /probe declares no known access rule/);
  assert.throws(() => compileApi(apiWith('public', {})), /probe has no handler/);
});
