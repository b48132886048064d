// Runs the *.test.js files under the given paths, or under test/. Node.js 20 takes no patterns of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const TIMEOUT_MS = process.env.FAULT_FORM === 'long' ? 1_800_000 : 600_000;

const filesUnder = (path) =>
  statSync(path).isFile()
    ? [path]
    : readdirSync(path, { recursive: true }).flatMap((name) => (name.endsWith('.test.js') ? [join(path, name)] : []));

// These have commands of their own, since they need other servers, a browser, the npm registry or minutes of processor time.
const APART = [
  'backup',
  'cli',
  'clients',
  'cluster',
  'deploy',
  'docs',
  'faults',
  'heavy',
  'package',
  'peers',
  'provisioning',
  'session-keys',
  'sidecar',
  'upgrade',
];
const everyday = readdirSync('test').flatMap((name) => (APART.includes(name) ? [] : [join('test', name)]));
const paths = process.argv.length > 2 ? process.argv.slice(2) : everyday;
// Most tests wait for another process most of the time, so a few more than there are cores can run together.
const options = ['--test', '--test-reporter=spec', '--test-concurrency=3', `--test-timeout=${TIMEOUT_MS}`];
process.exitCode =
  spawnSync(process.execPath, [...options, ...paths.flatMap(filesUnder)], { stdio: 'inherit' }).status ?? 1;
