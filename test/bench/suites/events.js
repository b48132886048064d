import { withOwner } from '../../support/cleanup.js';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { EVENT, eventRates, publishRate } from '../event-loads.js';
import { startPeer, wrk } from '../measuring.js';
import { inRounds, median } from '../report.js';
import { startWebdis } from '../webdis.js';

export async function run({ owner, report, rounds, seconds }) {
  const [server, bare] = [await startServer(owner), await startPeer(owner, 'bare')];
  const results = await inRounds(rounds, async () => ({
    bare: await publishRate(owner, seconds, bare, 1),
    webdis: await withOwner(async (round) =>
      wrk(round, seconds, await startWebdis(round), { body: `XADD/events/*/event/${EVENT}` }),
    ),
    ...(await eventRates(owner, seconds, () => createTopic(server))),
  }));
  report.value('Bare: a node:http server that only answers', median(results.map(({ bare }) => bare)), 'requests/s');
  report.ratio('Webdis on Redis, synced: 1 KiB events, one a request', results, 'webdis', 'events/s', 'bare');
  report.ratio('1 KiB events, one a request', results, 'single', 'events/s', 'bare', { atLeast: 0.5 });
  report.ratio('1 KiB events, 100 a request', results, 'publishing', 'events/s', 'bare', { atLeast: 2.5 });
  report.ratio('Consuming that backlog', results, 'consuming', 'events/s', 'publishing', { atLeast: 1 });
}
