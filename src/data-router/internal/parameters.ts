import type { Database, Transaction } from '../../storage/database.js';
import { isSetting, noSuch } from '../errors.js';
import type { DataRouterSettings } from '../settings.js';
import {
  allParameters,
  deleteParameter,
  findParameter,
  insertParameter,
  updateParameter,
} from '../store/parameters.js';

const COUNT_OR_INTERVAL = /_(COUNT|INTERVAL|AGE|LIMIT|PERCENT|RATIO|THREADS)$/;

function typedValue(name: string, value: string): string | number | string[] {
  if (COUNT_OR_INTERVAL.test(name) && /^\d{1,15}(\.\d+)?$/.test(value)) return Number(value);
  return name.endsWith('S') ? value.split('|').filter((item) => item !== '') : value;
}

/** Each parameter that stands for an option, with that option's value. */
export const mirroredSettings = (settings: DataRouterSettings) =>
  [
    ['DELIVERY_INIT_RETRY_INTERVAL', '--delivery-retry-initial', settings.deliveryRetryInitialMs / 1000],
    ['DELIVERY_MAX_RETRY_INTERVAL', '--delivery-retry-max', settings.deliveryRetryMaxMs / 1000],
    ['DELIVERY_MAX_AGE', '--delivery-max-age', settings.deliveryMaxAgeMs / 1000],
    ['DELIVERY_FILE_PROCESS_INTERVAL', '--delivery-release-wait', settings.deliveryReleaseWaitMs / 1000],
    ['DELIVERY_THREADS', '--delivery-concurrency', settings.deliveryConcurrency],
  ] as const;

/** The original's named settings. Scripts set and read them; only the options of `serve` steer the server. */
export class Parameters {
  readonly #mirrored: Map<string, { option: string; value: string }>;

  constructor(
    private readonly db: Database,
    settings: DataRouterSettings,
  ) {
    const mirrored = mirroredSettings(settings);
    this.#mirrored = new Map(mirrored.map(([name, option, value]) => [name, { option, value: String(value) }]));
  }

  async get(name: string): Promise<string> {
    const parameter = this.#mirrored.get(name) ?? (await findParameter(this.db.read, name));
    if (!parameter) throw noSuch('parameter', name);
    return parameter.value;
  }

  async all(): Promise<Record<string, ReturnType<typeof typedValue>>> {
    const stored = (await allParameters(this.db.read)).map((row) => [row.name, row] as const);
    return Object.fromEntries(
      [...this.#mirrored, ...stored].map(([name, { value }]) => [name, typedValue(name, value)]),
    );
  }

  create(name: string, value: string): Promise<void> {
    return this.#change(name, (trx) => insertParameter(trx, name, value));
  }

  update(name: string, value: string): Promise<void> {
    return this.#change(name, (trx) => updateParameter(trx, name, value));
  }

  delete(name: string): Promise<void> {
    return this.#change(name, (trx) => deleteParameter(trx, name));
  }

  async #change(name: string, work: (trx: Transaction) => Promise<void>): Promise<void> {
    const setting = this.#mirrored.get(name);
    if (setting) throw isSetting(name, setting.option);
    await this.db.write(work, ['parameters']);
  }
}
