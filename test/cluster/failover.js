// A primary with a streaming standby, and nodes whose URL names both.
import assert from 'node:assert/strict';
import { FAST_RETRIES } from '../support/data-router.js';
import { startPostgres, startStandby } from '../support/engines.js';
import { ADMIN, startServer } from '../support/server.js';
import { startRelay } from '../support/tcp-relay.js';
import { newStorage } from '../support/tiers.js';
import { eventually, together } from '../support/waiting.js';

const BACK_WITHIN_MS = 30_000;

/** `toPrimary` is the nodes' way to the primary, and `replication` the standby's. */
export async function startPair(owner) {
  const primary = await startPostgres(owner);
  const replication = await startRelay(owner, primary);
  const standby = await startStandby(owner, replication);
  const toPrimary = await startRelay(owner, primary);
  const { database, spool } = await newStorage(owner, { postgres: primary.url });
  const name = new URL(database).pathname.slice(1);
  const storage = { spool, database: `postgres://test@127.0.0.1:${toPrimary.port},127.0.0.1:${standby.port}/${name}` };
  return {
    primary,
    standby,
    replication,
    toPrimary,
    storage,
    name,

    /** The tests' own look at the database takes one host, so it is given the standby. */
    async startNodes(count) {
      const nodes = await together(count, () => startServer(owner, { ...storage, ...FAST_RETRIES }));
      for (const node of nodes) node.options.database = `${standby.url}/${name}`;
      return nodes;
    },

    /** From here on the standby gets nothing of what the primary commits. */
    async cutReplication() {
      const [{ position }] = await primary.query('select pg_current_wal_lsn() as position');
      await eventually(async () => (await standby.query(`select where pg_last_wal_replay_lsn() >= '${position}'`))[0]);
      replication.silence();
    },
  };
}

/** Promotes the standby, and fails unless every node, still the same process, is ready and writing again in time. */
export async function failOver(t, { standby }, nodes) {
  await standby.promote();
  const promotedAt = performance.now();
  const isBack = async (node) => {
    const options = { signal: AbortSignal.timeout(BACK_WITHIN_MS) };
    await node.expect(204, 'PUT', '/api/v1/components/probe', { ...options, auth: ADMIN, json: { config: {} } });
    return node.expect(200, 'GET', '/readyz', options);
  };
  await Promise.all(nodes.map((node) => eventually(() => isBack(node), BACK_WITHIN_MS)));
  const tookMs = Math.round(performance.now() - promotedAt);
  assert.ok(tookMs < BACK_WITHIN_MS);
  t.diagnostic(`the nodes were back ${tookMs} ms after the promotion`);
}
