import type { Operations } from '../../../generated/bus-controller/bindings.js';
import type { Handlers } from '../../http/api.js';
import type { Exchange } from '../../http/exchange.js';
import { applyChange } from '../../storage/change.js';
import type { Storage } from '../../storage/storage.js';
import type { ProvisioningSettings } from '../settings.js';
import type { BusEdit, BusView } from './context.js';

export interface BusCaller extends BusView {
  edit<Result>(work: (edit: BusEdit) => Promise<Result>): Promise<Result>;
}

export type Callers = { 'bus-caller': BusCaller };

export type SomeHandlers = Partial<Handlers<Operations, Callers>>;

export function busCaller(
  storage: Storage,
  settings: ProvisioningSettings,
  { baseUrl }: Exchange,
  callerId: string | undefined,
): BusCaller {
  return {
    db: storage.db.read,
    baseUrl,
    edit: (work) => applyChange(storage, (change) => work({ db: change.trx, change, baseUrl, settings, callerId })),
  };
}

export async function deleted(caller: BusCaller, work: (edit: BusEdit) => Promise<unknown>): Promise<{ status: 204 }> {
  await caller.edit(work);
  return { status: 204 };
}

/**
 * Shows one item at a time, so that a long list neither takes every database connection nor is held in memory whole.
 */
export async function* eachShown<Item, Shown>(
  items: readonly Item[],
  show: (item: Item) => Promise<Shown>,
): AsyncGenerator<Shown[]> {
  for (const item of items) yield [await show(item)];
}
