import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cache } from '../../dist/src/storage/cache.js';
import { StorageUnavailable } from '../../dist/src/storage/errors.js';
import { openTestStorage } from '../support/storage.js';
import { gate, together } from '../support/waiting.js';

const insert = (trx, address) => trx('blacklist').insert({ address });
const stored = (db) => db.read('blacklist').orderBy('address').pluck('address');

test('a write that throws is undone, and its neighbours in the commit are not', async (t) => {
  const { db } = await openTestStorage(t);
  const results = await Promise.allSettled(
    ['a', 'refused', 'b'].map((name) =>
      db.write(async (trx) => {
        await insert(trx, name);
        if (name === 'refused') throw new RangeError(name);
      }),
    ),
  );
  assert.deepEqual(
    results.map(({ reason }) => reason?.name),
    [undefined, 'RangeError', undefined],
  );
  assert.deepEqual(await stored(db), ['a', 'b']);
});

test('calls that wait together are applied together, within the limit, each with its own result', async (t) => {
  const { db } = await openTestStorage(t);
  const sizes = [];
  const double = db.batch(async (_trx, items) => (sizes.push(items.length), items.map((n) => n * 2)), {
    maxItems: 4,
    scopeOf: String,
  });
  assert.deepEqual(await together(6, double), [0, 2, 4, 6, 8, 10]);
  assert.deepEqual(sizes, [4, 2]);
});

test('a failed commit stores nothing, is reported, and does not stop the next', async (t) => {
  const { db } = await openTestStorage(t);
  const failing = db.write(async (trx) => {
    await insert(trx, 'twice');
    await insert(trx, 'twice');
  });
  await assert.rejects(failing, StorageUnavailable);
  assert.equal(db.problem(), 'cannot be written');
  await db.write((trx) => insert(trx, 'next'));
  assert.deepEqual([db.problem(), await stored(db)], [undefined, ['next']]);
});

test('a notice that arrives while a cache is loading outdates that load', async (t) => {
  const { notifier } = await openTestStorage(t);
  const slow = gate();
  const loads = [slow.opened, Promise.resolve('new')];
  const cache = new Cache(notifier, 'channel', 10, () => loads.shift());
  const outdated = cache.get('key');
  notifier.publish('channel', 'key');
  slow.open('old');
  assert.deepEqual([await outdated, await cache.get('key'), await cache.get('key')], ['old', 'new', 'new']);
});
