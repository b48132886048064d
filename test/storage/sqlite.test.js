import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runTrunkline } from '../support/processes.js';
import { startServer } from '../support/server.js';
import { openTestStorage } from '../support/storage.js';
import { eventually } from '../support/waiting.js';

const serveAgain = ({ options }) => runTrunkline(['serve', '--port', '0', '--data', options.data]);

test('the writer runs in WAL mode and syncs every commit', async (t) => {
  const { db } = await openTestStorage(t);
  const pragma = (name) => db.write((trx) => trx.raw(`pragma ${name}`));
  assert.deepEqual(
    [await pragma('journal_mode'), await pragma('synchronous')],
    [[{ journal_mode: 'wal' }], [{ synchronous: 2 }]],
  );
});

test('the data directory is private, and takes one server at a time', async (t) => {
  const server = await startServer(t);
  assert.equal(statSync(server.options.data).mode & 0o777, 0o700);
  const { code, stderr } = await serveAgain(server);
  assert.equal(code, 1);
  assert.match(stderr, /^trunkline: Another server is using .*\n$/);
});

test('data from a newer release is refused', async (t) => {
  const server = await startServer(t);
  await server.stop();
  await server.withDatabase((db) => db('knex_migrations').insert({ name: '999-future', batch: 2 }));
  assert.match((await serveAgain(server)).stderr, /newer Trunkline \(migration 999-future\)/);
});

test('a body that a crash left behind is removed at the next start', async (t) => {
  const server = await startServer(t);
  await server.kill();
  const stray = join(server.options.data, 'spool', randomUUID());
  writeFileSync(stray, 'half an upload');
  utimesSync(stray, new Date(Date.now() - 1000), new Date(Date.now() - 1000));
  await server.start();
  await eventually(async () => (await server.storedBodies()).length === 0);
});
