// Runs in a worker thread, for the matches that would take too long on the event loop.
import { parentPort } from 'node:worker_threads';
import { compileFilter, type Filter } from './filter.js';

export interface FilterJob {
  source: string;
  message: Uint8Array;
  now: number;
}

let last: Filter | undefined;

parentPort?.on('message', ({ source, message, now }: FilterJob) => {
  if (last?.source !== source) last = compileFilter(source);
  parentPort?.postMessage(last.matches(Buffer.from(message.buffer, message.byteOffset, message.length), now));
});
