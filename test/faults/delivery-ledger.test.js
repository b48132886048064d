import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { allItems, createClient } from '../../dist/src/client/index.js';
import { onEnd } from '../support/cleanup.js';
import { movableClock } from '../support/clock.js';
import { createFeed, FAST_RETRIES } from '../support/data-router.js';
import { serve } from '../support/http.js';
import { unlessAway } from '../support/ledger.js';
import { subscribe } from '../support/operating.js';
import { seededRandom } from '../support/random.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually, together } from '../support/waiting.js';
import { isLong, SEED } from './size.js';

const ROUNDS = isLong ? 12 : 1;
const MAX_FILES_PER_PUBLISHER = 20_000;
const DAY_MS = 86_400_000;

const ODD_SUCCESSES = [
  'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n',
  'HTTP/1.1 200 OK\r\nX-Folded: a\r\n b\r\nContent-Length: 0\r\n\r\n',
  'HTTP/1.1  200\nContent-Length: 0\nContent-Length: 0\n\n',
  `HTTP/1.1 200 OK\r\nX-Long: ${'a'.repeat(20_000)}\r\n\r\n`,
];

/** What the subscriber does to every request while it has that trouble, before it has read the body. */
const OUTAGES = {
  resets: (req) => req.socket.resetAndDestroy(),
  hangs: () => undefined,
  'answers 503': (req, res) => req.resume().on('end', () => res.writeHead(503).end()),
  'answers 404': (req, res) => req.resume().on('end', () => res.writeHead(404).end()),
};

/** A name starts with how the subscriber treats the file. `taken` gets the files that it has read whole and accepted. */
async function startMoodySubscriber(owner, random) {
  const subscriber = { outage: undefined, taken: [], asked: 0 };
  const usedConnections = new WeakSet();
  function handle(req, res) {
    subscriber.asked++;
    const isNewConnection = !usedConnections.has(req.socket);
    usedConnections.add(req.socket);
    if (subscriber.outage) return subscriber.outage(req, res);
    const name = req.url.slice(1);
    if (name.startsWith('cut') && random.below(2) === 0) {
      // A used connection's buffers can hold the whole file. A 200 would then come after the last byte, and must count.
      if (!isNewConnection) return req.socket.resetAndDestroy();
      req.socket.write(ODD_SUCCESSES[0]);
      return req.once('data', () => req.socket.resetAndDestroy());
    }
    const chunks = [];
    return req
      .on('data', (chunk) => chunks.push(chunk))
      .on('end', () => {
        if (name.startsWith('bad')) return res.writeHead(500).end();
        if (name.startsWith('wrong')) return res.writeHead(400).end();
        subscriber.taken.push({
          name,
          publishId: req.headers['x-dmaap-dr-publish-id'],
          digest: hash('sha256', Buffer.concat(chunks)),
        });
        return name.startsWith('odd') ? req.socket.end(random.pick(ODD_SUCCESSES)) : res.writeHead(204).end();
      });
  }
  return Object.assign(subscriber, await serve(owner, handle));
}

test('through bad files, outages, odd answers, clock jumps and kills, each file is delivered whole or was tried', async (t) => {
  const [random, clock] = [seededRandom(SEED), movableClock(t)];
  const options = { ...FAST_RETRIES, 'delivery-max-age': '3s', 'delivery-timeout': '1s' };
  const server = await startServer(t, options, clock.env);
  const [feed, subscriber] = [await createFeed(server), await startMoodySubscriber(t, random)];
  const subscription = await subscribe(feed, subscriber.url);

  const acknowledged = new Map();
  let isPublishing = true;
  onEnd(t, () => (isPublishing = false));
  const publishing = together(2, async () => {
    for (let count = 0; isPublishing && count < MAX_FILES_PER_PUBLISHER; count++) {
      const kind = random.pick([...Array(14).fill('good'), 'odd', 'odd', 'odd', 'bad', 'wrong', 'cut']);
      const body = random.bytes(kind === 'cut' ? 8_000_000 : random.pick([100, 100, 20_000, 200_000]));
      const name = `${kind}-${random.below(40)}`;
      const reply = await unlessAway(feed.send('PUT', name, { body }));
      if (reply) assert.equal(reply.status, 204, reply.text);
      if (reply) acknowledged.set(reply.headers['x-dmaap-dr-publish-id'], { kind, digest: hash('sha256', body) });
      await delay(10);
    }
  });
  const advance = (count) => {
    const [files, asked] = [acknowledged.size + count, subscriber.asked + 1];
    return Promise.race([
      publishing,
      eventually(() => acknowledged.size >= files && subscriber.asked >= asked, 120_000),
    ]);
  };
  const kill = async () => {
    await delay(random.below(100));
    await server.crash();
  };
  const faults = [
    ...Object.values(OUTAGES).map((outage) => () => (subscriber.outage = outage)),
    () => clock.shift(30 * DAY_MS),
    () => clock.shift(-DAY_MS),
    kill,
    kill,
  ];
  // Its own sequence, since the publishers draw from the other at times that differ from run to run.
  const order = seededRandom(`${SEED} faults`);
  for (let round = 0; round < ROUNDS; round++) {
    // Two at a time, so that kills also meet outages and wrong clocks.
    for (const left = [...faults]; left.length > 0;) {
      for (let count = 0; count < 2; count++) {
        await left.splice(order.below(left.length), 1)[0]();
        await advance(10);
      }
      subscriber.outage = undefined;
      clock.shift(0);
      await advance(20);
    }
  }
  isPublishing = false;
  await publishing;
  // After a start under a wrong clock, expiry is put off. This ends that wait.
  await server.restart({ 'clock-jump-wait': '1ms' });
  await subscription.drained(120_000);

  const client = createClient({ url: server.url, user: ADMIN[0], password: ADMIN[1] });
  const deadLetters = new Map();
  for await (const one of allItems((after) =>
    client.pageDeadLetters({ path: { subId: subscription.id }, query: { after } }),
  ))
    deadLetters.set(one.publishId, one);
  const taken = new Map(subscriber.taken.map(({ publishId, digest }) => [publishId, digest]));
  for (const [publishId, { kind, digest }] of acknowledged) {
    const deadLetter = deadLetters.get(publishId);
    if (taken.has(publishId) || !deadLetter) assert.equal(taken.get(publishId), digest, `${kind} file ${publishId}`);
    if (!deadLetter) continue;
    assert.ok(deadLetter.attempts > 0 && deadLetter.lastStatus !== undefined, `${publishId} was given up untried`);
    const { response } = await client.files.download({ path: { publishId } });
    assert.equal(hash('sha256', Buffer.from(await response.arrayBuffer())), digest);
  }
  const newest = new Map();
  for (const { name, publishId } of subscriber.taken) {
    assert.ok(publishId >= (newest.get(name) ?? ''), `${name} went back to ${publishId}`);
    newest.set(name, publishId);
  }
  assert.ok(deadLetters.size > 0 && taken.size > deadLetters.size);
  t.diagnostic(
    `${acknowledged.size} files: ${taken.size} delivered, ${subscriber.taken.length - taken.size} of them again, ${deadLetters.size} dead letters`,
  );
});
