import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const redocly = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js');
const documents = readdirSync('openapi').flatMap((name) => (name.endsWith('.yaml') ? [`openapi/${name}`] : []));
// Otherwise it asks the network whether it is up to date.
const env = { ...process.env, REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
const { status } = spawnSync(process.execPath, [redocly, 'lint', '--format=stylish', ...documents], {
  env,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
