import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mustRestore, newTarget, takeBackup } from '../support/backups.js';
import { createTopic, readV1, Topic } from '../support/message-router.js';
import { createMirror, startLossyProxy } from '../support/mirrors.js';
import { QUICK_RETRIES } from '../support/push.js';
import { seededRandom } from '../support/random.js';
import { ADMIN, startServer } from '../support/server.js';
import { eventually, times, together } from '../support/waiting.js';

const KILLS = 6;
const KEYS = 4;
const PATIENCE_MS = 120_000;

/** A server keeps its node's name, so that after a kill it can take its own leases back. */
const startSite = (owner, options) => startServer(owner, { ...QUICK_RETRIES, 'node-name': 'site', ...options });

test('two servers that mirror each other have each event once and in order, through kills and lost replies', async (t) => {
  const seed = process.env.SEED ?? Date.now();
  t.diagnostic(`SEED=${seed}`);
  const random = seededRandom(seed);
  const sites = await together(2, async (n) => {
    const server = await startSite(t);
    const root = server.as({ auth: ADMIN });
    const proxy = await startLossyProxy(t, server, () => random.pick(['pass', 'pass', 'lose reply', 'lose request']));
    return { name: `site ${n}`, server, root, proxy, topic: await createTopic(root, {}, 'ledger'), ledger: [] };
  });
  const mirrors = await together(2, (n) =>
    createMirror(sites[n].root, sites[n].topic, sites[1 - n].proxy.url, { batch: 50 }),
  );

  let isPublishing = true;
  const publishers = sites.map(async ({ name, topic, ledger }) => {
    while (isPublishing) {
      const key = `key-${random.below(KEYS)}`;
      const lines = times(1 + random.below(5), (n) => `${name} event ${ledger.length + n}`);
      const request = { query: `partitionKey=${key}`, headers: { 'Idempotency-Key': lines[0] } };
      await eventually(
        async () => (await topic.post('text/plain', lines.join('\n'), request)).status === 200,
        PATIENCE_MS,
      );
      ledger.push(...lines.map((text) => ({ key, text })));
    }
  });
  try {
    for (let kills = 0; kills < KILLS; kills++) {
      // Each kill comes right after a reply was lost, when the source does not know what its target has.
      const { proxy } = sites[kills % 2];
      const lost = proxy.lostReplies;
      await eventually(() => proxy.lostReplies >= lost + 3, PATIENCE_MS);
      const { server } = sites[Math.floor((kills + 1) / 2) % 2];
      await server.crash();
    }
  } finally {
    isPublishing = false;
    await Promise.all(publishers);
  }
  for (const { proxy } of sites) proxy.fate = () => 'pass';
  for (const mirror of [...mirrors, ...mirrors])
    await mirror.reaches({ waiting: 0, deadLetters: 0, lost: 0 }, PATIENCE_MS);

  for (const { topic } of sites) {
    const events = await readV1(topic);
    for (const { name, ledger } of sites)
      assert.deepEqual(
        events.filter(({ text }) => text.startsWith(name)),
        ledger,
      );
  }
  const sum = (count) => sites.reduce((total, site) => total + count(site), 0);
  t.diagnostic(
    `${sum(({ ledger }) => ledger.length)} events, ${sum(({ proxy }) => proxy.lostReplies)} lost replies, ${KILLS} kills`,
  );
});

test('a restored source repeats nothing that its target has, and its new events arrive under the old offsets', async (t) => {
  const [source, target] = await together(2, () => startSite(t));
  const proxy = await startLossyProxy(t, target, () => 'lose request');
  const root = source.as({ auth: ADMIN });
  const topic = await createTopic(root);
  const mirror = await createMirror(root, topic, proxy.url);
  await topic.publish(['in the backup']);
  const { archive } = await takeBackup(t, source);
  proxy.fate = () => 'pass';
  await topic.publish(['after it', 'also after it']);
  await mirror.drained();
  await source.kill();

  const storage = await newTarget(t);
  await mustRestore(archive, storage);
  await source.start(storage);
  await topic.publish(['after the restore']);
  await mirror.reaches({ waiting: 0, offset: 2 }, PATIENCE_MS);
  assert.deepEqual(await new Topic(target, topic.name).readAll(), [
    'in the backup',
    'after it',
    'also after it',
    'after the restore',
  ]);
});
