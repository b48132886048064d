// This checkout's server, and with `--against` that of another one, measured in the same rounds.
import { join } from 'node:path';
import { startServer, TestServer } from '../support/server.js';

/** Starts the server of the checkout in `directory`, or this one's. */
export function startRelease(owner, directory, options = {}) {
  if (directory === undefined) return startServer(owner, options);
  const server = new TestServer(owner, options);
  server.bin = join(directory, 'bin/trunkline.cjs');
  return server.start();
}

/** Calls `setUp` with each release's directory, which is undefined for this checkout. */
export async function forEachRelease(against, setUp) {
  return { ours: await setUp(undefined), ...(against && { theirs: await setUp(against) }) };
}

/** Measures each release. They take turns to go first, since the second may meet the first one's background work. */
export async function inAlternatingOrder(round, releases, measure) {
  const names = round % 2 === 0 ? Object.keys(releases) : Object.keys(releases).reverse();
  const results = {};
  for (const name of names) results[name] = await measure(releases[name]);
  return results;
}

/** `rows` maps a figure's key in each round's `ours` and `theirs` to its title and unit. */
export function reportComparison(report, rounds, against, rows) {
  for (const [key, { work, unit }] of Object.entries(rows)) {
    const pairs = rounds.map(({ ours, theirs }) => ({ ours: ours[key], [against]: theirs[key] }));
    report.ratio(work, pairs, 'ours', unit, against);
  }
}
