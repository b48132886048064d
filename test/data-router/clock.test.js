import assert from 'node:assert/strict';
import { test } from 'node:test';
import { movableClock } from '../support/clock.js';
import { editFeed, operatedFeed } from '../support/operating.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const HOUR_MS = 3_600_000;
const RETRIES = { 'delivery-retry-initial': '200ms', 'delivery-retry-max': '200ms' };

const hasLogged = (server, pattern) => eventually(() => server.logs.some(({ msg }) => pattern.test(msg)));

/** Resolves once it has been asked that many more times. */
const askedAgain = (subscriber, count = 2) => subscriber.waitForRequests(subscriber.requests.length + count);

test('a clock that is far ahead for a moment gives nothing up, purges nothing and delays nothing', async (t) => {
  const clock = movableClock(t);
  const server = await startServer(t, RETRIES, clock.env);
  const answer = ({ name }) => ({ refused: 400, kept: 204 })[name] ?? 500;
  const { feed, subscriber, subscription } = await operatedFeed(t, server, { answer });
  await editFeed(feed, { keep: { maxAgeMs: HOUR_MS } });
  for (const name of ['refused', 'kept', 'failing']) await feed.publish(name);
  await subscriber.waitForRequests(3);

  clock.shift(60 * 24 * HOUR_MS);
  await hasLogged(server, /clock jumped/);
  // Long enough for kept files to be looked at.
  await askedAgain(subscriber, 8);
  clock.shift(0);
  subscriber.answer = 204;
  assert.equal((await subscription.drained()).deadLetters, 1);
  await subscriber.waitForFile('failing');
  assert.equal(await server.countRows('files', { feed_id: feed.id }), 3);
  assert.equal((await feed.log('type=pub')).length, 3);
});

test('a clock that is set back stalls no retry: at once, after the server has followed it, or after a restart', async (t) => {
  const clock = movableClock(t);
  const server = await startServer(t, { ...RETRIES, 'clock-jump-wait': '1s' }, clock.env);
  const failing = await Promise.all([500, 429].map((answer) => operatedFeed(t, server, { answer })));
  for (const { feed } of failing) await feed.publish('a');
  const allAskedAgain = () => Promise.all(failing.map(({ subscriber }) => askedAgain(subscriber)));
  await allAskedAgain();

  clock.shift(-HOUR_MS);
  await allAskedAgain();
  await hasLogged(server, /new time is now used/);
  await allAskedAgain();

  await server.stop();
  clock.shift(-2 * HOUR_MS);
  await server.start();
  await allAskedAgain();
  await hasLogged(server, /new time is now used/);
  await allAskedAgain();
});

test('a file that was queued while the clock was ahead still grows old', async (t) => {
  const clock = movableClock(t);
  const server = await startServer(t, { ...RETRIES, 'clock-jump-wait': '1ms', 'delivery-max-age': '500ms' }, clock.env);
  const { feed, subscription } = await operatedFeed(t, server, { answer: 500, paused: true });
  const timesFollowed = () => server.logs.filter(({ msg }) => /new time is now used/.test(msg)).length;
  clock.shift(60 * HOUR_MS);
  await eventually(() => timesFollowed() === 1);
  await feed.publish('a');
  clock.shift(0);
  await eventually(() => timesFollowed() === 2);
  await subscription.edit({ paused: false });
  assert.equal((await subscription.drained()).deadLetters, 1);
});
