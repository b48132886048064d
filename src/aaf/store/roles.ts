import type { Knex } from 'knex';
import type { Permission } from '../../http/access.js';
import type { Transaction } from '../../storage/database.js';
import { groupBy, present } from '../../support/collections.js';
import { roleIdsHolding } from './grants.js';
import { startsWith } from './starts-with.js';
import { membershipsTable, rolesTable, type Role } from './tables.js';

export interface RoleWithGrants extends Role {
  permissions: Permission[];
}

export const findRole = async (db: Knex, name: string): Promise<Role | undefined> =>
  rolesTable(db).where({ name }).first();

export async function insertRole(trx: Transaction, role: Omit<Role, 'id'>): Promise<Role> {
  const [inserted] = await rolesTable(trx).insert(role, '*');
  return present(inserted);
}

export async function setRoleDescription(trx: Transaction, id: number, description: string): Promise<void> {
  await rolesTable(trx).where({ id }).update({ description });
}

/** The foreign keys delete its grants and memberships too. */
export async function deleteRoleRow(trx: Transaction, id: number): Promise<void> {
  await rolesTable(trx).where({ id }).delete();
}

/** `where` may refer to the role as `r`. */
async function selectRoles(db: Knex, where: Knex.QueryCallback): Promise<RoleWithGrants[]> {
  type Row = Role & Omit<Permission, 'type'> & { type: string | null };
  const rows = await db('aaf_roles as r')
    .leftJoin('aaf_grants as g', 'g.role_id', 'r.id')
    .leftJoin('aaf_permissions as p', 'p.id', 'g.permission_id')
    .where(where)
    .orderBy(['r.name', 'p.id'])
    .select<Row[]>('r.*', 'p.type', 'p.instance', 'p.action');
  return [...groupBy(rows, (row) => row.id).values()].map((ofRole) => {
    const { id, name, ns, description } = present(ofRole[0]);
    const permissions = ofRole.flatMap(({ type, instance, action }) =>
      type === null ? [] : [{ type, instance, action }],
    );
    return { id, name, ns, description, permissions };
  });
}

export const selectRolesNamed = (db: Knex, name: string) =>
  selectRoles(db, (query) => void query.where('r.name', name));

export const selectRolesOfNamespace = (db: Knex, ns: string) =>
  selectRoles(db, (query) => void query.where('r.ns', ns));

export const selectRolesWithPrefix = (db: Knex, ns: string, prefix: string) =>
  selectRoles(db, (query) => void query.where('r.ns', ns).where(startsWith('r.name', prefix)));

export const selectRolesWithShortName = (db: Knex, shortName: string) =>
  selectRoles(db, (query) => void query.whereRaw('r.name = r.ns || ?', [`.${shortName}`]));

/** Expired memberships count too. */
export function selectRolesOfMember(db: Knex, identity: string): Promise<RoleWithGrants[]> {
  const roleIds = membershipsTable(db).where({ identity }).select('role_id');
  return selectRoles(db, (query) => void query.whereIn('r.id', roleIds));
}

export const selectRolesWithPermission = (db: Knex, permissionId: number) =>
  selectRoles(db, (query) => void query.whereIn('r.id', roleIdsHolding(db, permissionId)));
