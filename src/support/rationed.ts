/** A result may be reused for this many times as long as it took beyond the first few milliseconds. */
const REST_FACTOR = 10;
const FREE_MS = 50;

/** For a count whose cost follows the data. However often it is asked for, it takes a bounded share of the time. */
export function rationed<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let latest: Promise<Result> | undefined;
  let goodUntil = 0;
  return () => {
    const startedAt = performance.now();
    if (latest && startedAt < goodUntil) return latest;
    goodUntil = Infinity;
    latest = work();
    latest.then(
      () => (goodUntil = performance.now() + REST_FACTOR * (performance.now() - startedAt - FREE_MS)),
      () => (goodUntil = 0),
    );
    return latest;
  };
}
