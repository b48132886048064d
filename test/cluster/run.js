// node test/cluster/run.js [--all] [--path PATH]... [postgres|jetstream|nodes]...
// Runs the tests that touch storage, and Dredd, on each cluster tier, and then the tests of several nodes.
// What stores no events and no bodies does the same on both tiers, so it only runs on the second too with --all.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { withOwner } from '../support/cleanup.js';
import { startNats, startPostgres } from '../support/engines.js';

const STORES_EVENTS_OR_BODIES = {
  paths: [
    'backup',
    'data-router',
    'message-router',
    'faults/key-order.test.js',
    'storage/body-store.test.js',
    'server/lifecycle.test.js',
    'server/observing.test.js',
  ],
  apis: ['dr-publishing', 'mr-events', 'operations'],
};

const EVERYTHING = {
  paths: [
    ...STORES_EVENTS_OR_BODIES.paths.filter((path) => !path.startsWith('server/')),
    ...['aaf', 'provisioning', 'server', 'faults/generated-requests.test.js', 'http/pipeline.test.js'],
    ...['session-keys/protocol.test.js', 'storage/database.test.js'],
  ],
  apis: [],
};

async function node(args, env) {
  const child = spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  if ((await once(child, 'close'))[0] !== 0) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean' }, path: { type: 'string', multiple: true } },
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
    const { paths, apis } = part === 'postgres' || values.all ? EVERYTHING : STORES_EVENTS_OR_BODIES;
    await Promise.all([
      node(['scripts/test.js', ...paths.map((path) => `test/${path}`)], env),
      node(['contracts/run.js', ...apis], env),
    ]);
  });
}
