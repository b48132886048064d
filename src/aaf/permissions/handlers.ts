import type { Knex } from 'knex';
import type { Operations, Schemas } from '../../../generated/aaf-authz/bindings.js';
import { permissionText } from '../../http/access.js';
import type { ApiRequest } from '../../http/api.js';
import type { RightsCache } from '../identity/rights-cache.js';
import { liveRoleIdsOf } from '../memberships/memberships.js';
import {
  createPermission,
  deletePermission,
  describePermission,
  permissionInPath,
  renamePermission,
  selectPermissions,
  sortPermissions,
  type PermissionWithRoles,
} from './permissions.js';
import { ensureMayReadRole, rolesTable } from '../roles/roles.js';
import { ensureMayUseNamespace, namespaceOf } from '../edit.js';
import type { NamespacedPermission } from '../rules/rights.js';
import { bodyOf, changed, created, required, unlessEmpty, type Caller, type SomeHandlers } from '../caller.js';
import { trueQuestions } from './questions.js';

type Shown = NamespacedPermission & Partial<PermissionWithRoles>;

function show(permissions: Shown[], withNamespace = false, withDetails = true): Schemas['Perms'] {
  const perm = permissions.map(({ type, instance, action, roles = [], description, ns }) => ({
    type,
    instance,
    action,
    ...(withDetails && { roles: unlessEmpty(roles), description: description ?? undefined }),
    ns: withNamespace ? ns : undefined,
  }));
  return { perm };
}

const readable = async ({ db, rights }: Caller, where: Knex.QueryCallback): Promise<PermissionWithRoles[]> =>
  (await selectPermissions(db, where)).filter((permission) => rights.mayReadPermission(permission));

async function ofUser(
  { path: { user }, query }: Omit<ApiRequest<Operations['getPermissionsOfUser']>, 'json'>,
  caller: Caller,
  answers: Shown[] = [],
) {
  const { db, rights } = caller;
  const where: Knex.QueryCallback = (grants) => void grants.whereIn('g.role_id', liveRoleIdsOf(db, user));
  const held = await (user === rights.id ? selectPermissions(db, where) : readable(caller, where));
  const scopes = query.scopes ? query.scopes.split(':') : undefined;
  const inScope = held.filter(({ ns }) => scopes?.includes(ns) ?? true);
  const all = new Map([...answers, ...inScope].map((permission) => [permissionText(permission), permission]));
  const body = show(sortPermissions([...all.values()]), query.ns, query.force ?? false);
  return { status: 200, headers: { 'Cache-Control': 'no-store' }, body } as const;
}

export function permissionHandlers(rightsCache: RightsCache) {
  return {
    async createPermission(request, caller) {
      const body = await bodyOf(request);
      return created(caller, (edit) => createPermission(edit, body, request.query.force ?? false));
    },

    async describePermission(request, caller) {
      const body = await bodyOf(request);
      return changed(caller, (edit) => describePermission(edit, body, required('description', body.description)));
    },

    async renamePermission(request, caller) {
      const body = await bodyOf(request);
      return changed(caller, async (edit) =>
        renamePermission(edit, await permissionInPath(edit.db, request.path), body),
      );
    },

    async deletePermissionInBody(request, caller) {
      const body = await bodyOf(request);
      return changed(caller, (edit) => deletePermission(edit, body, request.query.force ?? false));
    },

    deletePermission: ({ path, query }, caller) =>
      changed(caller, (edit) => deletePermission(edit, path, query.force ?? false)),

    async getPermissionsOfType({ path, query }, caller) {
      await namespaceOf(caller.db, path.type);
      return {
        status: 200,
        body: show(await readable(caller, (rows) => void rows.where('p.type', path.type)), query.ns),
      };
    },

    async getPermission({ path, query }, caller) {
      await namespaceOf(caller.db, path.type);
      const { type, instance, action } = await permissionInPath(caller.db, path);
      const where = { 'p.type': type, 'p.instance': instance, 'p.action': action };
      return { status: 200, body: show(await readable(caller, (rows) => void rows.where(where)), query.ns) };
    },

    async getPermissionsOfNamespace({ path, query }, caller) {
      await ensureMayUseNamespace(caller, 'read', path.ns);
      return {
        status: 200,
        body: show(await selectPermissions(caller.db, (rows) => void rows.where('p.ns', path.ns)), query.ns),
      };
    },

    async getPermissionsOfRole({ path, query }, caller) {
      const { db } = caller;
      await ensureMayReadRole(caller, path.role);
      const ids = db('aaf_grants')
        .whereIn('role_id', rolesTable(db).where('name', path.role).select('id'))
        .select('permission_id');
      return {
        status: 200,
        body: show(await readable(caller, (rows) => void rows.whereIn('p.id', ids)), query.ns, query.force ?? false),
      };
    },

    getPermissionsOfUser: (request, caller) => ofUser(request, caller),

    async askAboutUser(request, caller) {
      const { perm = [] } = await request.json();
      return ofUser(request, caller, await trueQuestions(caller, await rightsCache.of(request.path.user), perm));
    },
  } satisfies SomeHandlers;
}
