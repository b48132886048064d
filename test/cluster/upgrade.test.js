// What earlier releases stored in PostgreSQL and JetStream. test/upgrade has the recordings and the checks.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as file from 'node:test';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import pg from 'pg';
import { mustRestore, newTarget, restore } from '../support/backups.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { startPostgres } from '../support/engines.js';
import { startOneNats } from '../support/nats.js';
import { newStorage, withDatabase } from '../support/tiers.js';
import { assertOpensWhole, keyOf, recorded, recordedBackup, unpacked, VERSIONS } from '../upgrade/checks.js';

const postgres = await startPostgres(file);

/** Resolves to the URL of a new database with the dump's content. */
async function loadDatabase(t, dump) {
  const { database } = await newStorage(t, { postgres: postgres.url });
  const client = new pg.Client(database);
  await client.connect();
  await client.query(gunzipSync(readFileSync(dump)).toString()).finally(() => client.end());
  return database;
}

for (const version of VERSIONS) {
  test(`a database and spool of release ${version} open whole, and a restore refuses them without migrating`, async (t) => {
    const storage = {
      database: await loadDatabase(t, recorded(version, 'postgres/database.sql.gz')),
      spool: unpacked(t, recorded(version, 'postgres/spool.tar.gz')),
      data: temporaryDirectory(t),
      ...keyOf(version),
    };
    const history = () => withDatabase(storage, (db) => Promise.all([db('knex_migrations'), db('installation')]));
    const before = await history();
    assert.match((await restore(recordedBackup(t, version), storage)).stderr, /A server has used this storage/);
    assert.deepEqual(await history(), before);
    await assertOpensWhole(t, storage, recorded(version, 'postgres'));
  });

  test(`a database and JetStream store of release ${version} open whole`, async (t) => {
    const nats = await startOneNats(t, {}, unpacked(t, recorded(version, 'jetstream/store.tar.gz')));
    const database = await loadDatabase(t, recorded(version, 'jetstream/database.sql.gz'));
    await assertOpensWhole(t, { database, nats: nats.url, ...keyOf(version) }, recorded(version, 'jetstream'));
  });

  test(`a backup of release ${version} restores whole onto PostgreSQL and JetStream`, async (t) => {
    const target = {
      ...(await newTarget(t, { postgres: postgres.url, nats: (await startOneNats(t)).url })),
      ...keyOf(version),
    };
    await mustRestore(recordedBackup(t, version), target);
    await assertOpensWhole(t, target, recorded(version, 'backup'));
  });
}
