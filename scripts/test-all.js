// The tests and Dredd side by side, since Dredd alone would leave a core idle.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const ended = ['scripts/test.js', 'contracts/run.js'].map((script) =>
  once(spawn(process.execPath, [script], { stdio: 'inherit' }), 'close'),
);
if ((await Promise.all(ended)).some(([code]) => code !== 0)) process.exitCode = 1;
