import { Counter, Gauge, type Metric, type Registry } from 'prom-client';

type Labels = Record<string, string | number>;

export type Sample = readonly [value: number, labels?: Labels];

/** How many subscriptions, or groups, get a series of their own: the worst ones. */
export const MAX_LABELLED = 100;

/** A series that is computed at each scrape. If `read` fails, the series is left out and the scrape succeeds. */
export function expose(
  registry: Registry,
  name: string,
  help: string,
  labelNames: readonly string[],
  read: () => Iterable<Sample> | Promise<Iterable<Sample>>,
): void {
  const isCounter = name.endsWith('_total');
  const metric: Counter | Gauge = new (isCounter ? Counter : Gauge)({
    name,
    help,
    labelNames,
    registers: [registry],
    async collect() {
      const samples = await (async () => read())().catch(() => []);
      metric.reset();
      metric.remove({});
      for (const [value, labels = {}] of samples) metric.inc(labels, value);
    },
  });
}

const BOUNDS_MS = [0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 1000, 5000, 30_000];

/** A histogram for hot paths. The library's own checks and hashes its labels for every observation. */
export class Timings {
  readonly #counts = new Float64Array(BOUNDS_MS.length + 1);
  #sumMs = 0;

  add(durationMs: number): void {
    let bucket = 0;
    while (durationMs > (BOUNDS_MS[bucket] ?? Infinity)) bucket++;
    this.#counts[bucket] = (this.#counts[bucket] ?? 0) + 1;
    this.#sumMs += durationMs;
  }

  series(name: string, labels: Labels): { metricName: string; labels: Labels; value: number }[] {
    let count = 0;
    const buckets = [...this.#counts].map((inBucket, index) => {
      const boundMs = BOUNDS_MS[index];
      const le = boundMs === undefined ? '+Inf' : boundMs / 1000;
      return { metricName: `${name}_bucket`, labels: { ...labels, le }, value: (count += inBucket) };
    });
    return [
      ...buckets,
      { metricName: `${name}_sum`, labels, value: this.#sumMs / 1000 },
      { metricName: `${name}_count`, labels, value: count },
    ];
  }
}

export function exposeTimings(
  registry: Registry,
  name: string,
  help: string,
  read: () => (readonly [Timings, Labels])[],
): void {
  const values = () => read().flatMap(([timings, labels]) => timings.series(name, labels));
  // The registry asks a metric for nothing but these.
  registry.registerMetric({
    name,
    get: () => ({ name, help, type: 'histogram', values: values() }),
  } as unknown as Metric);
}
