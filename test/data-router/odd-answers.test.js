import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createFeed } from '../support/data-router.js';
import { OK, startRawSubscriber } from '../support/raw-subscriber.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

// No back-off ends during a test, so every request that a subscriber sees was made at once.
const server = await startServer(file, { 'delivery-retry-initial': '1h', 'drain-timeout': '200ms' });
const HUGE = Buffer.alloc(30_000_000);
const SIZES = { small: Buffer.alloc(100), large: Buffer.alloc(200_000) };

async function rawFeed(t, handlers, fields, on = server) {
  const [feed, subscriber] = await Promise.all([createFeed(on), startRawSubscriber(t, handlers)]);
  return { feed, subscriber, subscription: await feed.subscribe(subscriber.url, fields) };
}

const statuses = (log) => log.map(({ statusCode }) => statusCode);
const waiting = (subscription) => subscription.server.countRows('deliveries', { subscription_id: subscription.id });

const START = 'HTTP/1.1 200 OK\r\n';
const END = 'Content-Length: 0\r\n\r\n';

/** curl 7.88 or Java 17's HttpURLConnection reads a 2xx from each. After these, the connection is sound. */
const CLEAN_ANSWERS = {
  'an unasked 100': `HTTP/1.1 100 Continue\r\n\r\n${OK}`,
  'a 102 and a 103': `HTTP/1.1 102 Processing\r\n\r\nHTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n${OK}`,
  '300 KB of headers': `${START}X-Long: ${'a'.repeat(300_000)}\r\n${END}`,
  'no reason phrase': `HTTP/1.1 200\r\n${END}`,
  'a chunked body': `${START}Transfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n`,
};

/** After these, readers could disagree on where the next answer starts. */
const DOUBTFUL_ANSWERS = {
  'a folded header': `${START}X-Folded: a\r\n b\r\n${END}`,
  'bare line feeds': 'HTTP/1.1 200 OK\nContent-Length: 0\n\n',
  'bare carriage returns': 'HTTP/1.1 200 OK\rX-A: b\r\r',
  'a 100 with bare line feeds': `HTTP/1.1 100 Continue\n\n${OK}`,
  'a 100 with a length': `HTTP/1.1 100 Continue\r\nContent-Length: 5\r\n\r\n${OK}`,
  'a 100 with a broken header': `HTTP/1.1 100 Continue\r\nno colon\r\n\r\n${OK}`,
  'two spaces': `HTTP/1.1  200 OK\r\n${END}`,
  tabs: `HTTP/1.1\t200\tOK\r\n${END}`,
  'a glued reason': `HTTP/1.1 200OK\r\n${END}`,
  'lower case': `http/1.1 200 OK\r\n${END}`,
  'version 2': `HTTP/2 200\r\n${END}`,
  'two lengths': `${START}Content-Length: 0\r\n${END}`,
  'a length that is no number': `${START}Content-Length: none\r\n\r\n`,
  'a length beside chunks': `${START}Transfer-Encoding: chunked\r\nContent-Length: 5\r\n\r\n0\r\n\r\n`,
  'a broken chunk': `${START}Transfer-Encoding: chunked\r\n\r\nzz`,
  'a header without a colon': `${START}junk\r\n${END}`,
  'a space in a name': `${START}X Y : a\r\n${END}`,
  'a 204 that announces a body': 'HTTP/1.1 204 No Content\r\nContent-Length: 2\r\n\r\n',
  'more body than announced': `${START}Content-Length: 1\r\n\r\nok`,
};

for (const [answers, keepsConnection] of [
  [CLEAN_ANSWERS, true],
  [DOUBTFUL_ANSWERS, false],
]) {
  const result = keepsConnection ? 'is used again' : 'is not used again';
  test(`an odd 2xx delivers a file of any size once, and its connection ${result}`, async (t) => {
    for (const [oddity, answer] of Object.entries(answers)) {
      const { feed, subscriber, subscription } = await rawFeed(t, { onBody: (_, socket) => socket.write(answer) });
      // Under one name, so that each waits for the one before.
      await Promise.all(Object.values(SIZES).map((body) => feed.publish('same', body)));
      const log = await subscription.waitForLog('type=del', 2);
      assert.deepEqual(statuses(log), Array(2).fill(answer.includes(' 204 ') ? 204 : 200), oddity);
      assert.equal(subscriber.connections, keepsConnection ? 1 : 2, oddity);
    }
  });
}

test('a status line counts even if the connection closes within the head, and other text does not', async (t) => {
  for (const [answer, status] of [
    [`${START}X-Cut: a`, 200],
    ['HTTP/1.0 200 OK\r\n\r\nuntil the end', 200],
    ['ICY 200 OK\r\n\r\n', -1],
    ['HTTP/1.1 2000 OK\r\n\r\n', -1],
    ['HTTP/1.1 100 Continue\r\n\r\n', -1],
  ]) {
    const { feed, subscription } = await rawFeed(t, { onBody: (_, socket) => socket.end(answer) });
    await feed.publish('a');
    assert.deepEqual(statuses(await subscription.waitForLog('type=del')), [status], answer);
  }
});

test('text that is not HTTP fails at once, though the connection stays open, and is logged', async (t) => {
  const { feed, subscription } = await rawFeed(t, { onHead: (_, socket) => socket.write('SSH-2.0-OpenSSH_9.2\r\n') });
  await feed.publish('a');
  assert.deepEqual(statuses(await subscription.waitForLog('type=del')), [-1]);
  const isOurs = ({ msg, subscriptionId }) => msg === 'delivery failed' && subscriptionId === subscription.id;
  assert.equal((await eventually(() => server.logs.find(isOurs))).error, 'the answer is not valid HTTP');
});

test('an early 200 does not count if the subscriber then resets, closes or was only pretending', async (t) => {
  for (const leave of ['resetAndDestroy', 'destroy']) {
    for (const body of [HUGE, HUGE.subarray(0, 8_000_000)]) {
      const { feed, subscription } = await rawFeed(t, {
        onHead: (_, socket) => socket.write(OK),
        onBytes: ({ bytesRead }, socket) => bytesRead > 65_000 && socket[leave](),
      });
      await feed.publish('a', body);
      assert.deepEqual(statuses(await subscription.waitForLog('type=del')), [-1]);
      assert.equal(await waiting(subscription), 1);
      await subscription.delete();
    }
  }
});

test('an early 200 counts once the subscriber has read the whole body, whatever it does with its own side', async (t) => {
  const closing = 'HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 0\r\n\r\n';
  for (const answer of [(socket) => socket.write(OK), (socket) => socket.write(closing), (socket) => socket.end(OK)]) {
    const { feed, subscriber, subscription } = await rawFeed(t, { onHead: (_, socket) => answer(socket) });
    await feed.publish('a', HUGE);
    assert.deepEqual(statuses(await subscription.waitForLog('type=del')), [200], String(answer));
    await eventually(() => subscriber.requests[0].bytesRead === HUGE.length);
  }
});

test('metadata arrives byte for byte, with and without use100', async (t) => {
  const bytes = Buffer.from('{"city":"Zürich 東京"}').toString('latin1');
  for (const use100 of [true, false]) {
    const handlers = {
      onHead: ({ head }, socket) => /expect/i.test(head) && socket.write('HTTP/1.1 100 Continue\r\n\r\n'),
      onBody: (_, socket) => socket.write(OK),
    };
    const { feed, subscriber, subscription } = await rawFeed(t, handlers, { delivery: { use100 } });
    for (const [name, body] of Object.entries(SIZES)) await feed.publish(name, body, { 'X-DMAAP-DR-META': bytes });
    await subscription.drained();
    assert.deepEqual(
      subscriber.requests.map(({ head }) => /X-DMAAP-DR-META: (.*)\r/.exec(head)[1]),
      [bytes, bytes],
    );
  }
});

test('a 417 is repeated at once without Expect', async (t) => {
  const handlers = {
    onHead: ({ head }, socket) => /expect/i.test(head) && socket.end(`HTTP/1.1 417 Expectation Failed\r\n${END}`),
    onBody: (_, socket) => socket.write(OK),
  };
  const { feed, subscription } = await rawFeed(t, handlers, { delivery: { use100: true } });
  await feed.publish('a', SIZES.large);
  assert.deepEqual(statuses(await subscription.waitForLog('type=del', 2)), [417, 200]);
});

test('a kept connection that closes as it is reused is replaced at once', async (t) => {
  for (const body of Object.values(SIZES)) {
    const { feed, subscriber, subscription } = await rawFeed(t, {
      onHead: (request, socket) => request === subscriber.requests[1] && socket.destroy(),
      onBody: (_, socket) => socket.write(OK),
    });
    await Promise.all([feed.publish('same', body), feed.publish('same', body)]);
    await subscription.drained();
    assert.deepEqual(
      subscriber.requests.map(({ connection }) => connection),
      [1, 1, 2],
    );
  }
});

test('interim answers without end do not put the time-out off', async (t) => {
  const impatient = await startServer(t, { 'delivery-timeout': '300ms', 'delivery-retry-initial': '1h' });
  const onHead = (_, socket) => {
    const timer = setInterval(() => socket.write('HTTP/1.1 102 Processing\r\n\r\n'), 20);
    socket.on('close', () => clearInterval(timer));
  };
  for (const body of Object.values(SIZES)) {
    const { feed, subscription } = await rawFeed(t, { onHead }, {}, impatient);
    await feed.publish('a', body);
    assert.equal((await subscription.waitForLog('type=del'))[0].error, 'timed out');
  }
});

test('an upload that SIGTERM cuts after an early 200 is sent again after the start', async (t) => {
  const { feed, subscriber, subscription } = await rawFeed(t, { onHead: (_, socket) => socket.pause().write(OK) });
  await feed.publish('a', HUGE);
  await eventually(() => subscriber.requests.length === 1);
  await server.stop();
  Object.assign(subscriber, { onHead: undefined, onBody: (_, socket) => socket.write(OK) });
  await server.start();
  await subscription.drained();
  assert.equal(subscriber.requests[1]?.bytesRead, HUGE.length);
});
