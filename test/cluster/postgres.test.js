// What PostgreSQL and its poolers may do within their manuals, on one server.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import pg from 'pg';
import { StorageUnavailable } from '../../dist/src/storage/errors.js';
import { ID_GAPS } from '../../dist/src/storage/postgres/skip-ids.js';
import { directoryWith, onEnd } from '../support/cleanup.js';
import { FAST_RETRIES, feedWithSubscriber } from '../support/data-router.js';
import { startPgBouncer, startPostgres } from '../support/engines.js';
import { createTopic, Topic } from '../support/message-router.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { firstLine, inRealm } from '../support/session-keys.js';
import { openTestStorage } from '../support/storage.js';
import { startRelay } from '../support/tcp-relay.js';
import { newStorage } from '../support/tiers.js';
import { eventually, gate, times, together } from '../support/waiting.js';

const postgres = await startPostgres(file);
await postgres.configure('default_transaction_isolation', 'repeatable read');
const storage = await newStorage(file, { postgres: postgres.url });
const DATABASE = new URL(storage.database).pathname.slice(1);

const query = (sql) => postgres.query(sql, DATABASE);
const optionsFor = ({ port }, parameters = '') => ({
  ...storage,
  database: `postgres://test@127.0.0.1:${port}/${DATABASE}?${parameters}`,
});
const open = (t, via = postgres, parameters = '') => openTestStorage(t, optionsFor(via, parameters));

const insert = (address) => ({ sql: 'insert into blacklist (address) values (?)', bindings: [address] });
const run = (trx, { sql, bindings }) => trx.raw(sql, bindings);
const isStored = async (address) => (await query(`select from blacklist where address = '${address}'`)).length > 0;
const someoneWaitsFor = (event) =>
  eventually(async () => (await query(`select pid from pg_stat_activity where wait_event = '${event}'`))[0]);

/** Commits the statements as a plan, and resolves to their rows. */
const commit = (db, scope, ...statements) =>
  db.batch(() => ({ statements, afterCommit: (rows) => [rows] }), { maxItems: 1, scopeOf: () => scope })();

/** Resolves, once the table is locked against writes, to the function that unlocks it. */
async function lockTable(t, table) {
  const client = new pg.Client(storage.database);
  await client.connect();
  onEnd(t, () => client.end());
  await client.query(`begin; lock table ${table} in share mode`);
  return () => client.query('commit');
}

/** Resolves once a write has its locks. It keeps them until `release`. */
async function holdWrite(t, db, scopes, address) {
  const holding = gate();
  const released = gate();
  const done = db.write(async (trx) => {
    await run(trx, insert(address));
    holding.open();
    await released.opened;
  }, scopes);
  onEnd(t, released.open);
  await holding.opened;
  return { done, release: released.open };
}

for (const limit of ['query_timeout', 'statement_timeout']) {
  test(`a publish that runs into ${limit} is stored whole or not at all, so its retry is delivered`, async (t) => {
    const server = await startServer(t, { ...optionsFor(postgres, `${limit}=2000`), ...FAST_RETRIES });
    const { feed, subscriber, subscription } = await feedWithSubscriber(t, server);
    const headers = { 'Idempotency-Key': 'once' };
    const unlock = await lockTable(t, 'files');
    assertStatus(await feed.send('PUT', 'held', { body: 'content', headers }), 503);
    await unlock();
    await eventually(() => feed.publish('next'));
    const publishId = await feed.publish('held', 'content', headers);
    assert.equal((await subscriber.waitForFile('held')).publishId, publishId);
    await subscription.drained();
    assert.equal(subscriber.accepted.filter(({ name }) => name === 'held').length, 1);
  });
}

test('the next commit takes nothing of a write that got no answer in time', async (t) => {
  const { db } = await open(t, postgres, 'query_timeout=2000');
  const unlock = await lockTable(t, 'write_probe');
  const halfDone = db.write(async (trx) => {
    await run(trx, insert('half'));
    await trx('write_probe').increment('written_at');
  });
  await assert.rejects(halfDone, StorageUnavailable);
  await unlock();
  await commit(db, 'any', insert('after half'));
  assert.equal(await isStored('half'), false);
});

test('with repeatable read as the default, two nodes still give each event an offset of its own', async (t) => {
  const nodes = await together(2, () => startServer(t, storage));
  const { name } = await createTopic(nodes[0]);
  const views = nodes.map((node) => new Topic(node, name));
  await together(6, async (worker) => {
    for (let n = 0; n < 50; n++) await views[worker % 2].publish([`${worker} ${n}`]);
  });
  const published = times(6, (worker) => times(50, (n) => `${worker} ${n}`)).flat();
  assert.deepEqual((await views[0].readAll()).sort(), published.sort());
});

test('a reload to synchronous_commit = off does not reach an open writer, and a stricter one does', async (t) => {
  const { db } = await open(t);
  onEnd(t, () => postgres.configure('synchronous_commit', 'on'));
  const show = { sql: 'show synchronous_commit', bindings: [] };
  for (const [configured, used] of Object.entries({ off: 'on', remote_apply: 'remote_apply' })) {
    await postgres.configure('synchronous_commit', configured);
    const reloaded = { sql: "select reset_val from pg_settings where name = 'synchronous_commit'", bindings: [] };
    await eventually(async () => (await commit(db, 'any', reloaded))[0][0].reset_val === configured);
    assert.deepEqual(await commit(db, 'any', show), [[{ synchronous_commit: used }]]);
    assert.deepEqual((await db.write((trx) => run(trx, show))).rows, [{ synchronous_commit: used }]);
  }
});

test('a commit whose wait for a synchronous standby is cancelled is not acknowledged', async (t) => {
  const { db } = await open(t);
  onEnd(t, () => postgres.configure('synchronous_standby_names', ''));
  await postgres.configure('synchronous_standby_names', 'absent');
  // The server starts to make commits wait a moment after the reload.
  const commitUntilRefused = async () => {
    for (let n = 0; n < 10_000; n++) await commit(db, 'any', insert(`unconfirmed ${n}`));
  };
  const refused = assert.rejects(commitUntilRefused(), (error) => /standby was cancelled/.test(error.cause.message));
  const { pid } = await someoneWaitsFor('SyncRep');
  await query(`select pg_cancel_backend(${pid})`);
  await refused;
});

test('a server that is made read-only takes no more writes, and is used again once that is undone', async (t) => {
  const { db } = await open(t);
  onEnd(t, () => postgres.configure('default_transaction_read_only', 'off'));
  await postgres.configure('default_transaction_read_only', 'on');
  await assert.rejects(commit(db, 'any', insert('fenced')), StorageUnavailable);
  await eventually(() => db.problem() === 'cannot be reached');
  await postgres.configure('default_transaction_read_only', 'off');
  await eventually(() => commit(db, 'any', insert('unfenced')));
  await eventually(() => db.problem() === undefined);
  assert.equal(await isStored('fenced'), false);
});

test('a writer that froze is evicted, whatever its application_name, and its write is undone', async (t) => {
  const [frozen, other] = await together(2, () => open(t, postgres, 'application_name=chosen'));
  const { done, release } = await holdWrite(t, frozen.db, undefined, 'frozen');
  const names = await query("select application_name from pg_stat_activity where state = 'idle in transaction'");
  assert.deepEqual(names, [{ application_name: 'chosen' }]);
  const waiting = commit(other.db, 'any', insert('after frozen'));
  await eventually(() => other.db.tidy().then(() => isStored('after frozen')));
  await waiting;
  release();
  await assert.rejects(done, StorageUnavailable);
  assert.equal(await isStored('frozen'), false);
});

test('a write keeps other nodes out of its own scopes only', async (t) => {
  const [first, second] = await together(2, () => open(t));
  const { done, release } = await holdWrite(t, first.db, ['topic 1'], 'scoped');
  await together(199, (index) => commit(second.db, `topic ${index + 2}`, insert(`beside ${index}`)));
  const seen = commit(second.db, 'topic 1', {
    sql: 'select address from blacklist where address = ?',
    bindings: ['scoped'],
  });
  await someoneWaitsFor('advisory');
  release();
  await done;
  assert.deepEqual(await seen, [[{ address: 'scoped' }]]);
});

test('logins, keys and components are written while another node is inside a write', async (t) => {
  const server = await startServer(t, storage);
  const { db } = await open(t);
  const unlock = await lockTable(t, 'blacklist');
  const done = commit(db, 'topic 1', insert('during logins'));
  await someoneWaitsFor('relation');
  const call = inRealm(server, 'realm');
  const first = firstLine(await call('auth_token', { module: 'aaf', user: ADMIN[0], pwd: ADMIN[1] }));
  const token = firstLine(await call('replace', { token: first }));
  assert.match(await call('gen_key', { token }), /^\w{128}$/);
  assert.equal(await call('create_group', { token, group: 'group' }), 'OK\n');
  assert.equal(await call('revoke', { token }), 'OK\n');
  await server.expect(204, 'PUT', '/api/v1/components/one', { auth: ADMIN, json: { config: {} } });
  await unlock();
  // Had any of them waited for this write, they would have got through only when it timed out.
  await done;
});

test('a plan is committed, and its locks are free, before any answer reaches its node', async (t) => {
  const relay = await startRelay(t, postgres);
  const { db } = await open(t, relay);
  relay.holdsReplies = true;
  const committed = commit(db, 'topic 1', insert('one'), insert('trip'));
  committed.catch(() => undefined);
  await eventually(() => isStored('trip'));
  await eventually(async () => (await query("select from pg_locks where locktype = 'advisory'")).length === 0);
  relay.resume();
});

test('every sequence leaps after a promotion', async () => {
  const rows = await query("select sequencename from pg_sequences where sequencename not like 'knex%'");
  const tables = rows.map(({ sequencename }) => sequencename.replace(/_id_seq$/, ''));
  assert.deepEqual(tables.sort(), Object.keys(ID_GAPS).sort());
});

test('behind PgBouncer in transaction mode the start is refused, and the cause named', async (t) => {
  const bouncer = await startPgBouncer(t, postgres, 'transaction');
  await assert.rejects(
    startServer(t, optionsFor(bouncer)),
    /--database cannot be used: a NOTIFY .* pool_mode to session/,
  );
});

test('behind PgBouncer in session mode notices arrive, and a change of its mode is noticed', async (t) => {
  const bouncer = await startPgBouncer(t, postgres, 'session');
  const [first, second] = await together(2, () => open(t, bouncer));
  const heard = [];
  second.notifier.subscribe('channel', (key) => heard.push(key));
  await commit(first.db, 'any', insert('pooled'));
  first.notifier.publish('channel', 'key');
  await eventually(() => heard.includes('key'));

  bouncer.changeMode('transaction');
  await eventually(() => second.db.problem() === 'does not pass on notices' && !second.notifier.isCurrent);
  bouncer.changeMode('session');
  await eventually(() => second.notifier.isCurrent);
});

test("a node says that it does not use a single machine's database in its --data", async (t) => {
  const data = directoryWith(t, { 'trunkline.db': '' });
  const node = await startServer(t, { ...storage, data });
  assert.match(node.process.stderr, /trunkline\.db in --data is not used/);
});
