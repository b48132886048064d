import type { Knex } from 'knex';
import type { Database } from '../../storage/database.js';
import { duplicate, isSetting, limitReached, noSuch } from '../errors.js';
import type { DataRouterSettings } from '../settings.js';

const MAX_PARAMETERS = 1000;
const COUNT_OR_INTERVAL = /_(COUNT|INTERVAL|AGE|LIMIT|PERCENT|RATIO|THREADS)$/;

const table = (db: Knex) => db<{ name: string; value: string }>('parameters');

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
    const parameter = this.#mirrored.get(name) ?? (await table(this.db.read).where({ name }).first());
    if (!parameter) throw noSuch('parameter', name);
    return parameter.value;
  }

  async all(): Promise<Record<string, ReturnType<typeof typedValue>>> {
    const stored = (await table(this.db.read).orderBy('name')).map((row) => [row.name, row] as const);
    return Object.fromEntries(
      [...this.#mirrored, ...stored].map(([name, { value }]) => [name, typedValue(name, value)]),
    );
  }

  create(name: string, value: string): Promise<void> {
    return this.#change(name, async (trx) => {
      const names = await table(trx).pluck('name');
      if (names.includes(name)) throw duplicate(`Parameter ${name} exists already. Change it with PUT.`, 404);
      if (names.length >= MAX_PARAMETERS) throw limitReached('parameters', MAX_PARAMETERS);
      await table(trx).insert({ name, value });
    });
  }

  update(name: string, value: string): Promise<void> {
    return this.#change(name, async (trx) => {
      if ((await table(trx).where({ name }).update({ value })) === 0) throw noSuch('parameter', name);
    });
  }

  delete(name: string): Promise<void> {
    return this.#change(name, async (trx) => {
      if ((await table(trx).where({ name }).delete()) === 0) throw noSuch('parameter', name);
    });
  }

  async #change(name: string, work: (trx: Knex) => Promise<void>): Promise<void> {
    const setting = this.#mirrored.get(name);
    if (setting) throw isSetting(name, setting.option);
    await this.db.write(work);
  }
}
