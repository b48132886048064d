import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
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

/** Resolves, once the publish has been let in, to a function that ends its body and gives the status. */
async function beginUpload(node, { feed, label }) {
  const options = { auth: PUBLISHER, headers: { Expect: '100-continue' } };
  const { request, response } = node.open('PUT', `/publish/${feed.id}/${label}-slow`, options);
  await once(request, 'continue');
  request.write('begun before the failover');
  return async () => {
    request.end();
    return (await response).resume().statusCode;
  };
}

const idsOf = ({ feeds }) => feeds.map(({ feed, subscription }) => [feed.id, subscription.id]);

function assertOnlyOwnFiles({ subscriber, label }) {
  const strangers = subscriber.requests.filter(({ name, body }) => !name.startsWith(label) || String(body) !== name);
  assert.deepEqual(
    strangers.map(({ name, body }) => `${label} got ${name}: ${body}`),
    [],
  );
}

/** Runs a load through a failover that loses three feeds, with files in flight, and then makes three others. */
async function loseFeedsAndMakeOthers(t, beforeCut) {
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
  const finishUpload = await beginUpload(nodes[0], lost.feeds[0]);
  await pair.primary.stop('SIGQUIT');
  await failOver(t, pair, nodes);
  ledger.forgetAcknowledged();

  const made = await createFeeds(t, nodes, 'made');
  assert.equal(await finishUpload(), 404);
  // Lost deliveries that are still in flight end while the new ones wait, under what may be the same ids.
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

test('after a failover to a standby that lagged, no id is given out again and no file goes astray', async (t) => {
  const { lost, made } = await loseFeedsAndMakeOthers(t);
  assert.ok(Math.min(...idsOf(made).flat()) > Math.max(...idsOf(lost).flat()));
});

test('no file goes astray even if the ids do repeat', async (t) => {
  // A standby that has no record of an earlier timeline cannot tell that it was promoted.
  const { lost, made } = await loseFeedsAndMakeOthers(t, (query) => query('update write_probe set timeline = null'));
  assert.deepEqual(idsOf(made), idsOf(lost));
});
