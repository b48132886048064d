import type { Knex } from 'knex';
import type { Permission } from '../../http/access.js';
import type { Transaction } from '../../storage/database.js';
import { roleIdsHolding } from './grants.js';
import { membershipsTable, permissionsTable } from './tables.js';

export interface Membership {
  identity: string;
  expires_at: number;
  /** The role's name and namespace. */
  name: string;
  ns: string;
}

/** Expired memberships are included. */
export async function selectMemberships(
  db: Knex,
  filter: { identity?: string; roles?: string[] },
): Promise<Membership[]> {
  const query = db('aaf_memberships as m').join('aaf_roles as r', 'r.id', 'm.role_id');
  if (filter.identity !== undefined) query.where('m.identity', filter.identity);
  if (filter.roles !== undefined) query.whereIn('r.name', filter.roles);
  return query.orderBy(['r.name', 'm.identity']).select<Membership[]>('m.identity', 'm.expires_at', 'r.name', 'r.ns');
}

/** A row for each membership through which a matching permission is held, by identity and then by expiry. */
export async function selectHolders(db: Knex, filter: Partial<Permission>) {
  return db('aaf_memberships as m')
    .join('aaf_grants as g', 'g.role_id', 'm.role_id')
    .whereIn('g.permission_id', permissionsTable(db).where(filter).select('id'))
    .orderBy(['m.identity', 'm.expires_at'])
    .select<{ identity: string; expires_at: number; permission_id: number }[]>(
      'm.identity',
      'm.expires_at',
      'g.permission_id',
    );
}

export async function membersOfRole(db: Knex, roleId: number, limit?: number): Promise<string[]> {
  const query = membershipsTable(db).where('role_id', roleId);
  if (limit !== undefined) query.limit(limit);
  return query.pluck('identity');
}

/** An identity is listed once for each of its roles that has the permission. */
export const holdersOfPermission = async (db: Knex, permissionId: number, limit: number): Promise<string[]> =>
  membershipsTable(db).whereIn('role_id', roleIdsHolding(db, permissionId)).limit(limit).pluck('identity');

/** Returns false, and changes nothing, if the identity is a member already. */
export async function insertMembership(
  trx: Transaction,
  identity: string,
  roleId: number,
  expiresAt: number,
): Promise<boolean> {
  if (await membershipsTable(trx).where({ identity, role_id: roleId }).first()) return false;
  await membershipsTable(trx).insert({ identity, role_id: roleId, expires_at: expiresAt });
  return true;
}

/** Returns whether there is such a membership. */
export async function setMembershipExpiry(
  trx: Transaction,
  identity: string,
  roleId: number,
  expiresAt: number,
): Promise<boolean> {
  return (await membershipsTable(trx).where({ identity, role_id: roleId }).update({ expires_at: expiresAt })) > 0;
}

/** Returns whether there was such a membership. */
export async function deleteMembership(trx: Transaction, identity: string, roleId: number): Promise<boolean> {
  return (await membershipsTable(trx).where({ identity, role_id: roleId }).delete()) > 0;
}

export async function deleteMembershipsOf(trx: Transaction, identity: string): Promise<void> {
  await membershipsTable(trx).where({ identity }).delete();
}
