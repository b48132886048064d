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

const inserting = (address) => ({
  sql: 'insert into blacklist (address) values (?) returning address',
  bindings: [address],
});

/** A batch that stores each item's `address`. `commits` gets the addresses of each commit. */
function addressBatch(db, options) {
  const commits = [];
  const plan = (_reader, items) => ({
    statements: items.map(({ address }) => inserting(address)),
    afterCommit(rows) {
      commits.push(rows.map(([row]) => row.address));
      options?.onCommit?.(commits.length);
      return commits.at(-1);
    },
  });
  const limits = { maxItems: 100, scopeOf: ({ scope = 'one' }) => scope, rowsOf: ({ rows = 1 }) => rows };
  return { commits, store: db.batch(plan, { ...limits, ...options }) };
}

const outcomesOf = async (promises) => (await Promise.allSettled(promises)).map(({ status }) => status);

test('calls that wait together are planned together, within the limit, each with its own result', async (t) => {
  const { db } = await openTestStorage(t);
  const { commits, store } = addressBatch(db, { maxItems: 4 });
  assert.deepEqual(await together(6, (index) => store({ address: `${index}` })), [...'012345']);
  assert.deepEqual(commits, [[...'0123'], [...'45']]);
  assert.deepEqual(await stored(db), [...'012345']);
});

test('a commit is bounded by its rows, and a quiet scope gets into the next one', async (t) => {
  const { db } = await openTestStorage(t);
  const onCommit = (count) => count === 1 && store({ address: 'quiet', scope: 'quiet' });
  const { commits, store } = addressBatch(db, { onCommit });
  await together(6, (index) => store({ address: `${index}`, scope: 'busy', rows: 2000 }));
  assert.deepEqual(commits, [[...'01'], [...'23', 'quiet'], [...'45']]);
});

test('an item that is larger than a commit goes alone, and takes turns with the others', async (t) => {
  const { db } = await openTestStorage(t);
  const onCommit = (count) => count <= 2 && store({ address: `quiet ${count}`, scope: 'quiet' });
  const { commits, store } = addressBatch(db, { onCommit });
  await together(3, (index) => store({ address: `${index}`, scope: 'busy', rows: 50_000 }));
  assert.deepEqual(commits, [['0'], ['quiet 1'], ['1'], ['quiet 2'], ['2']]);
});

test('a write keeps its place in each of its scopes, and does not wait for the backlog of another', async (t) => {
  const { db } = await openTestStorage(t);
  const { commits, store } = addressBatch(db);
  const write = (name, scopes) => db.write(async () => commits.push([name]), scopes);
  await Promise.all([
    ...['0', '1', '2'].map((address) => store({ address, scope: 'busy', rows: 4000 })),
    write('both', ['busy', 'other']),
    store({ address: 'last', scope: 'other' }),
    write('quiet', ['quiet']),
  ]);
  assert.deepEqual(commits.flat(), ['0', 'quiet', '1', '2', 'both', 'last']);
});

test('a constraint error fails its own write, and neither its neighbours nor readiness', async (t) => {
  const { db } = await openTestStorage(t);
  const write = (...addresses) =>
    db.write(async (trx) => {
      for (const address of addresses) await insert(trx, address);
    });
  assert.deepEqual(await outcomesOf([write('a'), write('undone', 'a'), write('b')]), [
    'fulfilled',
    'rejected',
    'fulfilled',
  ]);
  await assert.rejects(write('undone', 'b'), /unique/i);
  assert.deepEqual([db.problem(), await stored(db)], [undefined, ['a', 'b']]);
});

test('a constraint error fails its own item, and neither its batch, another batch nor readiness', async (t) => {
  const { db } = await openTestStorage(t);
  const { commits, store } = addressBatch(db);
  const neighbour = addressBatch(db).store({ address: 'n' });
  const outcomes = await outcomesOf([neighbour, ...[...'abacd'].map((address) => store({ address }))]);
  assert.deepEqual(outcomes, ['fulfilled', 'fulfilled', 'fulfilled', 'rejected', 'fulfilled', 'fulfilled']);
  assert.deepEqual(commits.flat(), [...'abcd']);
  assert.deepEqual([db.problem(), await stored(db)], [undefined, [...'abcdn']]);
});

test('a unique violation undoes the plan, and the batch plans again', async (t) => {
  const { db } = await openTestStorage(t);
  await db.write((trx) => insert(trx, 'taken'));
  const candidates = ['taken', 'free'];
  const calls = [];
  const plan = () => ({
    statements: [inserting('first'), inserting(candidates.shift())],
    afterCommit: () => [calls.push('afterCommit')],
  });
  await db.batch(plan, { maxItems: 1, scopeOf: String, onFailure: () => calls.push('onFailure') })();
  assert.deepEqual(calls, ['onFailure', 'afterCommit']);
  assert.deepEqual(await stored(db), ['first', 'free', 'taken']);
});

test('a failed commit stores nothing, is reported, and does not stop the next', async (t) => {
  const { db } = await openTestStorage(t);
  const failing = db.write(async (trx) => {
    await insert(trx, 'undone');
    await trx('missing_table').insert({ id: 1 });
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

test('a plan of several statements is still committed after the file has been rewritten', async (t) => {
  const { db } = await openTestStorage(t);
  const statementsFor = (name) =>
    [name, `${name}2`].map((address) => ({ sql: 'insert into blacklist (address) values (?)', bindings: [address] }));
  const plan = (_reader, names) => ({ statements: names.flatMap(statementsFor), afterCommit: () => names });
  const store = db.batch(plan, { maxItems: 1, scopeOf: () => 'blacklist' });
  await store('a');
  await db.eraseDeleted?.();
  await store('b');
  assert.deepEqual(await stored(db), ['a', 'a2', 'b', 'b2']);
});
