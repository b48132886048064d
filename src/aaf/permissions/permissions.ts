import type { Knex } from 'knex';
import { permissionText, type Permission } from '../../http/access.js';
import { groupBy, present } from '../../support/collections.js';
import { againstPolicy, denied, exists, inUse, noSuch } from '../errors.js';
import { ensureDescription, ensurePermission } from '../rules/names.js';
import { permissionKey, type NamespacedPermission } from '../rules/rights.js';
import { namespaceOf, type Edit } from '../edit.js';

export interface StoredPermission extends NamespacedPermission {
  id: number;
  description: string | null;
}

export interface PermissionWithRoles extends StoredPermission {
  roles: string[];
}

export const permissionsTable = (db: Knex) => db<StoredPermission>('aaf_permissions');

export const keyOf = ({ type, instance, action }: Permission): Permission => ({ type, instance, action });

export const findPermission = async (db: Knex, permission: Permission): Promise<StoredPermission | undefined> =>
  permissionsTable(db).where(keyOf(permission)).first();

export const rolesHolding = (db: Knex, permissionId: number): Knex.QueryBuilder =>
  db('aaf_grants').where('permission_id', permissionId).select('role_id');

/** Some clients encode the instance in a path twice, to get a slash past a server that decodes before it splits. */
export async function permissionInPath(db: Knex, permission: Permission): Promise<Permission> {
  if (!permission.instance.includes('%') || (await findPermission(db, permission))) return permission;
  try {
    return { ...permission, instance: decodeURIComponent(permission.instance).replaceAll('\0', '%00') };
  } catch {
    return permission;
  }
}

/** Resolves to its namespace. */
async function ensureMayWrite({ db, rights }: Edit, permission: Permission): Promise<string> {
  const ns = await namespaceOf(db, permission.type);
  if (rights.may('write', ns, permissionKey({ ...permission, ns }))) return ns;
  throw denied(rights.id, `write permission ${permissionText(permission)}`);
}

export async function getWritablePermission(edit: Edit, permission: Permission): Promise<StoredPermission> {
  await ensureMayWrite(edit, permission);
  const stored = await findPermission(edit.db, permission);
  if (!stored) throw noSuch('permission', permissionText(permission));
  return stored;
}

export async function createPermission(
  edit: Edit,
  permission: Permission & { description?: string },
  mayExist: boolean,
): Promise<StoredPermission> {
  const { type, description = null } = permission;
  ensurePermission(permission);
  ensureDescription(permission.description);
  const ns = await ensureMayWrite(edit, permission);
  if (type === ns) throw exists(`A namespace named ${type}`);
  const stored = await findPermission(edit.db, permission);
  if (stored && !mayExist) throw exists(`Permission ${permissionText(permission)}`);
  if (stored) return stored;
  await edit.recordHistory('create', 'perm', type, ns, `Created permission ${permissionText(permission)}`);
  return present((await permissionsTable(edit.db).insert({ ...keyOf(permission), ns, description }, '*'))[0]);
}

export async function describePermission(edit: Edit, permission: Permission, description: string): Promise<void> {
  ensureDescription(description);
  const { id, type, ns } = await getWritablePermission(edit, permission);
  await permissionsTable(edit.db).where({ id }).update({ description });
  await edit.recordHistory('update', 'perm', type, ns, `Described permission ${permissionText(permission)}`);
}

export async function renamePermission(edit: Edit, from: Permission, to: Permission): Promise<void> {
  ensurePermission(to);
  const { id, ns } = await getWritablePermission(edit, from);
  if ((await ensureMayWrite(edit, to)) !== ns) throw againstPolicy(`The permission must stay in namespace ${ns}.`);
  if (to.type === ns) throw exists(`A namespace named ${ns}`);
  if (await findPermission(edit.db, to)) throw exists(`Permission ${permissionText(to)}`);
  await permissionsTable(edit.db).where({ id }).update(keyOf(to));
  await edit.invalidateRightsOfMembers(rolesHolding(edit.db, id));
  await edit.recordHistory(
    'update',
    'perm',
    to.type,
    ns,
    `Renamed permission ${permissionText(from)} to ${permissionText(to)}`,
  );
}

export async function deletePermission(edit: Edit, permission: Permission, force: boolean): Promise<void> {
  const { id, type, ns } = await getWritablePermission(edit, permission);
  if (!force && (await rolesHolding(edit.db, id).first()))
    throw inUse(`Permission ${permissionText(permission)} is granted.`);
  await edit.invalidateRightsOfMembers(rolesHolding(edit.db, id));
  await permissionsTable(edit.db).where({ id }).delete();
  await edit.recordHistory('delete', 'perm', type, ns, `Deleted permission ${permissionText(permission)}`);
}

export function sortPermissions<Item extends Permission>(permissions: readonly Item[]): Item[] {
  const keyed = permissions.map((item) => ({
    item,
    key: `${item.type} ${item.instance} ${item.action}`.toLowerCase(),
  }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}

/** `where` may refer to the permission as `p` and to a grant as `g`. Only the roles of the grants it keeps are listed. */
export async function selectPermissions(db: Knex, where: Knex.QueryCallback): Promise<PermissionWithRoles[]> {
  const rows = await db('aaf_permissions as p')
    .leftJoin('aaf_grants as g', 'g.permission_id', 'p.id')
    .leftJoin('aaf_roles as r', 'r.id', 'g.role_id')
    .where(where)
    .select<(StoredPermission & { role: string | null })[]>('p.*', 'r.name as role');
  const permissions = [...groupBy(rows, (row) => row.id).values()].map((ofPermission) => ({
    ...present(ofPermission[0]),
    roles: ofPermission.flatMap(({ role }) => role ?? []).sort(),
  }));
  return sortPermissions(permissions);
}
