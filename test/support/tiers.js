// Which storage the tests run on. `npm run test:cluster` sets these variables; without them it is SQLite.
import { randomBytes } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import knex from 'knex';
import { onEnd, temporaryDirectory } from './cleanup.js';

const ENGINES = { postgres: process.env.TEST_POSTGRES, nats: process.env.TEST_NATS || undefined };

export const singleMachine = !ENGINES.postgres;

export const needsOwnDisk = { skip: Boolean(ENGINES.nats) && "with JetStream nothing is stored on a node's own disk" };

/** `storage` has the options of `serve`. */
export async function withDatabase({ database, data }, work) {
  const afterCreate = (connection, done) => connection.exec('pragma busy_timeout = 10000', done);
  const db = knex(
    database
      ? { client: 'pg', connection: database }
      : {
          client: 'sqlite3',
          connection: { filename: join(data, 'trunkline.db') },
          useNullAsDefault: true,
          pool: { afterCreate },
        },
  );
  try {
    return await work(db);
  } finally {
    await db.destroy();
  }
}

export const tablesOf = (db) =>
  db.client.dialect === 'postgresql'
    ? db('pg_tables').where('schemaname', 'public').pluck('tablename')
    : db('sqlite_master').where('type', 'table').whereNot('name', 'like', 'sqlite%').pluck('name');

/** `work` gets the connection, its manager, and this installation's streams. */
export async function withStreams(storage, work) {
  const [{ connect }, { jetstreamManager }] = await Promise.all([
    import('@nats-io/transport-node'),
    import('@nats-io/jetstream'),
  ]);
  const [id] = await withDatabase(storage, async (db) =>
    (await db.schema.hasTable('installation')) ? db('installation').pluck('id') : [],
  );
  const connection = await connect({ servers: storage.nats.split(',') });
  try {
    const manager = await jetstreamManager(connection, { checkAPI: false, timeout: 20_000 });
    const names = [];
    for await (const name of manager.streams.names()) if (name.includes(`trunkline_${id}_`)) names.push(name);
    return await work({ connection, manager, names });
  } finally {
    await connection.close();
  }
}

/** The options of `serve` for new, empty storage on these engines. */
export async function newStorage(owner, { postgres, nats } = ENGINES) {
  if (!postgres) return {};
  const name = `test_${randomBytes(6).toString('hex')}`;
  await withDatabase({ database: `${postgres}/postgres` }, (db) => db.raw(`create database ${name}`));
  const database = `${postgres}/${name}`;
  if (!nats) return { database, spool: temporaryDirectory(owner) };
  // Idle streams would go on costing the later tests their heartbeats. NATS never answers for one that is still being made.
  onEnd(owner, () =>
    withStreams({ database, nats }, ({ manager, names }) =>
      Promise.race([
        Promise.allSettled(names.map((stream) => manager.streams.delete(stream))),
        delay(1000, 0, { ref: false }),
      ]),
    ),
  );
  return { database, nats };
}

export async function storedBodies(storage) {
  if (!storage.nats)
    return readdirSync(storage.spool ?? join(storage.data, 'spool')).filter((name) => name !== 'installation');
  return withStreams(storage, async ({ manager, names }) => {
    const bucket = names.find((name) => name.startsWith('OBJ_'));
    const { state } = bucket ? await manager.streams.info(bucket, { subjects_filter: '$O.*.C.*' }) : { state: {} };
    return Object.keys(state.subjects ?? {});
  });
}

export async function eventBytesOnDisk(storage) {
  if (!storage.database) return statSync(join(storage.data, 'trunkline.db')).size;
  if (storage.nats) {
    return withStreams(storage, async ({ manager, names }) =>
      (await Promise.all(names.map((name) => manager.streams.info(name)))).reduce(
        (sum, { state }) => sum + state.bytes,
        0,
      ),
    );
  }
  // PostgreSQL reuses the room of deleted rows, so what counts is what the live ones take.
  return withDatabase(storage, async (db) =>
    Number((await db.raw('select sum(pg_column_size(events)) as bytes from event_chunks')).rows[0].bytes),
  );
}
