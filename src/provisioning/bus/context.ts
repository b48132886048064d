import type { Knex } from 'knex';
import type { Change } from '../../storage/change.js';
import type { Transaction } from '../../storage/database.js';
import type { Network } from '../../support/networks.js';

export interface ProvisioningSettings {
  topicProject: string;
  deliveryAllow: readonly Network[];
}

export interface BusView {
  db: Knex;
  /** Where the URLs that are handed out start. */
  baseUrl: string;
}

/** One call that changes things. */
export interface BusEdit extends BusView {
  db: Transaction;
  change: Change;
  settings: ProvisioningSettings;
  /** The caller's identity, if it has one. */
  callerId: string | undefined;
}

export const storedAt = (timeMs: number) => ({ status: 'VALID', lastMod: new Date(timeMs).toISOString() }) as const;

/** Ids are text in this API. One that is no number names nothing. */
export const toId = (text: string): number => (/^\d{1,9}$/.test(text) ? Number(text) : 0);
