import { Counter, Gauge, type Registry } from 'prom-client';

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
