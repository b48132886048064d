import type { Metric, Registry } from 'prom-client';

const BUCKETS_SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30, Infinity];

/** One series of a histogram. */
export class Durations {
  /** For each bucket, the durations that fit no smaller one. */
  readonly counts = new Float64Array(BUCKETS_SECONDS.length);
  sumSeconds = 0;

  observe(seconds: number): void {
    let bucket = 0;
    while (seconds > (BUCKETS_SECONDS[bucket] ?? Infinity)) bucket++;
    this.counts[bucket] = (this.counts[bucket] ?? 0) + 1;
    this.sumSeconds += seconds;
  }
}

type Series = readonly [durations: Durations, labels?: Record<string, string>];

function valuesOf(name: string, [{ counts, sumSeconds }, labels = {}]: Series) {
  let total = 0;
  const buckets = BUCKETS_SECONDS.map((limit, bucket) => ({
    metricName: `${name}_bucket`,
    labels: { le: limit === Infinity ? '+Inf' : limit, ...labels },
    value: (total += counts[bucket] ?? 0),
  }));
  return [
    ...buckets,
    { metricName: `${name}_sum`, labels, value: sumSeconds },
    { metricName: `${name}_count`, labels, value: total },
  ];
}

/** A histogram that is put together at each scrape. The library's own turns labels and limits into text for each request. */
export function exposeDurations(registry: Registry, name: string, help: string, read: () => Series[]): void {
  const description = { name, help, type: 'histogram', aggregator: 'sum' };
  const get = () => Promise.resolve({ ...description, values: read().flatMap((series) => valuesOf(name, series)) });
  // A registry only calls `get`, but its type asks for one of the library's classes.
  registry.registerMetric({ ...description, get } as unknown as Metric);
}
