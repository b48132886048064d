import type { Knex } from 'knex';
import type { Permission } from '../../http/access.js';
import type { Transaction } from '../../storage/database.js';
import { groupBy, present } from '../../support/collections.js';
import { grantsTable, membershipsTable, permissionsTable, rolesTable, type StoredPermission } from './tables.js';

export interface PermissionWithRoles extends StoredPermission {
  roles: string[];
}

/** Callers pass whole request bodies, whose other fields must not become columns. */
const keyOf = ({ type, instance, action }: Permission): Permission => ({ type, instance, action });

export const findPermission = async (db: Knex, permission: Permission): Promise<StoredPermission | undefined> =>
  permissionsTable(db).where(keyOf(permission)).first();

export const permissionTypeExists = async (db: Knex, type: string): Promise<boolean> =>
  (await permissionsTable(db).where({ type }).first('id')) !== undefined;

export const selectPermissionRows = async (db: Knex, filter: Partial<Permission>): Promise<StoredPermission[]> =>
  permissionsTable(db).where(filter);

export async function insertPermission(
  trx: Transaction,
  permission: Permission,
  ns: string,
  description: string | null,
): Promise<StoredPermission> {
  const [inserted] = await permissionsTable(trx).insert({ ...keyOf(permission), ns, description }, '*');
  return present(inserted);
}

export async function setPermissionDescription(trx: Transaction, id: number, description: string): Promise<void> {
  await permissionsTable(trx).where({ id }).update({ description });
}

export async function setPermissionKey(trx: Transaction, id: number, permission: Permission): Promise<void> {
  await permissionsTable(trx).where({ id }).update(keyOf(permission));
}

export async function deletePermissionRow(trx: Transaction, id: number): Promise<void> {
  await permissionsTable(trx).where({ id }).delete();
}

/** `where` may refer to the permission as `p` and to a grant as `g`. A condition on `g` also narrows `roles`. */
async function selectPermissions(db: Knex, where: Knex.QueryCallback): Promise<PermissionWithRoles[]> {
  const rows = await db('aaf_permissions as p')
    .leftJoin('aaf_grants as g', 'g.permission_id', 'p.id')
    .leftJoin('aaf_roles as r', 'r.id', 'g.role_id')
    .where(where)
    .select<(StoredPermission & { role: string | null })[]>('p.*', 'r.name as role');
  return [...groupBy(rows, (row) => row.id).values()].map((ofPermission) => ({
    ...present(ofPermission[0]),
    roles: ofPermission.flatMap(({ role }) => role ?? []).sort(),
  }));
}

export const selectPermissionsOfType = (db: Knex, type: string) =>
  selectPermissions(db, (query) => void query.where('p.type', type));

export const selectPermissionsWithKey = (db: Knex, { type, instance, action }: Permission) =>
  selectPermissions(db, (query) => void query.where({ 'p.type': type, 'p.instance': instance, 'p.action': action }));

export const selectPermissionsOfNamespace = (db: Knex, ns: string) =>
  selectPermissions(db, (query) => void query.where('p.ns', ns));

export function selectPermissionsOfRole(db: Knex, role: string): Promise<PermissionWithRoles[]> {
  const roleIds = rolesTable(db).where('name', role).select('id');
  const permissionIds = grantsTable(db).whereIn('role_id', roleIds).select('permission_id');
  return selectPermissions(db, (query) => void query.whereIn('p.id', permissionIds));
}

/** What an identity holds through its unexpired memberships. `roles` lists only the identity's own. */
export function selectPermissionsOfMember(db: Knex, identity: string): Promise<PermissionWithRoles[]> {
  const roleIds = membershipsTable(db).where({ identity }).where('expires_at', '>', Date.now()).select('role_id');
  return selectPermissions(db, (query) => void query.whereIn('g.role_id', roleIds));
}
