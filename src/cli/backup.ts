import { createReadStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Command } from 'commander';
import { readOptions } from '../server/options.js';
import { ensureStorageFits, STORAGE_SETTINGS } from '../server/settings.js';
import { syncDirectory, writeSyncedFile } from '../storage/synced-files.js';
import { present } from '../support/collections.js';
import { errorMessage, UsageError } from '../support/errors.js';
import { connect, remoteCommand, type ConnectionOptions } from './connection.js';
import { declareFlags } from './flags.js';
import { note } from './output.js';
import { Progress } from './progress.js';

export function backupCommand(): Command {
  return remoteCommand('backup', 'Take a consistent copy of a running single-machine server.')
    .argument('<FILE>', 'The archive to write. It holds every password, so only its owner may read it.')
    .option('--force', 'Replace the file if it exists, once the new one is whole.')
    .action(async (file: string, options: ConnectionOptions & { force?: boolean }) => {
      if (existsSync(file) && !options.force) throw new UsageError(`${file} exists. Give --force to replace it.`);
      const { readArchive } = await import('../backup/archive.js');
      const { response } = await (await connect(options)).getBackup();
      const progress = new Progress('Copying', Number(response.headers.get('X-Content-Bytes')));
      const partial = `${file}.${process.pid}.partial`;
      try {
        await writeSyncedFile(partial, progress.through(Readable.fromWeb(present(response.body))));
        progress.end();
        await readArchive(createReadStream(partial), ({ content }) => finished(Readable.from(content).resume()));
        await rename(partial, file);
      } catch (error) {
        await Promise.all([rm(partial, { force: true }), response.body?.cancel().catch(() => undefined)]);
        throw new UsageError(`The backup failed, and ${file} was not written: ${errorMessage(error)}`);
      }
      await syncDirectory(dirname(file));
      note(`Wrote and checked ${file}.`);
    });
}

export function restoreCommand(): Command {
  const command = new Command('restore')
    .description('Fill new storage of any tier from a backup. No server may be running on it.')
    .argument('<FILE>', 'An archive that trunkline backup wrote.');
  const flags = declareFlags(command, STORAGE_SETTINGS);

  return command.action(async (file: string) => {
    const settings = readOptions(STORAGE_SETTINGS, flags, process.env);
    ensureStorageFits(settings);
    const [{ restore }, { createLogger }] = await Promise.all([
      import('../backup/restore.js'),
      import('../support/logger.js'),
    ]);
    let progress: Progress | undefined;
    await restore(file, settings, createLogger('warn'), (...stage) => {
      progress?.end();
      return (progress = new Progress(...stage)).advance;
    }).finally(() => progress?.end());
    note('Restored. Start trunkline serve with the same storage options.');
  });
}
