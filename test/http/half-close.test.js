import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import * as file from 'node:test';
import { test } from 'node:test';
import { connect as connectSecurely } from 'node:tls';
import { createAuthority } from '../support/certificates.js';
import { createFeed, PUBLISHER } from '../support/data-router.js';
import { basic, rawConnection } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { ADMIN, startServer } from '../support/server.js';

const authority = createAuthority(file);
const { certFile, keyFile } = authority.issue();
const server = await startServer(file, { 'tls-port': 0, 'tls-cert': certFile, 'tls-key': keyFile });

const requestText = (line, headers = [], body = '') =>
  [`${line} HTTP/1.1`, 'Host: x', ...headers, '', body].join('\r\n');

/** Sends the request, closes the sending side as `nc -N` does, and reads until the server closes. */
function sendAndHalfClose(url, request) {
  const place = { host: '127.0.0.1', port: Number(new URL(url).port) };
  const socket = url.startsWith('https') ? connectSecurely({ ...place, ca: authority.cert }) : connect(place);
  return text(socket.end(request));
}

test('a client that half-closes after a whole request is answered, over HTTP and HTTPS', async () => {
  const topic = await createTopic(server);
  const publish = requestText(`POST /events/${topic.name}`, ['Content-Type: text/plain', 'Content-Length: 3'], 'one');
  for (const url of server.urls) assert.match(await sendAndHalfClose(url, publish), /^HTTP\/1.1 200[^]*"count":1/);
  assert.deepEqual(await topic.readAll(), ['one', 'one']);
});

test('so is one whose reply is streamed', async () => {
  const request = requestText('GET /api/v1/backup', [`Authorization: ${basic(...ADMIN)}`]);
  assert.match(await sendAndHalfClose(server.url, request), /^HTTP\/1.1 200[^]*\0{1024}\r\n0\r\n\r\n$/);
});

test('half of an upload is not stored', async () => {
  const feed = await createFeed(server);
  const headers = [`Authorization: ${basic(...PUBLISHER)}`, 'Content-Length: 9'];
  const reply = await sendAndHalfClose(server.url, requestText(`PUT /publish/${feed.id}/a`, headers, 'half'));
  assert.match(reply, /^HTTP\/1.1 400/);
  assert.deepEqual(await feed.log(), []);
});

test('a waiting poll that half-closes is answered with no events', async () => {
  const topic = await createTopic(server);
  const poll = requestText(`GET /events/${topic.name}/group/member?timeout=600000`);
  for (const url of server.urls) assert.match(await sendAndHalfClose(url, poll), /^HTTP\/1.1 200[^]*\r\n\[\]$/);
});

test('a poll whose client has left takes no events', async (t) => {
  const topic = await createTopic(server);
  await topic.consume('group');
  const { socket } = await rawConnection(t, server.url);
  const poll = requestText(`GET /events/${topic.name}/group/gone?timeout=600000`);
  await new Promise((resolve) => socket.write(poll, resolve));
  await topic.consume('other');
  await once(socket.destroy(), 'close');
  await topic.publish(['kept']);
  assert.deepEqual(await topic.consume('group', { timeout: 20_000 }), ['kept']);
});
