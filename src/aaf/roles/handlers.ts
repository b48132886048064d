import type { Knex } from 'knex';
import { permissionText } from '../../http/access.js';
import { denied } from '../errors.js';
import { grant, setGrants, ungrant } from '../grants/grants.js';
import { findPermission, permissionInPath, rolesHolding, sortPermissions } from '../permissions/permissions.js';
import {
  createRole,
  deleteRole,
  describeRole,
  ensureMayReadRole,
  selectRoles,
  type RoleWithGrants,
} from './roles.js';
import { ensureMayUseNamespace, namespaceOf, startsWith } from '../edit.js';
import { bodyOf, changed, created, required, unlessEmpty, type Caller, type SomeHandlers } from '../caller.js';

function reply(roles: RoleWithGrants[], { ns: withNamespace }: { ns?: boolean }) {
  const role = roles.map(({ name, permissions, description, ns }) => ({
    name,
    perms: unlessEmpty(sortPermissions(permissions)),
    description: description ?? undefined,
    ns: withNamespace ? ns : undefined,
  }));
  return { status: 200, body: { role } } as const;
}

const readable = async ({ db, rights }: Caller, where: Knex.QueryCallback): Promise<RoleWithGrants[]> =>
  (await selectRoles(db, where)).filter((role) => rights.mayReadRole(role));

async function rolesBelow(caller: Caller, pattern: string): Promise<RoleWithGrants[]> {
  const { db, rights } = caller;
  const ns = await namespaceOf(db, pattern.slice(0, -'.*'.length));
  const roles = await readable(
    caller,
    (rows) => void rows.where('r.ns', ns).where(startsWith('r.name', pattern.slice(0, -1))),
  );
  if (roles.length === 0 && !rights.mayReadRole({ name: pattern, ns }))
    throw denied(rights.id, `read roles ${pattern}`);
  return roles;
}

export const roleHandlers = {
  async createRole(request, caller) {
    const { name, description } = await bodyOf(request);
    return created(caller, (edit) => createRole(edit, name, description));
  },

  async describeRole(request, caller) {
    const { name, description } = await bodyOf(request);
    return changed(caller, (edit) => describeRole(edit, name, required('description', description)));
  },

  async deleteRoleInBody(request, caller) {
    const { name } = await bodyOf(request);
    return changed(caller, (edit) => deleteRole(edit, name, request.query.force ?? false));
  },

  deleteRole: ({ path, query }, caller) => changed(caller, (edit) => deleteRole(edit, path.role, query.force ?? false)),

  async getRole({ path, query }, caller) {
    if (path.role.endsWith('.*')) return reply(await rolesBelow(caller, path.role), query);
    await ensureMayReadRole(caller, path.role);
    return reply(await selectRoles(caller.db, (rows) => void rows.where('r.name', path.role)), query);
  },

  async getRolesOfNamespace({ path, query }, caller) {
    await ensureMayUseNamespace(caller, 'read', path.ns);
    return reply(await selectRoles(caller.db, (rows) => void rows.where('r.ns', path.ns)), query);
  },

  async getRolesOfUser({ path, query }, caller) {
    const { db, rights } = caller;
    const where: Knex.QueryCallback = (rows) =>
      void rows.whereIn('r.id', db('aaf_memberships').where('identity', path.user).select('role_id'));
    return reply(await (path.user === rights.id ? selectRoles(db, where) : readable(caller, where)), query);
  },

  async getRolesByShortName({ path, query }, caller) {
    return reply(await readable(caller, (rows) => void rows.whereRaw('r.name = r.ns || ?', [`.${path.short}`])), query);
  },

  async getRolesWithPermission({ path, query }, caller) {
    const { db, rights } = caller;
    const wanted = { ...(await permissionInPath(db, path)), ns: await namespaceOf(db, path.type) };
    if (!rights.mayReadPermission(wanted)) throw denied(rights.id, `read permission ${permissionText(wanted)}`);
    const stored = await findPermission(db, wanted);
    return reply(
      stored ? await readable(caller, (rows) => void rows.whereIn('r.id', rolesHolding(db, stored.id))) : [],
      query,
    );
  },

  async grant(request, caller) {
    const { perm, role } = await bodyOf(request);
    return created(caller, (edit) => grant(edit, perm, required('role', role), request.query.force ?? false));
  },

  async setGrants(request, caller) {
    const { perm, role = '' } = await bodyOf(request);
    return changed(caller, (edit) =>
      setGrants(
        edit,
        perm,
        role
          .split(',')
          .map((name) => name.trim())
          .filter(Boolean),
      ),
    );
  },

  async ungrant(request, caller) {
    const { perm, role = request.path.role } = await bodyOf(request);
    return changed(caller, (edit) => ungrant(edit, perm, role, request.query.force ?? false));
  },
} satisfies SomeHandlers;
