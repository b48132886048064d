import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { duplicate, limitReached, noSuch } from '../errors.js';

const MAX_PARAMETERS = 1000;

export interface Parameter {
  name: string;
  value: string;
}

const table = (db: Knex) => db<Parameter>('parameters');

export const findParameter = (db: Knex, name: string): Promise<Parameter | undefined> =>
  table(db).where({ name }).first();

export const allParameters = (db: Knex): Promise<Parameter[]> => table(db).orderBy('name');

export async function insertParameter(trx: Transaction, name: string, value: string): Promise<void> {
  const names = await table(trx).pluck('name');
  if (names.includes(name)) throw duplicate(`Parameter ${name} exists already. Change it with PUT.`, 404);
  if (names.length >= MAX_PARAMETERS) throw limitReached('parameters', MAX_PARAMETERS);
  await table(trx).insert({ name, value });
}

export async function updateParameter(trx: Transaction, name: string, value: string): Promise<void> {
  if ((await table(trx).where({ name }).update({ value })) === 0) throw noSuch('parameter', name);
}

export async function deleteParameter(trx: Transaction, name: string): Promise<void> {
  if ((await table(trx).where({ name }).delete()) === 0) throw noSuch('parameter', name);
}
