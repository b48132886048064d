import { setTimeout as delay } from 'node:timers/promises';
import { fileLoads, LARGE, SMALL } from '../file-loads.js';
import { memoryOf, secondsOf } from '../measuring.js';
import { forEachRelease, inAlternatingOrder, reportComparison, startRelease } from '../releases.js';
import { inRounds, median } from '../report.js';

const ROWS = {
  one: { work: '16 KiB files to 1 subscriber', unit: 'files/s' },
  five: { work: '16 KiB files to 5 subscribers', unit: 'files/s' },
  large: { work: '8 MiB files to 3 subscribers, all copies counted', unit: 'MB/s' },
};

const AFTERWARDS = {
  resident: { work: 'Resident memory after those loads', unit: 'MB' },
  highest: { work: 'Resident memory at its highest', unit: 'MB' },
  idle: { work: 'Idle publish to delivery', unit: 'ms' },
};

async function idleDelayMs(loads, feed) {
  const delays = [];
  for (let sample = 0; sample < 101; sample++) {
    await delay(20);
    let published;
    delays.push(1000 * (await secondsOf(() => ((published = loads.put(feed, SMALL)), loads.received(SMALL.length)))));
    await published;
  }
  return median(delays);
}

export async function run({ owner, report, rounds, seconds, against }) {
  const loads = await fileLoads(owner);
  const releases = await forEachRelease(against, async (directory) => {
    const server = await startRelease(owner, directory);
    return {
      server,
      toOne: await loads.feedOn(server, 1),
      toFive: await loads.feedOn(server, 5),
      toThree: await loads.feedOn(server, 3),
    };
  });

  const measured = await inRounds(rounds, async (_isWarmUp, round) => ({
    direct: await loads.rate(loads.direct, seconds),
    ...(await inAlternatingOrder(round, releases, async ({ server, toOne, toFive, toThree }) => ({
      one: await loads.rate(toOne, seconds),
      five: await loads.rate(toFive, seconds),
      large: ((await loads.rate(toThree, seconds, LARGE, 4)) * 3 * LARGE.length) / 1e6,
      resident: memoryOf(server.process, 'VmRSS'),
      highest: memoryOf(server.process),
    }))),
  }));
  const results = measured.map(({ direct, ours }) => ({
    direct,
    "direct's bytes in 16 KiB files": (direct * SMALL.length) / 1e6,
    ...ours,
  }));
  const last = measured.at(-1);
  for (const [name, { toOne }] of Object.entries(releases)) last[name].idle = await idleDelayMs(loads, toOne);

  report.value('Direct: 16 KiB files straight to the receiver', median(results.map(({ direct }) => direct)), 'files/s');
  report.ratio(ROWS.one.work, results, 'one', 'files/s', 'direct', { atLeast: 0.22 });
  report.ratio(ROWS.five.work, results, 'five', 'files/s', 'direct', { atLeast: 0.14 });
  report.ratio(ROWS.large.work, results, 'large', 'MB/s', "direct's bytes in 16 KiB files", { atLeast: 2.5 });
  report.value(AFTERWARDS.resident.work, last.ours.resident, 'MB', { atMost: 250 });
  report.value(AFTERWARDS.highest.work, last.ours.highest, 'MB');
  report.value(AFTERWARDS.idle.work, last.ours.idle, 'ms', { atMost: 5 });
  if (!against) return;
  reportComparison(report, measured, against, ROWS);
  reportComparison(report, [last], against, AFTERWARDS);
}
