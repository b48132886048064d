import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { basic, send, serve } from '../support/http.js';
import { startServer } from '../support/server.js';
import { reverseProxyFiles, startForwardProxy, startReverseProxy } from '../support/sidecars.js';
import { gate, together } from '../support/waiting.js';

const proxy = await startForwardProxy(file);
const hostOf = ({ url }) => new URL(url).host;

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
