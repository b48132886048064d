// src/storage subclasses two of Knex's dialects. If one of these fails after an upgrade, read the dialects again.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { knexOn, knexPool } from '../../dist/src/storage/postgres/dialect.js';
import { createLogger } from '../../dist/src/support/logger.js';
import { onEnd } from '../support/cleanup.js';
import { openTestStorage } from '../support/storage.js';

const require = createRequire(import.meta.url);

test('Knex is pinned to the version that is installed', () => {
  assert.equal(require('../../package.json').devDependencies.knex, require('knex/package.json').version);
});

test('the dialects still have the methods that are replaced, with the same parameters', () => {
  const replaced = {
    _query: 2,
    acquireConnection: 0,
    releaseConnection: 1,
    acquireRawConnection: 0,
    destroyRawConnection: 1,
    validateConnection: 1,
  };
  for (const dialect of ['sqlite3', 'postgres']) {
    const { prototype } = require(`knex/lib/dialects/${dialect}/index.js`);
    const found = Object.keys(replaced).map((name) => [name, prototype[name]?.length]);
    assert.deepEqual(Object.fromEntries(found), replaced, dialect);
  }
});

test("Knex makes each kind of result from the replaced query method's answer", async (t) => {
  const { db } = await openTestStorage(t);
  await db.write(async (trx) => {
    const table = () => trx('blacklist');
    assert.deepEqual(await table().insert({ address: 'a' }, ['address']), [{ address: 'a' }]);
    assert.equal(await table().update({ address: 'b' }), 1);
    assert.deepEqual(await table().first('address'), { address: 'b' });
    assert.deepEqual(await table().pluck('address'), ['b']);
    assert.equal(await table().delete(), 1);
  });
});

test("Knex's pool gets its PostgreSQL connections from us, and a held connection has no pool", async (t) => {
  const logger = createLogger('silent');
  const pool = knexPool(() => Promise.reject(new Error('ours was asked')), 1, logger);
  onEnd(t, () => pool.destroy());
  await assert.rejects(pool.raw('select 1'), /ours was asked/);
  assert.equal(knexOn(undefined, logger).client.pool, undefined);
});
