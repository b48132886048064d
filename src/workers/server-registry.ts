import { AggregatorRegistry, Registry } from 'prom-client';
import type { Link } from '../support/workers/link.js';
import { READ_METRIC_TOTALS, READ_OWN_METRICS, type Series } from './metric-totals.js';

/** Every other gauge is about the installation or the machine, so any one worker can tell it. */
const GAUGES_OF_ONE_PROCESS = ['process_resident_memory_bytes', 'trunkline_reply_bytes', 'trunkline_replies_waiting'];

/** What prom-client's metrics really are. Its types give `type` as a number, and leave `get` out. */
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
    // This is how prom-client turns JSON back into text. Each series occurs once, so nothing is left to aggregate.
    return AggregatorRegistry.aggregate([parts.flat().map((series) => ({ ...series, aggregator: 'first' }))]).metrics();
  }

  #read(isWanted: (metric: Readable) => boolean): Promise<Series[]> {
    const metrics = this.getMetricsAsArray() as unknown as Readable[];
    return Promise.all(metrics.filter(isWanted).map((metric) => metric.get()));
  }
}
