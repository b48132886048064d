// Every V8 flag and forced collection is in this file, and docs/architecture.md lists them. The size of Node's thread
// pool alone is set in bin/trunkline.cjs, because it is fixed before any ES module can run.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MIB } from './units.js';

const COLLECT_EVERY_BYTES = 8 * MIB;

let collect: ((options: { type: 'minor' }) => void) | undefined;
let uncollectedBytes = 0;

/**
 * Call it for each chunk that is streamed. V8 paces its collector by the JavaScript heap, which streaming hardly
 * touches, so spent buffers would pile up by the hundred megabytes. A minor collection takes well under a millisecond.
 */
export function noteStreamed(bytes: number): void {
  if ((uncollectedBytes += bytes) < COLLECT_EVERY_BYTES) return;
  uncollectedBytes = 0;
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as NonNullable<typeof collect>;
  }
  collect({ type: 'minor' });
}

/** V8 keeps a sliced string's whole parent alive, such as a long URL, so copy the string before caching it. */
export const detached = (text: string): string => structuredClone(text);

/**
 * `fetch` parses HTTP in WebAssembly, which V8 optimises as soon as the first reply is read. That takes a command as long
 * as all else that it does, and the process cannot end meanwhile. With this budget only long transfers get that far.
 */
export function postponeOptimizingFetch(): void {
  // Node.js can use its own code cache only until a flag changes, so `fetch` is loaded first.
  void Headers;
  setFlagsFromString('--wasm-tiering-budget=2000000000');
}

export function tuneCollector(): void {
  // V8 counts buffers against a limit that it sets from the heap alone, at times barely above it. It would then collect
  // the whole heap for every other large reply.
  setFlagsFromString('--heap-growing-percent=150');
  // Little survives a request, so waking helper threads costs more than they save.
  setFlagsFromString('--no-parallel-scavenge');
  // V8 sees deliveries in flight survive, and then makes their objects in the old space. There each would keep its whole
  // finished request alive until a full collection.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
