import { neverRead, stallUpload, startBadSubscribers } from '../../support/bad-parties.js';
import { createFeed } from '../../support/data-router.js';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { times, together } from '../../support/waiting.js';
import { EVENT, publishRate } from '../event-loads.js';
import { fileLoads, SMALL } from '../file-loads.js';
import { inRounds } from '../report.js';

const PATIENT = { 'delivery-timeout': '1h', 'idle-timeout': '1h', 'drain-timeout': '100ms' };

/** Six misbehaving subscribers with 100 files each, 50 stalled uploads, and 50 polls and tails that never read. */
async function addBadParties(owner, server, topic) {
  const feed = await createFeed(server);
  for (const url of (await startBadSubscribers(owner)).values()) await feed.subscribe(url);
  await together(100, (n) => feed.publish(`file-${n}`, SMALL));
  await together(50, () => stallUpload(owner, server, feed));
  await together(25, (n) => neverRead(owner, server, `/events/${topic.name}/deaf-${n}/m?from=start&limit=9000`));
  await together(25, () => neverRead(owner, server, `${topic.path}/tail?from=start`));
}

export async function run({ owner, report, rounds, seconds }) {
  const files = await fileLoads(owner);
  const loads = {};
  for (const company of ['alone', 'troubled']) {
    const server = await startServer(owner, PATIENT);
    const [feed, topic] = [await files.feedOn(server, 1), await createTopic(server)];
    await topic.publish(times(12_000, () => EVENT));
    if (company === 'troubled') await addBadParties(owner, server, topic);
    loads[company] = {
      '16 KiB files': () => files.rate(feed, seconds),
      '1 KiB events': () => publishRate(owner, seconds, `${server.url}/events/${topic.name}`, 1),
    };
  }
  for (const work of Object.keys(loads.alone)) {
    const results = await inRounds(rounds, async () => ({
      alone: await loads.alone[work](),
      troubled: await loads.troubled[work](),
    }));
    report.ratio(`${work}, beside parties that misbehave`, results, 'troubled', 'a second', 'alone', { atLeast: 0.8 });
  }
}
