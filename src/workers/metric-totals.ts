// The primary's part in `/metrics`: it adds up what each worker counts for itself.
import { defineCall } from '../support/workers/link.js';
import type { Supervisor } from './supervisor.js';
import type { WorkerProcess } from './worker-process.js';

/** A metric as prom-client gives it in JSON. A histogram's values have names of their own. */
export interface Series {
  name: string;
  help: string;
  type: string;
  values: { metricName?: string; labels: Record<string, string | number>; value: number }[];
}

export const READ_OWN_METRICS = defineCall<undefined, Series[]>('read own metrics');
export const READ_METRIC_TOTALS = defineCall<undefined, Series[]>('read metric totals');

/** Adds the values that have the same name and labels. They keep the order in which they first appear. */
export function addUp(all: readonly Series[]): Series[] {
  const totals = new Map<string, { series: Series; values: Map<string, Series['values'][number]> }>();
  for (const series of all) {
    const total = totals.get(series.name) ?? { series, values: new Map<string, Series['values'][number]>() };
    totals.set(series.name, total);
    for (const one of series.values) {
      const key = JSON.stringify([one.metricName, one.labels]);
      total.values.set(key, { ...one, value: one.value + (total.values.get(key)?.value ?? 0) });
    }
  }
  return [...totals.values()].map(({ series, values }) => ({ ...series, values: [...values.values()] }));
}

const single = (name: string, help: string, value: number): Series => ({
  name,
  help,
  type: name.endsWith('_total') ? 'counter' : 'gauge',
  values: [{ labels: {}, value }],
});

/** A counter that fell would look like a restart of the whole server, so what a dead worker last reported stays in it. */
export class MetricTotals {
  readonly #latest = new Map<WorkerProcess, Series[]>();
  #ofEnded: Series[] = [];

  constructor(private readonly supervisor: Supervisor) {}

  add(worker: WorkerProcess): void {
    worker.link.answer(READ_METRIC_TOTALS, () => this.#read());
    worker.link.onClose(() => {
      const counted = (this.#latest.get(worker) ?? []).filter(({ type }) => type !== 'gauge');
      this.#ofEnded = addUp([...this.#ofEnded, ...counted]);
      this.#latest.delete(worker);
    });
  }

  async #read(): Promise<Series[]> {
    await Promise.allSettled(
      this.supervisor.started.map(async (worker) => {
        const series = await worker.link.call(READ_OWN_METRICS, undefined);
        if (!worker.link.isClosed) this.#latest.set(worker, series);
      }),
    );
    return addUp([...[...this.#latest.values()].flat(), ...this.#ofEnded, ...this.#ofPrimary()]);
  }

  #ofPrimary(): Series[] {
    const { started, replacements } = this.supervisor;
    const { user, system } = process.cpuUsage();
    return [
      single('trunkline_workers', 'Worker processes that are running.', started.length),
      single('trunkline_worker_replacements_total', 'Workers started in the place of one that ended.', replacements),
      single('process_resident_memory_bytes', 'Resident memory.', process.memoryUsage.rss()),
      single('process_cpu_seconds_total', 'Processor time, user and system.', (user + system) / 1e6),
    ];
  }
}
