// How the rate grows with the nodes. PostgreSQL answers late and each node has few clients, so that the nodes spend
// their time waiting for round trips and locks. Otherwise this would measure the cores that they all share.
import { randomInt } from 'node:crypto';
import { cpus } from 'node:os';
import { withOwner } from '../../support/cleanup.js';
import { startPostgres } from '../../support/engines.js';
import { createTopic } from '../../support/message-router.js';
import { newStorage } from '../../support/tiers.js';
import { together } from '../../support/waiting.js';
import { EVENT } from '../event-loads.js';
import { fileLoads, SMALL } from '../file-loads.js';
import { afterSeconds, cpuSecondsOf, createClient, repeat, startPeer } from '../measuring.js';
import { startRelease } from '../releases.js';
import { median } from '../report.js';

const DELAY_MS = 40;
const NODE_COUNTS = [1, 2, 3, 6];
const CLIENTS_PER_NODE = 16;
const TOPICS = 200;
const FEEDS = 200;
const SIX_NODES_TARGET = { atLeast: 4.5 };

const pick = (items) => items[randomInt(items.length)];

/** The topics and feeds are made first, by a node that reaches PostgreSQL without the delay. */
async function startCluster(owner, { directory, postgres, proxyPort, files }, nodeCount) {
  const storage = await newStorage(owner, { postgres: postgres.url });
  const first = await startRelease(owner, directory, storage);
  const topics = await together(TOPICS, async () => `/events/${(await createTopic(first)).name}`);
  const feeds = await together(FEEDS, async () => new URL((await files.feedOn(first, 1)).url).pathname);
  await first.stop();

  const database = Object.assign(new URL(storage.database), { port: proxyPort }).href;
  const nodes = await together(nodeCount, () => startRelease(owner, directory, { ...storage, database }));
  return { postgres, nodes, topics, feeds };
}

function coreTimes() {
  const times = cpus().map((core) => core.times);
  const total = times.flatMap(Object.values).reduce((sum, ms) => sum + ms, 0);
  return { total, idle: times.reduce((sum, { idle }) => sum + idle, 0) };
}

const cpuSeconds = ({ nodes, postgres }) => ({
  nodes: nodes.reduce((sum, node) => sum + cpuSecondsOf(node.process), 0),
  postgres: cpuSecondsOf(postgres.process),
});

/** Each node's clients call `send` one request after another. `finish` waits for the work that those have left. */
async function measure(cluster, seconds, send, finish) {
  const { nodes } = cluster;
  const cpuBefore = cpuSeconds(cluster);
  const before = coreTimes();
  const startedAt = performance.now();
  const isOver = afterSeconds(seconds);
  const counts = await Promise.all(nodes.map(({ url }) => repeat(CLIENTS_PER_NODE, isOver, () => send(url))));
  const count = counts.reduce((sum, some) => sum + some, 0);
  const rateSoFar = () => (1000 * count) / (performance.now() - startedAt);
  const accepted = rateSoFar();
  const after = coreTimes();
  await finish(count);
  const busyPercent = 100 * (1 - (after.idle - before.idle) / (after.total - before.total));
  const delivered = rateSoFar();
  const cpuAfter = cpuSeconds(cluster);
  const microsecondsIn = (part) => (1e6 * (cpuAfter[part] - cpuBefore[part])) / count;
  return { accepted, delivered, busyPercent, nodes: microsecondsIn('nodes'), postgres: microsecondsIn('postgres') };
}

/** Resolves to the rounds, each with a result for each cluster. */
async function measureLoad(clusters, { pathsOf, send, finish = () => undefined }, { rounds, seconds }) {
  // A node's first request for a topic or feed also reads it, which a short round would mostly measure.
  const visits = clusters.flatMap((cluster) =>
    cluster.nodes.map(({ url }) => {
      const paths = pathsOf(cluster);
      return repeat(
        CLIENTS_PER_NODE,
        (count) => count >= paths.length,
        (index) => send(url + paths[index]),
      );
    }),
  );
  await finish((await Promise.all(visits)).reduce((sum, count) => sum + count, 0));

  const results = [];
  for (let round = 0; round < rounds; round++) {
    const ofRound = [];
    for (const cluster of clusters)
      ofRound.push(await measure(cluster, seconds, (url) => send(url + pick(pathsOf(cluster))), finish));
    results.push(ofRound);
  }
  return results;
}

function reportGrowth(report, rounds, { work, key, unit, target }) {
  NODE_COUNTS.forEach((nodeCount, index) => {
    const pairs = rounds.map((round) => ({ rate: round[index][key], 'one node': round[0][key] }));
    const title = `${work}, ${nodeCount} ${nodeCount === 1 ? 'node' : 'nodes'}`;
    report.ratio(title, pairs, 'rate', unit, 'one node', nodeCount === 6 ? target : undefined);
  });
}

function reportCores(report, rounds) {
  const withMostNodes = (key) => median(rounds.map((round) => round.at(-1)[key]));
  report.value('  With 6 nodes, the cores in use, by anything', withMostNodes('busyPercent'), '%');
  report.value('  CPU for each, in the nodes', withMostNodes('nodes'), 'µs');
  report.value('  CPU for each, in PostgreSQL', withMostNodes('postgres'), 'µs');
}

async function measureRelease(owner, directory, report, plan) {
  const postgres = await startPostgres(owner);
  const proxy = await startPeer(owner, 'delaying-proxy', new URL(postgres.url).port, DELAY_MS);
  const files = await fileLoads(owner);
  const client = createClient(owner);
  const setting = { directory, postgres, proxyPort: new URL(proxy).port, files };
  const clusters = [];
  for (const nodeCount of NODE_COUNTS) clusters.push(await startCluster(owner, setting, nodeCount));

  const eventLoad = {
    pathsOf: ({ topics }) => topics,
    send: (url) => client('POST', url, { 'Content-Type': 'application/json' }, EVENT),
  };
  const eventRounds = await measureLoad(clusters, eventLoad, plan);
  const target = directory ? undefined : SIX_NODES_TARGET;
  reportGrowth(report, eventRounds, { work: 'Events', key: 'accepted', unit: 'events/s', target });
  reportCores(report, eventRounds);

  const fileLoad = {
    pathsOf: ({ feeds }) => feeds,
    send: (url) => files.put({ url }, SMALL),
    finish: (count) => files.received(count * SMALL.length),
  };
  const fileRounds = await measureLoad(clusters, fileLoad, plan);
  reportGrowth(report, fileRounds, { work: 'Files accepted', key: 'accepted', unit: 'files/s' });
  reportGrowth(report, fileRounds, { work: 'Files delivered', key: 'delivered', unit: 'files/s' });
  reportCores(report, fileRounds);
}

export async function run({ report, against, ...plan }) {
  await withOwner((owner) => measureRelease(owner, undefined, report, plan));
  if (!against) return;
  console.log(`\nThe same with ${against}:`);
  await withOwner((owner) => measureRelease(owner, against, report, plan));
}
