// node test/cluster/run.js [--quick] [--path PATH]... [postgres|jetstream|nodes]...
// Runs the tests that touch storage, and Dredd, on each cluster tier, and then the tests of several nodes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { documents } from '../../contracts/documents.js';
import { withOwner } from '../support/cleanup.js';
import { startNats, startPostgres } from '../support/engines.js';

const ON_BOTH = ['message-router', 'backup', 'faults/key-order.test.js', 'storage/body-store.test.js'];
const ROWS_ONLY = ['faults/generated-requests.test.js', 'session-keys/protocol.test.js', 'storage/database.test.js'];

const EVERYTHING = {
  paths: [...ON_BOTH, ...ROWS_ONLY, 'aaf', 'data-router', 'provisioning', 'server', 'http/pipeline.test.js'],
  apis: [...documents.keys()],
};

/**
 * Both tiers keep their rows in PostgreSQL, so only events and bodies need both. What mostly tests the command line or
 * HTTP is left out: Dredd and the generated requests reach its queries.
 */
const QUICK = {
  postgres: {
    paths: [
      ...ON_BOTH,
      ...ROWS_ONLY,
      'aaf/model.test.js',
      'aaf/rights.test.js',
      'provisioning/bus-controller.test.js',
      'server/observing.test.js',
    ],
    apis: EVERYTHING.apis,
  },
  jetstream: { paths: [...ON_BOTH, 'data-router'], apis: ['dr-publishing', 'operations'] },
};

async function node(args, env) {
  const child = spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  if ((await once(child, 'close'))[0] !== 0) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, path: { type: 'string', multiple: true } },
});

for (const part of positionals.length > 0 ? positionals : ['postgres', 'jetstream', 'nodes']) {
  console.log(`\n== ${part} ==`);
  await withOwner(async (owner) => {
    if (part === 'nodes') return node(['scripts/test.js', ...(values.path ?? ['test/cluster'])]);
    const env = {
      TEST_POSTGRES: (await startPostgres(owner)).url,
      TEST_NATS: part === 'jetstream' ? (await startNats(owner)).url : '',
    };
    if (values.path) return node(['scripts/test.js', ...values.path], env);
    const { paths, apis } = values.quick ? QUICK[part] : EVERYTHING;
    await Promise.all([
      node(['scripts/test.js', ...paths.map((path) => `test/${path}`)], env),
      node(['contracts/run.js', ...apis], env),
    ]);
  });
}
