import { Administrator } from '../../support/aaf.js';
import { basic } from '../../support/http.js';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { eventRates } from '../event-loads.js';
import { fileLoads, LARGE } from '../file-loads.js';
import { startPeer, wrk } from '../measuring.js';
import { inRounds } from '../report.js';

const ROWS = {
  valid: ['/valid', 'requests/s'],
  one: ['16 KiB files to 1 subscriber', 'files/s'],
  five: ['16 KiB files to 5 subscribers', 'files/s'],
  large: ['8 MiB files to 3 subscribers', 'files/s'],
  single: ['1 KiB events, one a request', 'events/s'],
  publishing: ['1 KiB events, 100 a request', 'events/s'],
  consuming: ['Consuming that backlog', 'events/s'],
};

/** The loads against a server in one mode, each as a function that measures once. */
async function loadsIn(auth, owner, files, seconds) {
  const server = await startServer(owner, { auth });
  const admin = new Administrator(server);
  const user = await admin.user('org.onap.dmaap-dr.feed|bench|publish', 'org.onap.dmaap.mr.topic|:topic.*|pub,sub');
  const headers = auth === 'aaf' ? { Authorization: basic(...user.auth) } : {};
  const root = admin.server.as({ headers: { 'X-EXCLUDE-AAF': 'false' } });
  const feedWith = async (copies) => ({ ...(await files.feedOn(root, copies, { aaf_instance: 'bench' })), headers });
  const [toOne, toFive, toThree] = [await feedWith(1), await feedWith(5), await feedWith(3)];
  await root.expect(200, 'GET', '/stored_token?realm=r&user=u&token=t');
  return [
    async () => ({ valid: await wrk(owner, seconds, `${server.url}/valid?realm=r&token=t`, { method: 'GET' }) }),
    async () => ({ one: await files.rate(toOne, seconds) }),
    async () => ({ five: await files.rate(toFive, seconds) }),
    async () => ({ large: await files.rate(toThree, seconds, LARGE, 4) }),
    () => eventRates(owner, seconds, () => createTopic(root), headers),
  ];
}

export async function run({ owner, report, rounds, seconds }) {
  const [files, bare] = [await fileLoads(owner), await startPeer(owner, 'bare')];
  const loads = {
    open: await loadsIn('open', owner, files, seconds),
    aaf: await loadsIn('aaf', owner, files, seconds),
  };
  const order = ['open', 'aaf'];
  const results = await inRounds(rounds, async () => {
    const round = { bare: await wrk(owner, seconds, bare, { method: 'GET' }), open: {}, aaf: {} };
    // The modes take turns at going first, since the second finds the disk still busy.
    order.reverse();
    for (const index of loads.open.keys())
      for (const mode of order) Object.assign(round[mode], await loads[mode][index]());
    return round;
  });
  report.ratio(
    '/valid',
    results.map(({ bare, open }) => ({ bare, ...open })),
    'valid',
    'requests/s',
    'bare',
    { atLeast: 0.6 },
  );
  for (const [key, [work, unit]] of Object.entries(ROWS)) {
    const pairs = results.map(({ open, aaf }) => ({ open: open[key], aaf: aaf[key] }));
    report.ratio(`--auth aaf: ${work}`, pairs, 'aaf', unit, 'open', { atLeast: 0.9 });
  }
}
