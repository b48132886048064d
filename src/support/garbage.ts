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

/**
 * V8 counts buffers against the old generation's limit, which it sets from the heap alone. With a small heap and large
 * replies it would collect the whole heap for every other reply. This leaves it room, and less than it would otherwise take at most.
 */
export const tuneCollector = (): void => setFlagsFromString('--heap-growing-percent=200');
