/* global EventSource */
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { readSettings } from '../../dist/src/server/settings.js';
import { needsBrowser, openPage } from '../support/browser.js';
import { basic, serve } from '../support/http.js';
import { createTopic } from '../support/message-router.js';
import { needsNginx, startNginx } from '../support/nginx.js';
import { ADMIN, startServer } from '../support/server.js';

const emptyPage = (_req, res) => res.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
const app = await serve(file, emptyPage);
const stranger = await serve(file, emptyPage);
const server = await startServer(file, { 'cors-origin': ['https://APP.test:443/', app.url] });
const { page } = needsBrowser.skip ? {} : await openPage(file);

/** Fetches from inside the page. A reply that the browser withholds is `blocked`. */
const fetchInPage = (url, init) =>
  page.evaluate(
    async ({ url, init }) => {
      const reply = await fetch(url, init).catch(() => undefined);
      if (!reply) return 'blocked';
      return { status: reply.status, headers: Object.fromEntries(reply.headers), text: await reply.text() };
    },
    { url, init },
  );

const publishInPage = (url, topic, type, body) =>
  fetchInPage(`${url}/events/${topic.name}`, { method: 'POST', headers: { 'Content-Type': type }, body });

test('a page on a --cors-origin logs in, publishes, and reads replies, headers and errors', needsBrowser, async () => {
  const topic = await createTopic(server);
  await page.goto(app.url);
  const login = { headers: { Authorization: basic(...ADMIN) }, credentials: 'include' };
  assert.equal(JSON.parse((await fetchInPage(`${server.url}/api/v1/me`, login)).text).id, ADMIN[0]);
  assert.equal((await publishInPage(server.url, topic, 'application/json', '{"a":1}')).status, 200);

  const batch = await fetchInPage(`${server.url}/events/${topic.name}/group/member?from=start&ack=manual`);
  assert.deepEqual(JSON.parse(batch.text), ['{"a":1}']);
  assert.match(batch.headers['x-lease-id'], /^\w+$/);
  assert.match((await fetchInPage(`${server.url}/api/v1/mistyped`, { method: 'DELETE' })).text, /no_such_route/);
});

test('it follows the live tail with EventSource', needsBrowser, async () => {
  const topic = await createTopic(server);
  await page.goto(app.url);
  await page.evaluate(
    (url) =>
      new Promise((resolve, reject) => {
        const source = new EventSource(url);
        globalThis.firstEvent = new Promise((received) => (source.onmessage = ({ data }) => received(data)));
        source.onopen = () => resolve();
        source.onerror = () => reject(new Error('The tail did not open.'));
      }),
    `${server.url}${topic.path}/tail`,
  );
  await topic.publish(['live']);
  assert.equal(await page.evaluate(() => globalThis.firstEvent), 'live');
});

test('a page on any other origin reads nothing and changes nothing', needsBrowser, async () => {
  const topic = await createTopic(server);
  await page.goto(stranger.url);
  // The browser asks first for the one type, and sends the other at once.
  for (const type of ['application/json', 'text/plain']) {
    assert.equal(await publishInPage(server.url, topic, type, '{}'), 'blocked');
  }
  assert.equal(await fetchInPage(`${server.url}${topic.path}/tail`), 'blocked');
  assert.deepEqual(await topic.readAll(), []);
});

const needsBoth = { skip: needsBrowser.skip || needsNginx().skip };

test("behind nginx's plain proxy_pass, a page may POST to its own origin", needsBoth, async (t) => {
  const topic = await createTopic(server);
  const nginx = await startNginx(t, () => `location / { proxy_pass ${server.url}; }`);
  await page.goto(`${nginx.url}/version`);
  assert.equal((await publishInPage(nginx.url, topic, 'text/plain', 'own')).status, 200);
  await page.goto(stranger.url);
  assert.equal(await publishInPage(nginx.url, topic, 'text/plain', 'foreign'), 'blocked');
  assert.deepEqual(await topic.readAll(), ['own']);
});

test('an origin is matched as browsers write it, and every reply varies by it', async () => {
  const { headers } = await server.expect(200, 'GET', '/version', { headers: { Origin: 'https://app.test' } });
  assert.equal(headers['access-control-allow-origin'], 'https://app.test');
  const plain = await server.expect(200, 'GET', '/version');
  assert.equal(plain.headers['access-control-allow-origin'], undefined);
  assert.equal(plain.headers.vary, 'Origin');
});

test('a --cors-origin that is no origin is refused at the start', () => {
  for (const value of ['*', 'null', 'app.test', 'https://*.test', 'https://app.test/path']) {
    assert.throws(() => readSettings(new Map([['cors-origin', [value]]]), {}), /--cors-origin must be an http/);
  }
});
