// node test/cluster/run.js [postgres|jetstream|nodes]... [-- PATH...]
// Runs the tests that touch storage, and Dredd, on each cluster tier, and then the tests of several nodes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { withOwner } from '../support/cleanup.js';
import { startNats, startPostgres } from '../support/engines.js';

const ON_EVERY_TIER = [
  ...[
    'aaf',
    'backup',
    'data-router',
    'message-router',
    'provisioning',
    'server',
    'faults/key-order.test.js',
    'faults/generated-requests.test.js',
    'http/pipeline.test.js',
  ],
  ...['session-keys/protocol.test.js', 'storage/body-store.test.js', 'storage/database.test.js'],
].map((path) => `test/${path}`);

async function node(args, env) {
  const [code] = await once(
    spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }),
    'close',
  );
  if (code !== 0) process.exitCode = 1;
}

const [parts, paths] = process.argv
  .slice(2)
  .join(' ')
  .split('--')
  .map((words) => words.match(/\S+/g));

for (const part of parts ?? ['postgres', 'jetstream', 'nodes']) {
  console.log(`\n== ${part} ==`);
  await withOwner(async (owner) => {
    if (part === 'nodes') return node(['scripts/test.js', ...(paths ?? ['test/cluster'])]);
    const env = {
      TEST_POSTGRES: (await startPostgres(owner)).url,
      TEST_NATS: part === 'jetstream' ? (await startNats(owner)).url : '',
    };
    await node(['scripts/test.js', ...(paths ?? ON_EVERY_TIER)], env);
    if (!paths) await node(['contracts/run.js'], env);
  });
}
