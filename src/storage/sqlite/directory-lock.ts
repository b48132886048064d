// Keeps a second server out of a data directory, with SQLite's own locks on empty files. The system lifts them however
// a process ends. The primary process takes one too, so this uses the driver without Knex.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Database as Connection } from 'sqlite3';
import { errorCode, UsageError } from '../../support/errors.js';
import { loadDriver } from './driver.js';

const SERVER_LOCK = 'lock';
const WORKERS_LOCK = 'workers-lock';

/** Workers end within milliseconds of their primary, unless the machine is very busy. */
const WAIT_FOR_WORKERS_MS = 5000;

export type Unlock = () => Promise<void>;

const exclusively = (waitMs: number): string =>
  `pragma busy_timeout = ${waitMs}; pragma journal_mode = off; begin exclusive;`;

async function lock(directory: string, file: string, script: string): Promise<Unlock> {
  const { Database } = loadDriver();
  const connection = await new Promise<Connection>((resolve, reject) => {
    const opening: Connection = new Database(join(directory, file), (error) =>
      error ? reject(error) : resolve(opening),
    );
  });
  const unlock = promisify(connection.close.bind(connection));
  try {
    await promisify(connection.exec.bind(connection))(script);
    return unlock;
  } catch (error) {
    await unlock();
    if (errorCode(error) !== 'SQLITE_BUSY') throw error;
    throw new UsageError(`Another server is using ${directory}. Stop it, or choose another --data.`);
  }
}

/** For a server of one process, or a primary. It waits for the workers of a primary that was killed. */
export async function lockDirectory(directory: string): Promise<Unlock> {
  const unlock = await lock(directory, SERVER_LOCK, exclusively(0));
  if (!existsSync(join(directory, WORKERS_LOCK))) return unlock;
  try {
    const unlockWorkers = await lock(directory, WORKERS_LOCK, exclusively(WAIT_FOR_WORKERS_MS));
    await unlockWorkers();
    return unlock;
  } catch (error) {
    await unlock();
    throw error;
  }
}

/** Any number of workers can hold this at once. */
export const lockDirectoryAsWorker = (directory: string): Promise<Unlock> =>
  lock(directory, WORKERS_LOCK, 'begin; select count(*) from sqlite_master;');
