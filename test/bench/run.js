// node test/bench/run.js [--rounds N] [--seconds N] [--against DIR] [SUITE...]
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { withOwner } from '../support/cleanup.js';
import { Report } from './report.js';

/** These take many minutes, and only run when they are named. */
const ON_REQUEST = ['fan-out', 'nodes', 'scale', 'scale-events', 'scale-files', 'scale-teams', 'team-lists'];

/** The suites that can also run another checkout's server. */
const COMPARING = ['events', 'fan-out', 'files', 'nodes', 'start-up'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    seconds: { type: 'string', default: '2' },
    against: { type: 'string' },
  },
});
const suites = readdirSync(new URL('suites', import.meta.url)).map((name) => name.replace('.js', ''));
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) throw new Error(`There is no suite ${unknown}. There are: ${suites.join(', ')}.`);

const against = values.against && resolve(values.against);
if (against && !existsSync(`${against}/dist`))
  throw new Error(`--against needs a built checkout, and ${against} has no dist.`);
if (against && (positionals.length === 0 || positionals.some((name) => !COMPARING.includes(name))))
  throw new Error(`With --against, name one or more of: ${COMPARING.join(', ')}.`);

const plan = { rounds: Number(values.rounds), seconds: Number(values.seconds), against };
const report = new Report();
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.version}`,
);
console.log(`Medians of ${plan.rounds} rounds. Each ratio is taken within its round.\n`);
for (const name of positionals.length > 0 ? positionals : suites.filter((suite) => !ON_REQUEST.includes(suite))) {
  const { run } = await import(`./suites/${name}.js`);
  await withOwner((owner) => run({ owner, report, ...plan }));
}
if (report.missed > 0) process.exitCode = 1;
