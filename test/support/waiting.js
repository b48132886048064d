import { setTimeout as delay } from 'node:timers/promises';

const PATIENCE_MS = 30_000;

/** Resolves to what `check` returns once that is truthy. A throw counts as "not yet". */
export async function eventually(check, patienceMs = PATIENCE_MS) {
  const deadline = Date.now() + patienceMs;
  for (let pauseMs = 2; ; pauseMs = Math.min(pauseMs * 2, 50)) {
    let cause;
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${check}`, { cause });
    await delay(pauseMs);
  }
}

/** A promise with its `open` function, to hold something until the test lets it go. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const together = (count, work) => Promise.all(times(count, work));
