import { createTopic } from '../../support/message-router.js';
import { ADMIN, startServer } from '../../support/server.js';
import { eventRates } from '../event-loads.js';
import { fileLoads } from '../file-loads.js';
import { memoryOf, startPeer, wrk } from '../measuring.js';
import { inAlternatingOrder } from '../releases.js';
import { inRounds } from '../report.js';

const ROWS = {
  reconnecting: ['/valid, on new connections', 'requests/s'],
  one: ['16 KiB files to 1 subscriber', 'files/s'],
  five: ['16 KiB files to 5 subscribers', 'files/s'],
  single: ['1 KiB events, one a request', 'events/s'],
  publishing: ['1 KiB events, 100 a request', 'events/s'],
  consuming: ['Consuming that backlog', 'events/s'],
};

async function serverWith(workers, owner, files) {
  const server = await startServer(owner, { workers });
  await server.expect(200, 'GET', '/stored_token?realm=r&user=u&token=t', { auth: ADMIN });
  return { server, toOne: await files.feedOn(server, 1), toFive: await files.feedOn(server, 5) };
}

export async function run({ owner, report, rounds, seconds }) {
  const [files, bare] = [await fileLoads(owner), await startPeer(owner, 'bare')];
  const servers = { single: await serverWith(1, owner, files), double: await serverWith(2, owner, files) };
  const validRate = ({ url }, headers) =>
    wrk(owner, seconds, `${url}/valid?realm=r&token=t`, { method: 'GET', headers });

  // The reads have rounds of their own, since a load of writes leaves the disk busy for a while.
  const reads = await inRounds(rounds, async (_isWarmUp, round) => ({
    bare: await wrk(owner, seconds, bare, { method: 'GET' }),
    ...(await inAlternatingOrder(round, servers, ({ server }) => validRate(server))),
  }));
  report.ratio('/valid with two workers', reads, 'double', 'requests/s', 'bare', { atLeast: 0.8 });
  report.ratio('/valid with one worker', reads, 'single', 'requests/s', 'bare', { atLeast: 0.6 });

  const others = await inRounds(rounds, (_isWarmUp, round) =>
    inAlternatingOrder(round, servers, async ({ server, toOne, toFive }) => ({
      reconnecting: await validRate(server, { Connection: 'close' }),
      one: await files.rate(toOne, seconds),
      five: await files.rate(toFive, seconds),
      ...(await eventRates(owner, seconds, () => createTopic(server))),
    })),
  );
  for (const [key, [work, unit]] of Object.entries(ROWS)) {
    const pairs = others.map(({ single, double }) => ({ 'one worker': single[key], two: double[key] }));
    report.ratio(`Two workers: ${work}`, pairs, 'two', unit, 'one worker');
  }
  const [primary, ...workers] = servers.double.server.pids.map((pid) => memoryOf({ child: { pid } }, 'VmRSS'));
  report.value('Resident memory after those loads: the primary', primary, 'MB');
  report.value('Resident memory after those loads: the larger worker', Math.max(...workers), 'MB');
}
