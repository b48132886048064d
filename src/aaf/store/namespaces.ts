import type { Knex } from 'knex';
import type { Transaction } from '../../storage/database.js';
import { whereInScope, type TeamScope } from '../../storage/team-scope.js';
import { startsWith } from './starts-with.js';
import { namespacesTable, permissionsTable, rolesTable, type Namespace } from './tables.js';

/** Returns those of `names` that are namespaces. */
export const existingNamespaces = async (db: Knex, names: string[]): Promise<string[]> =>
  namespacesTable(db).whereIn('name', names).pluck('name');

export const namespaceExists = async (db: Knex, name: string): Promise<boolean> =>
  (await existingNamespaces(db, [name])).length > 0;

export const selectNamespaces = async (db: Knex, names: string[]): Promise<Namespace[]> =>
  namespacesTable(db).whereIn('name', names).orderBy('name');

export const selectNamespacesAfter = async (
  db: Knex,
  scope: TeamScope,
  name: string,
  limit: number,
): Promise<Namespace[]> =>
  namespacesTable(db).where(whereInScope(scope, 'name')).where('name', '>', name).orderBy('name').limit(limit);

export const descendantsOf = async (db: Knex, ns: string): Promise<string[]> =>
  namespacesTable(db)
    .where(startsWith('name', `${ns}.`))
    .pluck('name');

export async function insertNamespace(trx: Transaction, namespace: Namespace): Promise<void> {
  await namespacesTable(trx).insert(namespace);
}

export async function setNamespaceDescription(trx: Transaction, name: string, description: string): Promise<void> {
  await namespacesTable(trx).where({ name }).update({ description });
}

/** Moves the parent's roles and permissions whose names lie in `ns` into it. Returns the number moved. */
export async function adoptFromParent(trx: Transaction, ns: string, parent: string): Promise<number> {
  const prefix = `${ns}.`;
  const roles = await rolesTable(trx).where('ns', parent).where(startsWith('name', prefix)).update({ ns });
  const permissions = await permissionsTable(trx).where('ns', parent).where(startsWith('type', prefix)).update({ ns });
  return roles + permissions;
}

/** Returns the name of one role or permission type in `ns`, other than those that every namespace is created with. */
export async function findCustomContent(db: Knex, ns: string): Promise<string | undefined> {
  const role = await rolesTable(db)
    .where({ ns })
    .whereNotIn('name', [`${ns}.admin`, `${ns}.owner`])
    .first();
  const permission = await permissionsTable(db).where({ ns }).whereNot('type', `${ns}.access`).first();
  return role?.name ?? permission?.type;
}

export async function deleteNamespaceWithContent(trx: Transaction, ns: string): Promise<void> {
  await rolesTable(trx).where({ ns }).delete();
  await permissionsTable(trx).where({ ns }).delete();
  await namespacesTable(trx).where('name', ns).delete();
}
