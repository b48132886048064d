import type { Knex } from 'knex';
import { againstPolicy, exists, noSuch } from '../errors.js';
import { ensureIdentity } from '../rules/names.js';
import type { RoleName } from '../rules/rights.js';
import { ensureMayWriteRole, getRole, isBuiltInRole, resolveRoleName, type Role } from '../roles/roles.js';
import { DEFAULT_LIFETIME_MS, type Edit } from '../edit.js';

export interface Membership extends RoleName {
  identity: string;
  expires_at: number;
}

const table = (db: Knex) => db<{ identity: string; role_id: number; expires_at: number }>('aaf_memberships');

export const liveRoleIdsOf = (db: Knex, identity: string): Knex.QueryBuilder =>
  table(db).where({ identity }).where('expires_at', '>', Date.now()).select('role_id');

/** `where` may refer to the membership as `m` and to its role as `r`. */
export async function selectMemberships(
  db: Knex,
  where: Knex.QueryCallback | Record<string, string>,
): Promise<Membership[]> {
  return db('aaf_memberships as m')
    .join('aaf_roles as r', 'r.id', 'm.role_id')
    .where(where)
    .orderBy(['r.name', 'm.identity'])
    .select<Membership[]>('m.identity', 'm.expires_at', 'r.name', 'r.ns');
}

async function getManagedRole(edit: Edit, name: string): Promise<Role> {
  const role = await resolveRoleName(edit.db, name);
  const appointsAsOwner = name === `${role.ns}.admin` && edit.rights.owns(role.ns);
  const appointsAsWriter = isBuiltInRole(role) && edit.rights.may('write', role.ns);
  if (!appointsAsOwner && !appointsAsWriter) ensureMayWriteRole(edit, role);
  return getRole(edit.db, name);
}

async function recordChange(
  edit: Edit,
  action: Parameters<Edit['recordHistory']>[0],
  identity: string,
  role: RoleName,
  memo: string,
) {
  edit.invalidateRights(identity);
  await edit.recordHistory(action, 'user_role', `${identity}|${role.name}`, role.ns, memo);
}

/** Resolves to false if it is a member already, even an expired one. */
export async function addMemberIfAbsent(
  edit: Edit,
  identity: string,
  role: Role,
  expiresAt = Date.now() + DEFAULT_LIFETIME_MS,
): Promise<boolean> {
  ensureIdentity(identity);
  if (await table(edit.db).where({ identity, role_id: role.id }).first()) return false;
  await table(edit.db).insert({ identity, role_id: role.id, expires_at: expiresAt });
  await recordChange(edit, 'create', identity, role, `Added ${identity} to ${role.name}`);
  return true;
}

export async function addMember(edit: Edit, identity: string, roleName: string, expiresAt?: number): Promise<void> {
  const role = await getManagedRole(edit, roleName);
  if (!(await addMemberIfAbsent(edit, identity, role, expiresAt)))
    throw exists(`The membership of ${identity} in ${roleName}`);
}

export async function extendMembership(edit: Edit, identity: string, roleName: string): Promise<void> {
  const role = await getManagedRole(edit, roleName);
  const changed = await table(edit.db)
    .where({ identity, role_id: role.id })
    .update({ expires_at: Date.now() + DEFAULT_LIFETIME_MS });
  if (changed === 0) throw noSuch('membership', `of ${identity} in ${roleName}`);
  await recordChange(edit, 'update', identity, role, `Extended ${identity} in ${roleName}`);
}

export async function removeMember(edit: Edit, identity: string, roleName: string): Promise<void> {
  const role = await getManagedRole(edit, roleName);
  if ((await table(edit.db).where({ identity, role_id: role.id }).delete()) === 0) {
    throw noSuch('membership', `of ${identity} in ${roleName}`);
  }
  if (roleName === `${role.ns}.owner` && !(await table(edit.db).where('role_id', role.id).first())) {
    throw againstPolicy(`${identity} is the last owner of ${role.ns}. Appoint another first.`);
  }
  await recordChange(edit, 'delete', identity, role, `Removed ${identity} from ${roleName}`);
}

/** Or whoever is next given that name would inherit its rights. */
export async function removeEveryMembership(edit: Edit, identity: string): Promise<void> {
  for (const role of await selectMemberships(edit.db, { 'm.identity': identity })) {
    await recordChange(edit, 'delete', identity, role, 'Its last credential was deleted');
  }
  await table(edit.db).where({ identity }).delete();
}
