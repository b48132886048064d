import { temporaryDirectory, withOwner } from '../../support/cleanup.js';
import { createTopic } from '../../support/message-router.js';
import { EVENT, eventRates, publishRate } from '../event-loads.js';
import { startPeer, wrk } from '../measuring.js';
import { forEachRelease, inAlternatingOrder, reportComparison, startRelease } from '../releases.js';
import { inRounds, median } from '../report.js';
import { startWebdis } from '../webdis.js';

const ROWS = {
  single: { work: '1 KiB events, one a request', unit: 'events/s' },
  publishing: { work: '1 KiB events, 100 a request', unit: 'events/s' },
  consuming: { work: 'Consuming that backlog', unit: 'events/s' },
};

export async function run({ owner, report, rounds, seconds, against }) {
  const servers = await forEachRelease(against, (directory) => startRelease(owner, directory));
  const bare = await startPeer(owner, 'bare');
  const insertOnly = (framework) => startPeer(owner, 'insert-only', temporaryDirectory(owner), framework);
  const [onHttp, onKoa] = [await insertOnly('http'), await insertOnly('koa')];
  const measured = await inRounds(rounds, async (_isWarmUp, round) => ({
    bare: await publishRate(owner, seconds, bare, 1),
    onHttp: await publishRate(owner, seconds, onHttp, 1),
    onKoa: await publishRate(owner, seconds, onKoa, 1),
    webdis: await withOwner(async (webdisOwner) =>
      wrk(webdisOwner, seconds, await startWebdis(webdisOwner), { body: `XADD/events/*/event/${EVENT}` }),
    ),
    ...(await inAlternatingOrder(round, servers, (server) => eventRates(owner, seconds, () => createTopic(server)))),
  }));
  const results = measured.map((round) => ({ ...round, ...round.ours }));
  report.value('Bare: a node:http server that only answers', median(results.map(({ bare }) => bare)), 'requests/s');
  report.ratio('Webdis on Redis, synced: 1 KiB events, one a request', results, 'webdis', 'events/s', 'bare');
  report.ratio('Only a synced insert, on node:http', results, 'onHttp', 'events/s', 'bare');
  report.ratio('Only a synced insert, on Koa', results, 'onKoa', 'events/s', 'bare');
  report.ratio(ROWS.single.work, results, 'single', 'events/s', 'bare', { atLeast: 0.5 });
  report.ratio(ROWS.publishing.work, results, 'publishing', 'events/s', 'bare', { atLeast: 2.5 });
  report.ratio(ROWS.consuming.work, results, 'consuming', 'events/s', 'publishing', { atLeast: 1 });
  if (against) reportComparison(report, measured, against, ROWS);
}
