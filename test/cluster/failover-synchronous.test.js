import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cache } from '../../dist/src/storage/cache.js';
import { StorageUnavailable } from '../../dist/src/storage/errors.js';
import { EVERY_KEY } from '../../dist/src/storage/notifier.js';
import { Ledger } from '../support/ledger.js';
import { openTestStorage } from '../support/storage.js';
import { eventually, gate } from '../support/waiting.js';
import { failOver, startPair } from './failover.js';

test('a failover from a silent primary to a synchronous standby loses nothing that was acknowledged', async (t) => {
  const pair = await startPair(t);
  await pair.primary.configure('synchronous_standby_names', '*');
  await eventually(
    async () => (await pair.primary.query("select from pg_stat_replication where sync_state = 'sync'"))[0],
  );
  const nodes = await pair.startNodes(2);
  const ledger = await Ledger.start(t, nodes, { pauseMs: 20, ackTimeoutMs: 3000 });
  await ledger.advance(30);
  pair.toPrimary.silence();
  pair.replication.silence();
  await failOver(t, pair, nodes);
  await ledger.advance(30);
  const duplicates = await ledger.settle();
  t.diagnostic(`${ledger.files.size} files, ${ledger.events.length} events, twice: ${JSON.stringify(duplicates)}`);
});

test('a node follows the primary, whichever of its connections finds it first, and never goes back', async (t) => {
  const pair = await startPair(t);
  const { primary, standby } = pair;
  const { db, notifier, installation } = await openTestStorage(t, pair.storage);
  const store = (address) => db.write((trx) => trx('blacklist').insert({ address }, ['address']));
  const stored = () => db.read('blacklist').pluck('address');

  await t.test('what was cached, or waited to be written, is dropped before the new primary is read', async () => {
    await pair.cutReplication();
    await store('lost');
    const lostStart = (await openTestStorage(t, pair.storage)).installation.startNumber;
    const cache = new Cache(notifier, 'channel', 10, stored);
    assert.deepEqual(await cache.get('key'), ['lost']);
    const currentAtCatchUp = [];
    notifier.subscribe('channel', (key) => key === EVERY_KEY && currentAtCatchUp.push(notifier.isCurrent));

    const holding = gate();
    const released = gate();
    const open = db.write(() => (holding.open(), released.opened));
    await holding.opened;
    const outcomes = Promise.allSettled([open, store('waited')]);

    // The old primary keeps its sessions, so the listener is content. Only new connections go on to the standby.
    await standby.promote();
    await primary.query(`alter database ${pair.name} allow_connections false`);
    await Promise.allSettled(Array.from({ length: 6 }, () => db.read.raw('select pg_sleep(0.2)')));
    assert.equal(currentAtCatchUp[0], false);
    assert.deepEqual(await eventually(() => cache.get('key')), []);

    released.open();
    for (const { reason } of await outcomes) assert.ok(reason instanceof StorageUnavailable);
    await eventually(() => notifier.isCurrent);
    assert.ok(currentAtCatchUp.length >= 2 && !currentAtCatchUp.includes(true));
    await store('new');
    assert.deepEqual(await stored(), ['new']);

    const { startNumber } = (await openTestStorage(t, pair.storage)).installation;
    assert.ok(startNumber > lostStart && lostStart > installation.startNumber);
  });

  await t.test('while the new primary is away, the former one is not written to', async () => {
    await primary.query(`alter database ${pair.name} allow_connections true`);
    await standby.stop();
    await eventually(() => !notifier.isCurrent);
    await assert.rejects(store('stray'), ({ cause }) => /former primary/.test(cause.message));
    await standby.start();
    await eventually(() => store('back'));
  });

  await t.test('a first host that has come back as a standby is passed over', async () => {
    await primary.stop();
    primary.write('standby.signal', '');
    await primary.start();
    const fresh = await openTestStorage(t, pair.storage);
    await fresh.db.write((trx) => trx('blacklist').insert({ address: 'fresh' }));
    assert.deepEqual((await stored()).sort(), ['back', 'fresh', 'new']);
  });
});
