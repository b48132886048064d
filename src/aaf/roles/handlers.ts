import { bodyOf, changed, created, required, unlessEmpty, type Caller, type SomeHandlers } from '../caller.js';
import { denied } from '../errors.js';
import { ensureMayUseNamespace, namespaceOf } from '../namespace-lookup.js';
import { sortPermissions } from '../rules/permission-order.js';
import {
  selectRolesNamed,
  selectRolesOfMember,
  selectRolesOfNamespace,
  selectRolesWithPrefix,
  selectRolesWithShortName,
  type RoleWithGrants,
} from '../store/roles.js';
import { createRole, deleteRole, describeRole, ensureMayReadRole } from './roles.js';

export function rolesReply(roles: RoleWithGrants[], { ns: withNamespace }: { ns?: boolean }) {
  const role = roles.map(({ name, permissions, description, ns }) => ({
    name,
    perms: unlessEmpty(sortPermissions(permissions)),
    description: description ?? undefined,
    ns: withNamespace ? ns : undefined,
  }));
  return { status: 200, body: { role } } as const;
}

export const readableRoles = ({ rights }: Caller, roles: RoleWithGrants[]): RoleWithGrants[] =>
  roles.filter((role) => rights.mayReadRole(role));

async function rolesBelow(caller: Caller, pattern: string): Promise<RoleWithGrants[]> {
  const { db, rights } = caller;
  const ns = await namespaceOf(db, pattern.slice(0, -'.*'.length));
  const roles = readableRoles(caller, await selectRolesWithPrefix(db, ns, pattern.slice(0, -1)));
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
    if (path.role.endsWith('.*')) return rolesReply(await rolesBelow(caller, path.role), query);
    await ensureMayReadRole(caller, path.role);
    return rolesReply(await selectRolesNamed(caller.db, path.role), query);
  },

  async getRolesOfNamespace({ path, query }, caller) {
    await ensureMayUseNamespace(caller, 'read', path.ns);
    return rolesReply(await selectRolesOfNamespace(caller.db, path.ns), query);
  },

  async getRolesOfUser({ path, query }, caller) {
    const roles = await selectRolesOfMember(caller.db, path.user);
    return rolesReply(path.user === caller.rights.id ? roles : readableRoles(caller, roles), query);
  },

  async getRolesByShortName({ path, query }, caller) {
    return rolesReply(readableRoles(caller, await selectRolesWithShortName(caller.db, path.short)), query);
  },
} satisfies SomeHandlers;
