import { Administrator } from '../../support/aaf.js';
import { basic } from '../../support/http.js';
import { createTopic } from '../../support/message-router.js';
import { teamWithQuotas } from '../../support/quotas.js';
import { ADMIN, startServer } from '../../support/server.js';
import { consumeRate, publishRate } from '../event-loads.js';
import { fileLoads, LARGE } from '../file-loads.js';
import { wrk } from '../measuring.js';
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

/** High enough never to refuse, but in force, so that the checks are measured. */
const QUOTAS = { 'quota-requests-per-second': 1_000_000, 'quota-storage': '1TiB' };

/** Who makes the feeds and topics, and who uses them. */
async function callersIn(auth, server) {
  if (auth === 'teams') {
    const team = await teamWithQuotas(server);
    return { maker: team, user: await team.person('bot', 'member') };
  }
  const admin = new Administrator(server);
  const user = await admin.user('org.onap.dmaap-dr.feed|bench|publish', 'org.onap.dmaap.mr.topic|:topic.*|pub,sub');
  return { maker: admin.server.as({ headers: { 'X-EXCLUDE-AAF': 'false' } }), user };
}

/** The loads against a server in one mode, each as a function that measures once. */
async function loadsIn(auth, owner, files, seconds) {
  const server = await startServer(owner, { auth, ...QUOTAS });
  const { maker, user } = await callersIn(auth, server);
  const headers = auth === 'open' ? {} : { Authorization: basic(...user.auth) };
  const feedWith = async (copies) => ({ ...(await files.feedOn(maker, copies, { aaf_instance: 'bench' })), headers });
  const [toOne, toFive, toThree] = [await feedWith(1), await feedWith(5), await feedWith(3)];
  await server.expect(200, 'GET', '/stored_token?realm=r&user=u&token=t', { auth: ADMIN });
  const eventsTo = ({ name }, perRequest) =>
    publishRate(owner, seconds, `${server.url}/events/${name}`, perRequest, headers);
  return [
    async () => ({ valid: await wrk(owner, seconds, `${server.url}/valid?realm=r&token=t`, { method: 'GET' }) }),
    async () => ({ one: await files.rate(toOne, seconds) }),
    async () => ({ five: await files.rate(toFive, seconds) }),
    async () => ({ large: await files.rate(toThree, seconds, LARGE, 4) }),
    async () => ({ single: await eventsTo(await createTopic(maker), 1) }),
    async () => {
      const topic = await createTopic(maker);
      return { publishing: await eventsTo(topic, 100), consuming: await consumeRate(owner, topic, headers) };
    },
  ];
}

export async function run({ owner, report, rounds, seconds }) {
  const files = await fileLoads(owner);
  const order = ['open', 'aaf', 'teams'];
  const loads = {};
  for (const mode of order) loads[mode] = await loadsIn(mode, owner, files, seconds);
  // Each load has rounds of its own, so that no mode is measured while the disk is still busy with a heavier load.
  for (const index of loads.open.keys()) {
    const results = await inRounds(rounds, async () => {
      const round = {};
      // The modes take turns at going first.
      order.push(order.shift());
      for (const mode of order) round[mode] = await loads[mode][index]();
      return round;
    });
    for (const key of Object.keys(results[0].open)) {
      const [work, unit] = ROWS[key];
      for (const mode of ['aaf', 'teams']) {
        const pairs = results.map((round) => ({ open: round.open[key], [mode]: round[mode][key] }));
        report.ratio(`--auth ${mode}: ${work}`, pairs, mode, unit, 'open', { atLeast: 0.9 });
      }
    }
  }
}
