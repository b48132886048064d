import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { selectRows } from '../../storage/sql.js';
import { distinct } from '../../support/collections.js';

export interface Credential {
  id: number;
  identity: string;
  ns: string;
  /** Null for an identity that cannot log in by password. */
  hash: string | null;
  tag: string;
  expires_at: number;
}

export type PasswordHash = { hash: string; expires_at: number };

const credentialsTable = (db: Knex) => db<Credential>('aaf_credentials');

export const selectCredentials = async (db: Knex, filter: Partial<Credential>): Promise<Credential[]> =>
  credentialsTable(db).where(filter).orderBy(['identity', 'expires_at', 'id']);

export const selectPasswordHashes = (db: Knex, identity: string): Promise<PasswordHash[]> =>
  selectRows(db, 'select hash, expires_at from aaf_credentials where identity = ? and hash is not null', [identity]);

export const identitiesOfNamespace = async (db: Knex, ns: string): Promise<string[]> =>
  distinct(await credentialsTable(db).where({ ns }).pluck('identity'));

export async function insertCredential(trx: Transaction, credential: Omit<Credential, 'id'>): Promise<void> {
  await credentialsTable(trx).insert(credential);
}

export async function updateCredential(trx: Transaction, id: number, columns: Partial<Credential>): Promise<void> {
  await credentialsTable(trx).where({ id }).update(columns);
}

export async function deleteCredentialRows(trx: Transaction, credentials: Credential[]): Promise<void> {
  const ids = credentials.map(({ id }) => id);
  await credentialsTable(trx).whereIn('id', ids).delete();
}
