import type { Knex } from 'knex';
import { areaPermission, ensureHolds, permissionText, SUPER_USER, type Permission } from '../../http/access.js';
import { pageReply, pageSize, timeText, type OperatorHandlers, type OperatorSchemas } from '../../http/operations.js';
import type { RightsCache } from '../identity/rights-cache.js';
import { ensureIdentity } from '../rules/names.js';
import { PermissionIndex } from '../rules/permission-index.js';
import { selectGrantsOf } from '../store/grants.js';
import { selectNamespacesAfter } from '../store/namespaces.js';

type Answer = OperatorSchemas['AccessAnswer'];

async function explain(db: Knex, identity: string, wanted: Permission): Promise<Answer> {
  const rows = await selectGrantsOf(db, identity, 0);
  const through = rows.flatMap(({ name: role, expires_at: end, type, instance, action }) => {
    if (type === null || !new PermissionIndex([{ type, instance, action }]).covers(wanted)) return [];
    return {
      role,
      grant: permissionText({ type, instance, action }),
      expiresAt: timeText(end),
      expired: end <= Date.now(),
    };
  });
  const answer = (allowed: boolean, reason: string): Answer => ({ allowed, reason, through });
  const live = through.find(({ expired }) => !expired);
  const lapsed = through.find(({ expired }) => expired);
  if (live) return answer(true, `${identity} is in the role ${live.role}, which is granted ${live.grant}.`);
  if (identity === SUPER_USER) return answer(true, `${identity} is the super-user, who holds every permission.`);
  if (lapsed)
    return answer(false, `The role ${lapsed.role} would allow it, but the membership of ${identity} has expired.`);
  if (rows.length === 0) return answer(false, `${identity} is in no role.`);
  return answer(false, `No role of ${identity} has a grant that covers ${permissionText(wanted)}.`);
}

export function accessHandlers(db: Knex, rightsCache: RightsCache) {
  return {
    async pageNamespaces({ query }, { id }) {
      const rights = await rightsCache.of(id);
      const later = await selectNamespacesAfter(db, query.after ?? '');
      const readable = later.filter(({ name }) => rights.may('read', name)).slice(0, pageSize(query) + 1);
      return pageReply(
        query,
        readable,
        ({ name }) => name,
        (shown) => shown.map(({ name, description }) => ({ name, description: description ?? '' })),
      );
    },

    async checkAccess({ query: { identity, ...wanted } }, caller) {
      if (identity !== caller.id) ensureHolds(caller, areaPermission('access', 'read'));
      ensureIdentity(identity);
      return { status: 200, body: await explain(db, identity, wanted) };
    },
  } satisfies Partial<OperatorHandlers>;
}
