// Records what a release offers, for releases.test.js to hold: node test/compatibility/record.js BUILT_CHECKOUT
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PARTS } from './surface.js';

if (process.argv.length !== 3) {
  console.error('Usage: node test/compatibility/record.js BUILT_CHECKOUT');
  process.exit(1);
}
const checkout = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const record = new URL(`releases/${version}.json`, import.meta.url);

// A record is a promise that was made, so an existing one is never replaced.
if (existsSync(record)) {
  console.log(`${fileURLToPath(record)} is recorded already.`);
  process.exit();
}
const surface = {};
for (const [part, read] of Object.entries(PARTS)) {
  const entries = Object.entries(await read(checkout));
  surface[part] = Object.fromEntries(entries.map(([name, lines]) => [name, [...new Set(lines)].sort()]));
}
writeFileSync(record, `${JSON.stringify(surface, null, 2)}\n`);
