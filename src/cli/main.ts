import { Command } from 'commander';
import { errorCode, errorMessage, UsageError } from '../support/errors.js';
import { VERSION } from '../support/version.js';
import { receiveCommand } from './receive.js';
import { serveCommand } from './serve.js';
import { fproxyCommand, rproxyCommand } from './sidecars.js';

const program = new Command('trunkline')
  .description('Moves files and events between applications over plain HTTP.')
  .version(VERSION)
  .addCommand(serveCommand())
  .addCommand(receiveCommand())
  .addCommand(rproxyCommand())
  .addCommand(fproxyCommand());

try {
  await program.parseAsync();
} catch (error) {
  // A stack helps with a bug, and only hides the message of a refusal or of the system.
  const isExpected = error instanceof UsageError || /^(E[A-Z]+|SQLITE_\w+)$/.test(errorCode(error) ?? '');
  console.error(isExpected ? `trunkline: ${errorMessage(error)}` : error);
  process.exitCode = 1;
}
