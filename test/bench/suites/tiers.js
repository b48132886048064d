// One node on each tier, with its engines on the same cores. What each item costs each of them is what carries over to more machines.
import { withOwner } from '../../support/cleanup.js';
import { startNats, startPostgres } from '../../support/engines.js';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { newStorage } from '../../support/tiers.js';
import { consumeRate, publishRate } from '../event-loads.js';
import { fileLoads, LARGE } from '../file-loads.js';
import { cpuSecondsOf, secondsOf } from '../measuring.js';
import { inRounds, median } from '../report.js';

const ROWS = {
  one: ['16 KiB files to 1 subscriber', 'files/s'],
  large: ['8 MiB files to 3 subscribers', 'files/s'],
  single: ['1 KiB events, one a request', 'events/s'],
  batch: ['1 KiB events, 100 a request', 'events/s'],
  consume: ['Consuming that backlog', 'events/s'],
};

async function measureTier(owner, tier, { rounds, seconds }) {
  const postgres = tier !== 'SQLite' && (await startPostgres(owner));
  const nats = tier === 'JetStream' && (await startNats(owner));
  const server = await startServer(owner, await newStorage(owner, { postgres: postgres?.url, nats: nats?.url }));
  const parts = { node: [server], ...(postgres && { PostgreSQL: [postgres] }), ...(nats && { NATS: nats.servers }) };
  const cpuSeconds = () =>
    Object.values(parts).map((all) => all.reduce((sum, one) => sum + cpuSecondsOf(one.process), 0));
  const files = await fileLoads(owner);
  const [toOne, toThree] = [await files.feedOn(server, 1), await files.feedOn(server, 3)];

  async function costed(load) {
    const before = cpuSeconds();
    let rate;
    const elapsed = await secondsOf(async () => (rate = await load()));
    return { rate, costs: cpuSeconds().map((used, index) => (1e6 * (used - before[index])) / (rate * elapsed)) };
  }

  const results = await inRounds(rounds, async () => {
    const [singles, batches] = [await createTopic(server), await createTopic(server)];
    const publishing = ({ name }, count) =>
      costed(() => publishRate(owner, seconds, `${server.url}/events/${name}`, count));
    return {
      one: await costed(() => files.rate(toOne, seconds)),
      large: await costed(() => files.rate(toThree, seconds, LARGE, 4)),
      single: await publishing(singles, 1),
      batch: await publishing(batches, 100),
      consume: await costed(() => consumeRate(owner, batches)),
    };
  });
  return { results, parts: Object.keys(parts) };
}

export async function run({ report, ...plan }) {
  let alone;
  for (const tier of ['SQLite', 'PostgreSQL', 'JetStream']) {
    const { results, parts } = await withOwner((owner) => measureTier(owner, tier, plan));
    alone ??= results;
    for (const [key, [work, unit]] of Object.entries(ROWS)) {
      const pairs = results.map((round, index) => ({ rate: round[key].rate, SQLite: alone[index][key].rate }));
      report.ratio(`${tier}: ${work}`, pairs, 'rate', unit, 'SQLite');
      parts.forEach((part, index) =>
        report.value(`  CPU for each, in ${part}`, median(results.map((round) => round[key].costs[index])), 'µs'),
      );
    }
  }
}
