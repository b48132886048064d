// Records what a release offers, for releases.test.js to hold: node test/compatibility/record.js BUILT_CHECKOUT
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PARTS } from './surface.js';

if (process.argv.length !== 3) {
  console.error('Usage: node test/compatibility/record.js BUILT_CHECKOUT');
  process.exit(1);
}
const checkout = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

const surface = {};
for (const [part, read] of Object.entries(PARTS)) {
  const entries = Object.entries(await read(checkout));
  surface[part] = Object.fromEntries(entries.map(([name, lines]) => [name, [...new Set(lines)].sort()]));
}
// A record is a promise that was made, so an existing one is never replaced.
writeFileSync(new URL(`releases/${version}.json`, import.meta.url), `${JSON.stringify(surface, null, 2)}\n`, {
  flag: 'wx',
});
