import { setTimeout as delay } from 'node:timers/promises';
import { createFeed } from '../../support/data-router.js';
import { ADMIN } from '../../support/server.js';
import { times, together } from '../../support/waiting.js';
import { fileLoads } from '../file-loads.js';
import { memoryOf, secondsOf } from '../measuring.js';
import { forEachRelease, reportComparison, startRelease } from '../releases.js';

const FILES = 200;
const SUBSCRIPTIONS = 2000;
const WIDE_FEED_ID = 100;

const ROWS = {
  longestWait: { work: `Longest publish beside ${FILES} files to ${SUBSCRIPTIONS} subscriptions`, unit: 'ms' },
  deliveries: { work: 'Deliveries of that burst', unit: 'a second' },
  highest: { work: 'Resident memory at its highest', unit: 'MB' },
};

async function measure(loads, server) {
  const quiet = await createFeed(server);
  const delivery = { url: loads.receiver, user: '', password: '' };
  const json = {
    feeds: [{ feedid: WIDE_FEED_ID, name: 'wide', version: 'v1', authorization: quiet.shown.authorization }],
    subscriptions: times(SUBSCRIPTIONS, (index) => ({ subid: index + 1, feedid: WIDE_FEED_ID, delivery })),
  };
  await server.expect(200, 'POST', '/api/v1/import', { auth: ADMIN, json });

  let isOver = false;
  const burst = secondsOf(async () => {
    await together(FILES, () => loads.put({ url: `${server.url}/publish/${WIDE_FEED_ID}` }, 'x'));
    await loads.received(FILES * SUBSCRIPTIONS);
  }).finally(() => (isOver = true));
  let longest = 0;
  while (!isOver) {
    longest = Math.max(longest, await secondsOf(() => quiet.publish('a')));
    await delay(20);
  }
  const deliveries = (FILES * SUBSCRIPTIONS) / (await burst);
  return { longestWait: longest * 1000, deliveries, highest: memoryOf(server.process) };
}

export async function run({ owner, report, against }) {
  const results = await forEachRelease(against, async (directory) => {
    const server = await startRelease(owner, directory);
    return measure(await fileLoads(owner), server).finally(() => server.kill());
  });
  for (const [key, { work, unit }] of Object.entries(ROWS)) report.value(work, results.ours[key], unit);
  if (against) reportComparison(report, [results], against, ROWS);
}
