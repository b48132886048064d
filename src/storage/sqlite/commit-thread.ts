import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SqlValue, Statement } from '../sql.js';
import type { CommitAnswer, CommitRequest, ThreadSettings } from './commit-thread-main.js';

/** A copy between threads turns a Buffer into a plain array of bytes. */
function restoreBuffers(row: Record<string, SqlValue | Uint8Array>): void {
  for (const column in row) {
    const value = row[column];
    if (value instanceof Uint8Array) row[column] = Buffer.from(value.buffer, value.byteOffset, value.length);
  }
}

/**
 * Commits a list of statements on a thread and a connection of its own. The driver needs a turn of an event loop between
 * two statements, and on the main thread each such turn would wait for the requests and deliveries before it.
 */
export class CommitThread {
  #worker: Worker | undefined;

  constructor(private readonly settings: ThreadSettings) {}

  /** One call at a time, while no other connection writes. Resolves to each statement's rows once they are synced. */
  async commit(statements: readonly Statement[]): Promise<unknown[][]> {
    const worker = (this.#worker ??= this.#start());
    worker.postMessage(statements satisfies CommitRequest);
    const [answer] = (await once(worker, 'message').catch((cause: unknown) => {
      this.#worker = undefined;
      return [{ error: { code: 'SQLITE_ERROR', message: `The commit thread failed: ${String(cause)}` } }];
    })) as [CommitAnswer];
    if ('error' in answer) throw Object.assign(new Error(answer.error.message), { code: answer.error.code });
    for (const rows of answer.rows) for (const row of rows) restoreBuffers(row as Record<string, SqlValue>);
    return answer.rows;
  }

  async close(): Promise<void> {
    if (!this.#worker) return;
    this.#worker.postMessage('close' satisfies CommitRequest);
    await once(this.#worker, 'exit');
    this.#worker = undefined;
  }

  #start(): Worker {
    // Its garbage is mostly bodies, which lie outside the heap. A small young generation has them freed soon.
    const resourceLimits = { maxYoungGenerationSizeMb: 1 };
    return new Worker(new URL('commit-thread-main.js', import.meta.url), { workerData: this.settings, resourceLimits });
  }
}
