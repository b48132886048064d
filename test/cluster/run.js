// node test/cluster/run.js [--quick] [--path PATH]... [postgres|jetstream|nodes]...
// Runs the tests that touch storage, and Dredd, on each cluster tier, and then the tests of several nodes.
// Without --quick, those have the long form of their faults.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { withOwner } from '../support/cleanup.js';
import { startNats, startPostgres } from '../support/engines.js';

/** Each of `contracts` is the arguments of one run of Dredd. */
const EVERYTHING = {
  paths: [
    ...['aaf', 'backup', 'data-router', 'message-router', 'provisioning', 'push', 'server', 'http/pipeline.test.js'],
    ...['faults/generated-requests.test.js', 'faults/key-order.test.js', 'session-keys/protocol.test.js'],
    ...['storage/body-store.test.js', 'storage/database.test.js', 'heavy/mirrors.test.js', 'notices', 'teams'],
    ...['heavy/upgrade.test.js', 'heavy/workers-guarantees.test.js', 'heavy/workers-lifecycle.test.js'],
  ],
  contracts: [[], ['--teams']],
};

const testsIn = (directory, names) => names.map((name) => `${directory}/${name}.test.js`);

/**
 * Both tiers keep their rows in PostgreSQL, so only events and bodies need both. What mostly tests the command line or
 * rules is left out: Dredd and the generated requests reach its queries.
 */
const QUICK = {
  postgres: {
    paths: [
      ...testsIn('message-router', [
        'acknowledging',
        'clock',
        'consuming',
        'event-log',
        'group-teams',
        'mirrored-events',
      ]),
      ...testsIn('message-router', ['missed-events', 'publishing', 'redelivery', 'retention', 'tail', 'v1-events']),
      ...testsIn('teams', ['moving', 'sharing']),
      ...testsIn('notices', ['notices']),
      ...testsIn('faults', ['generated-requests']),
      ...testsIn('storage', ['body-store', 'database']),
      ...testsIn('aaf', ['model']),
      ...testsIn('session-keys', ['protocol']),
    ],
    contracts: [['--teams', 'bus-controller', 'config-binding', 'dr-provisioning', 'mr-events', 'operations']],
  },
  jetstream: {
    paths: [
      'backup',
      ...testsIn('push', ['sending']),
      ...testsIn('data-router', ['delivery-options', 'logs', 'operating', 'publishing', 'retries']),
      ...testsIn('data-router', ['announcing', 'failing-subscribers', 'history', 'subscription-options']),
      ...testsIn('message-router', ['acknowledging', 'consuming', 'event-log', 'publishing', 'retention']),
      ...testsIn('storage', ['body-store']),
      ...testsIn('teams', ['quotas']),
    ],
    contracts: [['dr-publishing']],
  },
};

/** Without the directory `slow`. */
const QUICK_NODES = readdirSync('test/cluster')
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => `test/cluster/${name}`);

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
    if (part === 'nodes') {
      const paths = values.path ?? (values.quick ? QUICK_NODES : ['test/cluster']);
      return node(['scripts/test.js', ...paths], values.quick ? {} : { FAULT_FORM: 'long' });
    }
    const env = {
      TEST_POSTGRES: (await startPostgres(owner)).url,
      TEST_NATS: part === 'jetstream' ? (await startNats(owner)).url : '',
    };
    if (values.path) return node(['scripts/test.js', ...values.path], env);
    const { paths, contracts } = values.quick ? QUICK[part] : EVERYTHING;
    await Promise.all([
      node(['scripts/test.js', ...paths.map((path) => `test/${path}`)], env),
      ...contracts.map((args) => node(['contracts/run.js', ...args], env)),
    ]);
  });
}
