import type { Knex } from 'knex';
import type { Permission } from '../../http/access.js';
import { groupBy, present } from '../../support/collections.js';
import { againstPolicy, denied, exists, inUse, noSuch } from '../errors.js';
import { ensureDescription } from '../rules/names.js';
import { roleKey, type RoleName } from '../rules/rights.js';
import { namespaceOf, type Edit, type View } from '../edit.js';

export interface Role extends RoleName {
  id: number;
  description: string | null;
}

export interface RoleWithGrants extends Role {
  permissions: Permission[];
}

export const rolesTable = (db: Knex) => db<Role>('aaf_roles');

export const isBuiltInRole = ({ name, ns }: RoleName): boolean => name === `${ns}.admin` || name === `${ns}.owner`;

export const resolveRoleName = async (db: Knex, name: string): Promise<RoleName> => ({
  name,
  ns: await namespaceOf(db, name),
});

export async function getRole(db: Knex, name: string): Promise<Role> {
  const role = await rolesTable(db).where({ name }).first();
  if (!role) throw noSuch('role', name);
  return role;
}

export function ensureMayWriteRole({ rights }: View, role: RoleName): void {
  if (!rights.may('write', role.ns, roleKey(role))) throw denied(rights.id, `write role ${role.name}`);
}

/** The role need not exist. */
export async function ensureMayReadRole({ db, rights }: View, name: string): Promise<void> {
  if (!rights.mayReadRole(await resolveRoleName(db, name))) throw denied(rights.id, `read role ${name}`);
}

async function getWritableRole(edit: Edit, name: string): Promise<Role> {
  ensureMayWriteRole(edit, await resolveRoleName(edit.db, name));
  return getRole(edit.db, name);
}

export async function createRole(edit: Edit, name: string, description?: string): Promise<Role> {
  ensureDescription(description);
  const { ns } = await resolveRoleName(edit.db, name);
  ensureMayWriteRole(edit, { name, ns });
  if (name === ns) throw exists(`A namespace named ${name}`);
  if (await rolesTable(edit.db).where({ name }).first('id')) throw exists(`Role ${name}`);
  await edit.recordHistory('create', 'role', name, ns, `Created role ${name}`);
  return present((await rolesTable(edit.db).insert({ name, ns, description: description ?? null }, '*'))[0]);
}

export const findOrCreateRole = async (edit: Edit, name: string): Promise<Role> =>
  (await rolesTable(edit.db).where({ name }).first()) ?? createRole(edit, name);

export async function describeRole(edit: Edit, name: string, description: string): Promise<void> {
  ensureDescription(description);
  const { id, ns } = await getWritableRole(edit, name);
  await rolesTable(edit.db).where({ id }).update({ description });
  await edit.recordHistory('update', 'role', name, ns, `Described role ${name}`);
}

/** Its grants and memberships go with it, by their foreign keys. */
export async function deleteRole(edit: Edit, name: string, force: boolean): Promise<void> {
  const role = await getWritableRole(edit, name);
  if (isBuiltInRole(role)) throw againstPolicy(`Role ${name} only goes with its namespace.`);
  const members = await edit.db('aaf_memberships').where('role_id', role.id).pluck<string[]>('identity');
  if (members.length > 0 && !force) throw inUse(`Role ${name} has members.`);
  await edit.invalidateRightsOfMembers([role.id]);
  await rolesTable(edit.db).where('id', role.id).delete();
  for (const member of members)
    await edit.recordHistory('delete', 'user_role', `${member}|${name}`, role.ns, 'Its role was deleted');
  await edit.recordHistory('delete', 'role', name, role.ns, `Deleted role ${name}`);
}

/** `where` may refer to the role as `r`. */
export async function selectRoles(db: Knex, where: Knex.QueryCallback): Promise<RoleWithGrants[]> {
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
