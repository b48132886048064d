// What runs on the commit thread.
import { promisify } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import sqlite3, { type Database as Connection } from 'sqlite3';
import { present } from '../../support/collections.js';
import { errorCode, errorMessage } from '../../support/errors.js';
import type { Statement } from '../sql.js';
import { Statements } from './statements.js';

export interface ThreadSettings {
  filename: string;
  pragmas: string;
}

export type CommitRequest = readonly Statement[] | 'close';

export type CommitAnswer = { rows: unknown[][] } | { error: { code: string; message: string } };

const port = present(parentPort);
const { filename, pragmas } = workerData as ThreadSettings;

const connection = await new Promise<Connection>((resolve, reject) => {
  const opening: Connection = new sqlite3.Database(filename, (error) => (error ? reject(error) : resolve(opening)));
});
const statements = new Statements(connection);
// A `begin` takes no lock, so each transaction is begun together with the end of the one before.
await statements.executeScript(`${pragmas} begin;`);

async function commit(given: readonly Statement[]): Promise<CommitAnswer> {
  try {
    const rows = [];
    for (const { sql, bindings } of given) rows.push((await statements.execute('all', sql, bindings)).rows);
    await statements.executeScript('commit; begin');
    return { rows };
  } catch (error) {
    // After some errors SQLite has rolled back already, and then this fails harmlessly.
    await statements.executeScript('rollback').catch(() => undefined);
    // If this fails the thread ends, so that no statement ever runs outside a transaction.
    await statements.executeScript('begin');
    return { error: { code: errorCode(error) ?? 'SQLITE_ERROR', message: errorMessage(error) } };
  }
}

async function close(): Promise<void> {
  statements.finalizeAll();
  await promisify(connection.close.bind(connection))();
  port.close();
}

port.on('message', (request: CommitRequest) => {
  void (request === 'close' ? close() : commit(request).then((answer) => port.postMessage(answer)));
});
