/** Work that takes less than this is simply done again for every caller. */
const CHEAP_MS = 50;

/** After slower work, its result is reused for this many times the excess. */
const REUSE_FACTOR = 10;

/** For a count whose cost grows with the data. However often it is asked for, it takes about a tenth of the time at most. */
export function rateLimited<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let latest: Promise<Result> | undefined;
  let goodUntil = 0;
  return () => {
    const startedAt = performance.now();
    if (latest && startedAt < goodUntil) return latest;
    goodUntil = Infinity;
    latest = work();
    latest.then(
      () => (goodUntil = performance.now() + REUSE_FACTOR * (performance.now() - startedAt - CHEAP_MS)),
      () => (goodUntil = 0),
    );
    return latest;
  };
}
