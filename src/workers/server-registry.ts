import { Registry, type Metric } from 'prom-client';
import type { Link } from '../support/workers/link.js';
import { READ_METRIC_TOTALS, READ_OWN_METRICS, type Series } from './metric-totals.js';

/** Every other gauge is about the installation or the machine, so any one worker can tell it. */
const GAUGES_OF_ONE_PROCESS = ['process_resident_memory_bytes', 'trunkline_reply_bytes', 'trunkline_replies_waiting'];

/** What a registry needs of a metric. prom-client's own types give `type` as a number, though it is text. */
interface Readable {
  name: string;
  type: string;
  get(): Promise<Series>;
}

const isAddedUp = ({ name, type }: Readable): boolean => type !== 'gauge' || GAUGES_OF_ONE_PROCESS.includes(name);

/** A worker's registry, whose text covers the whole server. */
export class ServerRegistry extends Registry {
  constructor(private readonly primary: Link) {
    super();
    primary.answer(READ_OWN_METRICS, () => this.#read(isAddedUp));
  }

  override async metrics(): Promise<string> {
    const parts = await Promise.all([
      this.primary.call(READ_METRIC_TOTALS, undefined),
      this.#read((metric) => !isAddedUp(metric)),
    ]);
    const whole = new Registry();
    for (const series of parts.flat()) {
      const metric: Readable = { ...series, get: () => Promise.resolve(series) };
      whole.registerMetric(metric as unknown as Metric);
    }
    return whole.metrics();
  }

  #read(isWanted: (metric: Readable) => boolean): Promise<Series[]> {
    const metrics = this.getMetricsAsArray() as unknown as Readable[];
    return Promise.all(metrics.filter(isWanted).map((metric) => metric.get()));
  }
}
