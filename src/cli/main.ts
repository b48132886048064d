import { writeSync } from 'node:fs';
import { runCommand } from './program.js';
import { describeFailure } from './failures.js';

let hasEnded = false;

// Node.js exits with 0 when it has nothing left to wait for, even if a promise is still pending.
process.once('beforeExit', () =>
  process.on('exit', (code) => {
    if (hasEnded || code !== 0) return;
    writeSync(
      process.stderr.fd,
      'trunkline: The command stopped before it was done. A connection may have been lost.\n',
    );
    process.exitCode = 1;
  }),
);

void runCommand(process.argv.slice(2)).then((failure) => {
  hasEnded = true;
  if (!failure) return;
  console.error(describeFailure(failure));
  process.exitCode = 1;
});
