import { setTimeout as delay } from 'node:timers/promises';
import { startServer } from '../../support/server.js';
import { fileLoads, LARGE, SMALL } from '../file-loads.js';
import { memoryOf, secondsOf } from '../measuring.js';
import { inRounds, median } from '../report.js';

export async function run({ owner, report, rounds, seconds }) {
  const [server, loads] = [await startServer(owner), await fileLoads(owner)];
  const [toOne, toFive, toThree] = [
    await loads.feedOn(server, 1),
    await loads.feedOn(server, 5),
    await loads.feedOn(server, 3),
  ];

  const results = await inRounds(rounds, async () => {
    const direct = await loads.rate(loads.direct, seconds);
    return {
      direct,
      'direct bytes': (direct * SMALL.length) / 1e6,
      one: await loads.rate(toOne, seconds),
      five: await loads.rate(toFive, seconds),
      large: ((await loads.rate(toThree, seconds, LARGE, 4)) * 3 * LARGE.length) / 1e6,
    };
  });
  report.value('Direct: 16 KiB files straight to the receiver', median(results.map(({ direct }) => direct)), 'files/s');
  report.ratio('16 KiB files to 1 subscriber', results, 'one', 'files/s', 'direct', { atLeast: 0.2 });
  report.ratio('16 KiB files to 5 subscribers', results, 'five', 'files/s', 'direct', { atLeast: 0.13 });
  report.ratio('8 MiB files to 3 subscribers, delivered', results, 'large', 'MB/s', 'direct bytes', { atLeast: 1.8 });
  report.value('Resident memory after those loads', memoryOf(server.process, 'VmRSS'), 'MB', { atMost: 250 });
  report.value('Resident memory at its highest', memoryOf(server.process), 'MB');

  const delays = [];
  for (let sample = 0; sample < 101; sample++) {
    await delay(20);
    let published;
    delays.push(1000 * (await secondsOf(() => ((published = loads.put(toOne, SMALL)), loads.received(SMALL.length)))));
    await published;
  }
  report.value('Idle publish to delivery', median(delays), 'ms', { atMost: 10 });
}
