import { Counter, Gauge, Histogram, type Registry } from 'prom-client';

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

const BUCKETS_SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];

/** A histogram of durations in seconds. It is in no registry until it is added to one. */
export const durationHistogram = (name: string, help: string, labelNames: readonly string[] = []): Histogram =>
  new Histogram({ name, help, labelNames, buckets: BUCKETS_SECONDS, registers: [] });
