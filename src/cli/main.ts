import { Command } from 'commander';
import { errorCode, errorMessage, UsageError } from '../support/errors.js';
import { VERSION } from '../support/version.js';
import { applyCommand, destroyCommand } from './apply.js';
import { backupCommand, restoreCommand } from './backup.js';
import { componentCommand } from './component.js';
import { adviceFor } from './connection.js';
import { drprovCommand } from './drprov.js';
import { printable } from './output.js';
import { receiveCommand } from './receive.js';
import { serveCommand } from './serve.js';
import { fproxyCommand, rproxyCommand } from './sidecars.js';

const program = new Command('trunkline')
  .description('Moves files and events between applications over plain HTTP.')
  .version(VERSION)
  .addCommand(serveCommand())
  .addCommand(receiveCommand())
  .addCommand(rproxyCommand())
  .addCommand(fproxyCommand())
  .addCommand(applyCommand())
  .addCommand(destroyCommand())
  .addCommand(componentCommand())
  .addCommand(drprovCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand());

try {
  await program.parseAsync();
} catch (error) {
  // A stack helps with a bug, and only hides the message of a refusal or of the system.
  const isExpected = error instanceof UsageError || /^(E[A-Z]+|SQLITE_\w+)$/.test(errorCode(error) ?? '');
  const message = adviceFor(error) ?? (isExpected ? errorMessage(error) : undefined);
  console.error(message === undefined ? error : printable(message).replace(/^/gm, 'trunkline: '));
  process.exitCode = 1;
}
