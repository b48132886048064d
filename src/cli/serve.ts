import { Command } from 'commander';
import type { Given } from '../server/options.js';
import type { RunningServer } from '../server/server.js';
import { readSettings, SETTINGS, type Settings } from '../server/settings.js';
import type { Logger } from '../support/logger.js';
import { VERSION } from '../support/version.js';
import { isWorkerProcess } from '../workers/role.js';
import { declareConfigFile, declareFlags } from './flags.js';
import { announceAndAwaitStop } from './listening.js';

/** The code is loaded here so that the other commands start fast, and a primary process loads no feature. */
async function start(settings: Settings, given: Map<string, Given>, logger: Logger): Promise<RunningServer> {
  if (settings.workers === 1) return (await import('../server/server.js')).startServer(settings, logger);
  return (await import('../workers/primary.js')).startPrimary(settings, given, logger);
}

export function serveCommand(): Command {
  const command = new Command('serve')
    .description('Run the server.')
    .addHelpText(
      'after',
      '\nEvery option is also a variable: --delivery-max-age is TRUNKLINE_DELIVERY_MAX_AGE.\nA secret can also be read from a file, as with TRUNKLINE_ADMIN_PASSWORD_FILE.',
    );
  const readConfig = declareConfigFile(command);
  const flags = declareFlags(command, SETTINGS);

  return command.action(async () => {
    if (isWorkerProcess()) return (await import('../workers/worker.js')).runWorker();
    const given = new Map<string, Given>();
    const settings = readSettings(flags, process.env, await readConfig(), given);
    const logger = (await import('../support/logger.js')).createLogger(settings.logLevel);
    const server = await start(settings, given, logger);
    process.on('SIGHUP', () => server.reload());
    const { urls, auth, secretKeyId: secretKey } = server;
    logger.info(
      {
        version: VERSION,
        auth,
        secretKey,
        urls,
        console: `${urls[0]}/console`,
        docs: `${urls[0]}/docs`,
        data: settings.data,
      },
      'started',
    );
    logger.info({ signal: await announceAndAwaitStop(server.urls) }, 'stopping');
    await server.stop();
    logger.info('stopped');
  });
}
