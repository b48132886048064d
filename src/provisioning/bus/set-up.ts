import type { Knex } from 'knex';
import type { Schemas } from '../../../generated/bus-controller/bindings.js';
import type { Transaction } from '../../storage/database.js';
import { conflict, limitReached, noSuch } from '../errors.js';
import { busObjectNames, deleteBusObject, putBusObject, selectBusObjects } from '../store/bus-objects.js';
import { storedAt } from './context.js';

const MAX_OF_A_KIND = 1000;

type Stored<Fields> = Fields & Schemas['Stored'];

/** The objects of one kind that Bus Controller only stores and shows, by name. */
export class NamedObjects<Fields extends object> {
  constructor(private readonly kind: string) {}

  async list(db: Knex, where: { name?: string } = {}): Promise<Stored<Fields>[]> {
    const rows = await selectBusObjects(db, { kind: this.kind, ...where });
    return rows.map((row) => ({ ...(JSON.parse(row.fields) as Fields), ...storedAt(row.updated_at) }));
  }

  async find(db: Knex, name: string): Promise<Stored<Fields> | undefined> {
    return (await this.list(db, { name }))[0];
  }

  async get(db: Knex, name: string): Promise<Stored<Fields>> {
    const found = await this.find(db, name);
    if (!found) throw noSuch(this.kind, name);
    return found;
  }

  async put(trx: Transaction, name: string, fields: Fields): Promise<Stored<Fields>> {
    await putBusObject(trx, this.kind, name, fields);
    return this.get(trx, name);
  }

  async add(trx: Transaction, name: string, fields: Fields): Promise<Stored<Fields>> {
    const names = await busObjectNames(trx, this.kind);
    if (names.includes(name)) throw conflict(`The ${this.kind} ${name} exists already.`);
    if (names.length >= MAX_OF_A_KIND) throw limitReached(MAX_OF_A_KIND);
    return this.put(trx, name, fields);
  }

  async replace(trx: Transaction, name: string, fields: Fields): Promise<Stored<Fields>> {
    await this.get(trx, name);
    return this.put(trx, name, fields);
  }

  async delete(trx: Transaction, name: string): Promise<void> {
    if (!(await deleteBusObject(trx, this.kind, name))) throw noSuch(this.kind, name);
  }
}

export const installations = new NamedObjects<Schemas['InstallationRequest']>('installation');
export const locations = new NamedObjects<Schemas['LocationRequest']>('location');
export const clusters = new NamedObjects<Schemas['ClusterRequest']>('cluster');
export const nodes = new NamedObjects<Schemas['NodeRequest']>('node');

/** There is only one installation. It has ONAP's usual values until someone sets it. */
export async function installationOf(db: Knex, baseUrl: string): Promise<Schemas['Installation']> {
  const usual = {
    dmaapName: 'mr',
    topicNsRoot: 'org.onap.dmaap',
    drProvUrl: baseUrl,
    bridgeAdminTopic: 'DCAE_MM_AGENT',
    version: '1',
  };
  return (await installations.find(db, '')) ?? { ...usual, ...storedAt(0) };
}

export async function centralLocation(db: Knex): Promise<string> {
  return (
    (await locations.list(db)).find(({ dcaeLayer }) => dcaeLayer?.includes('central'))?.dcaeLocationName ?? 'central'
  );
}
