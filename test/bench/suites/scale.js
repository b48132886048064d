// The same work on a server of the usual size and on one of ten times that. Everything is put in through the API.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { withOwner } from '../../support/cleanup.js';
import { createFeed, PUBLISHER } from '../../support/data-router.js';
import { basic, CLOSED_URL, serve } from '../../support/http.js';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { times, together } from '../../support/waiting.js';
import { EVENT, publishRate } from '../event-loads.js';
import { fileLoads, SMALL } from '../file-loads.js';
import { afterSeconds, createClient, memoryOf, repeat, secondsOf, wrk } from '../measuring.js';
import { inRounds } from '../report.js';

const FLAT = { atLeast: 0.8 };
const QUIET = { 'delivery-retry-initial': '1h', 'drain-timeout': '100ms' };

/** `count` log records, waiting files and events. Each load resolves to a rate. */
async function serverHolding(owner, count, files, seconds) {
  const server = await startServer(owner, QUIET);
  const [{ feed }, topic, client] = [await files.feedOn(server, 1), await createTopic(server), createClient(owner)];
  await feed.subscribe(CLOSED_URL);
  const filling = { method: 'PUT', headers: { Authorization: basic(...PUBLISHER) }, body: 'x', numbered: true };
  let published = 0;
  // The first pass is as long on both, since its names are asked for below and a name that is found costs more.
  for (let pass = 0; published < count; pass++) {
    await wrk(owner, count > 100_000 || pass === 0 ? 5 : 1, `${server.url}/publish/${feed.id}/${pass}-`, filling);
    published = await server.countRows('publish_log');
  }
  await files.received(published);
  for (let sent = 0; sent < count; sent += 10_000) await topic.publish(times(10_000, () => EVENT));
  // So that what follows shows the cost of holding all that, and not of having taken it in.
  await server.restart();
  const eventsUrl = () => `${server.url}/events/${topic.name}`;

  const loads = {
    'Publishing to the feed with the backlog': () =>
      files.rate({ url: `${server.url}/publish/${feed.id}`, copies: 1 }, seconds / 2),
    'Asking whether a file was published': () =>
      wrk(owner, seconds, `${server.url}/feedlog/${feed.id}?type=pub&filename=0-`, { method: 'GET', numbered: true }),
    'Publishing events': () => publishRate(owner, seconds / 2, eventsUrl(), 1),
    async 'Consuming from the middle'() {
      await server.expect(200, 'PUT', `${topic.path}/groups/group/position`, { json: { offset: count / 2 } });
      const poll = async () => JSON.parse(await client('GET', `${eventsUrl()}/group/member?limit=1000`));
      return 50_000 / (await secondsOf(() => repeat(1, (polls) => polls >= 50, poll)));
    },
    async Starting() {
      await server.stop();
      return 1 / (await secondsOf(() => server.start()));
    },
  };
  return { server, loads };
}

async function compareSizes(owner, { report, rounds, seconds }) {
  const files = await fileLoads(owner);
  const [usual, large] = [
    await serverHolding(owner, 100_000, files, seconds),
    await serverHolding(owner, 1_000_000, files, seconds),
  ];
  for (const work of Object.keys(usual.loads)) {
    if (work === 'Starting') {
      for (const [size, { server }] of Object.entries({ '100,000': usual, '1,000,000': large }))
        report.value(`Resident memory with ${size} of each`, memoryOf(server.process, 'VmRSS'), 'MB');
    }
    const results = await inRounds(rounds, async () => ({
      '100,000': await usual.loads[work](),
      large: await large.loads[work](),
    }));
    report.ratio(`1,000,000: ${work}`, results, 'large', 'a second', '100,000', FLAT);
  }
}

/** Feeds of ten subscriptions each, of which one is dead or takes two seconds. Resolves to a load on all of them in turn. */
async function serverDeliveringTo(owner, count, files, seconds) {
  const server = await startServer(owner, QUIET);
  const slow = await serve(owner, (req, res) =>
    req.resume().on('end', () => setTimeout(() => res.end(), 2000).unref()),
  );
  const feeds = await together(count / 10, async (index) => {
    const target = await files.feedOn(server, 9);
    await target.feed.subscribe(index % 2 === 0 ? CLOSED_URL : slow.url);
    return target;
  });
  await server.stop();
  // Each runs alone, since the slow subscribers' backlogs keep a server busy long after its load.
  return async () => {
    await server.start();
    const urls = feeds.map(({ feed }) => ({ url: `${server.url}/publish/${feed.id}` }));
    async function deliveryRate() {
      let sent;
      const elapsed = await secondsOf(async () => {
        sent = await repeat(32, afterSeconds(seconds), (n) => files.put(urls[n % urls.length], SMALL));
        await files.received(9 * sent * SMALL.length);
      });
      return (9 * sent) / elapsed;
    }
    await deliveryRate();
    return deliveryRate().finally(() => server.stop());
  };
}

async function compareSubscriptions(owner, { report, rounds, seconds }) {
  const files = await fileLoads(owner);
  const [usual, many] = [
    await serverDeliveringTo(owner, 100, files, seconds),
    await serverDeliveringTo(owner, 1000, files, seconds),
  ];
  const results = await inRounds(rounds, async (isWarmUp) => isWarmUp || { 100: await usual(), many: await many() });
  report.ratio('1,000 subscriptions: deliveries to the healthy', results, 'many', 'a second', 100, FLAT);
}

async function watchDisk(owner, { report }) {
  const server = await startServer(owner, {
    'event-max-age': '5s',
    'feed-log-max-age': '5s',
    'dead-letter-max-age': '5s',
  });
  const [files, topic] = [await fileLoads(owner), await createTopic(server)];
  const [healthy, refused] = [await files.feedOn(server, 1), await createFeed(server)];
  await refused.subscribe(`${server.url}/nowhere`);
  const { data } = server.options;
  const megabytes = () =>
    readdirSync(data, { recursive: true }).reduce(
      (sum, name) => sum + (statSync(join(data, name), { throwIfNoEntry: false })?.size ?? 0),
      0,
    ) / 1e6;
  async function peakOver(seconds) {
    let peak = 0;
    for (const isOver = afterSeconds(seconds); !isOver(); peak = Math.max(peak, megabytes())) {
      const small = together(50, () => files.put(healthy, SMALL));
      await Promise.all([
        delay(100),
        small,
        refused.publish('large', Buffer.alloc(500_000)),
        topic.publish(times(1000, () => EVENT)),
      ]);
    }
    return peak;
  }
  const peaks = { 'first 20 s': await peakOver(20), middle: await peakOver(20), last: await peakOver(20) };
  report.ratio('Disk in the third 20 s of a steady 23 MB/s', [peaks], 'last', 'MB', 'first 20 s', { atMost: 1.2 });
}

export async function run(plan) {
  for (const part of [compareSizes, compareSubscriptions, watchDisk]) await withOwner((owner) => part(owner, plan));
}
