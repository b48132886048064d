import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';

/** An installation, a location, a cluster or a node. `fields` is the JSON that it was created with. */
interface Row {
  id: number;
  kind: string;
  name: string;
  fields: string;
  updated_at: number;
}

const table = (db: Knex) => db<Row>('bus_objects');

export const selectBusObjects = async (db: Knex, filter: { kind: string; name?: string }): Promise<Row[]> =>
  table(db).where(filter).orderBy('id');

export const busObjectNames = async (db: Knex, kind: string): Promise<string[]> =>
  table(db).where({ kind }).pluck('name');

export async function putBusObject(trx: Transaction, kind: string, name: string, fields: object): Promise<void> {
  const row = { kind, name, fields: JSON.stringify(fields), updated_at: Date.now() };
  await table(trx).insert(row).onConflict(['kind', 'name']).merge();
}

/** Returns whether there was one. */
export async function deleteBusObject(trx: Transaction, kind: string, name: string): Promise<boolean> {
  return (await table(trx).where({ kind, name }).delete()) > 0;
}
