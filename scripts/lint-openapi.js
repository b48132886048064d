// Checks the documents in openapi/, or those named: node scripts/lint-openapi.js dr-publishing
//
// Beside Redocly's rules, these are our conventions:
// - Every operation, parameter and schema property has a description that can be read alone.
// - An operation's description has a line that starts with `**Permission:**`, even if it needs none.
// - An operation whose `x-access` is not `public` declares its 401 and its 403. If the protocol never sends one of
//   them, the operation says why: `x-never-sends: { '401': The reason. }`.
// - Every error reply with a body, `default` too, has an `example` or `examples` beside its schema. An example's
//   `status` is that of its reply. Where the example is the same, share the reply with `$ref`.
// - No body has a wildcard type, which generated clients fill with JSON. Bytes are `application/octet-stream`.
// - An error's code is in the enum of common/problem.yaml, and is explained under `codes` there.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { loadDocument } from './generate/load-document.js';
import { breachesOf } from './openapi-conventions.js';

const named = process.argv.slice(2);
const all = readdirSync('openapi').filter((file) => file.endsWith('.yaml'));
const paths = (named.length > 0 ? named : all).map((name) => `openapi/${basename(name, '.yaml')}.yaml`);

for (const path of paths) {
  for (const breach of breachesOf(await loadDocument(path))) {
    console.error(`${path}: ${breach}`);
    process.exitCode = 1;
  }
}

const redocly = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js');
// Otherwise it asks the network whether it is up to date.
const env = { ...process.env, REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
const { status } = spawnSync(process.execPath, [redocly, 'lint', '--format=stylish', ...paths], {
  env,
  stdio: 'inherit',
});
if (status !== 0) process.exitCode = 1;
