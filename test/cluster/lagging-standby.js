import assert from 'node:assert/strict';
import { feedWithSubscriber, PUBLISHER } from '../support/data-router.js';
import { Ledger } from '../support/ledger.js';
import { eventually, gate, together } from '../support/waiting.js';
import { failOver, startPair } from './failover.js';

const FEEDS = 3;

/** With the other feeds' files, well past the 32 ids that a sequence is ahead by after a promotion. */
const FILES = 40;

/** Feeds whose files all start with their feed's label. The subscribers hold every request until `mayAnswer` opens. */
async function createFeeds(t, nodes, side) {
  const mayAnswer = gate();
  const feeds = [];
  for (let index = 0; index < FEEDS; index++) {
    const made = await feedWithSubscriber(t, nodes[0], { answer: () => mayAnswer.opened });
    feeds.push({ ...made, label: `${side}-${index}`, acknowledged: [] });
  }
  await together(FEEDS, async (index) => {
    const { feed, subscriber, label, acknowledged } = feeds[index];
    for (let n = 0; n < FILES; n++) {
      const name = `${label}-${n}`;
      const request = { auth: PUBLISHER, body: name };
      await eventually(() => nodes[n % nodes.length].expect(204, 'PUT', `/publish/${feed.id}/${name}`, request));
      acknowledged.push(name);
    }
    await subscriber.waitForRequests(1);
  });
  return { feeds, answer: () => mayAnswer.open(204) };
}

export const idsOf = ({ feeds }) => feeds.map(({ feed, subscription }) => [feed.id, subscription.id]);

function assertOnlyOwnFiles({ subscriber, label }) {
  const strangers = subscriber.requests.filter(({ name, body }) => !name.startsWith(label) || String(body) !== name);
  assert.deepEqual(
    strangers.map(({ name, body }) => `${label} got ${name}: ${body}`),
    [],
  );
}

/** Runs a load through a failover that loses three feeds, with files in flight, and then makes three others. */
export async function loseFeedsAndMakeOthers(t, { beforeCut, beforeFailover, afterNewFeeds }) {
  const pair = await startPair(t);
  const nodes = await pair.startNodes(2);
  const query = (sql) => pair.primary.query(sql, pair.name);
  const ledger = await Ledger.start(t, nodes, { pauseMs: 50, ackTimeoutMs: 3000 });
  await ledger.advance(10);
  // The standby then goes on with exactly the next ids.
  for (const table of ['feeds', 'subscriptions'])
    await query(`select setval('${table}_id_seq', max(id)) from ${table}`);
  await beforeCut?.(query);
  await pair.cutReplication();

  const lost = await createFeeds(t, nodes, 'lost');
  await beforeFailover?.(nodes, lost);
  await pair.primary.stop('SIGQUIT');
  await failOver(t, pair, nodes);
  ledger.forgetAcknowledged();

  const made = await createFeeds(t, nodes, 'made');
  await afterNewFeeds?.();
  // The results of the lost deliveries come in while the new ones wait under what may be the same ids.
  lost.answer();
  await ledger.advance(30);
  made.answer();
  await ledger.settle();

  [...lost.feeds, ...made.feeds].forEach(assertOnlyOwnFiles);
  for (const { subscriber, acknowledged } of made.feeds) {
    const arrived = new Set(subscriber.accepted.map(({ name }) => name));
    assert.deepEqual(
      acknowledged.filter((name) => !arrived.has(name)),
      [],
    );
  }
  return { lost, made };
}
