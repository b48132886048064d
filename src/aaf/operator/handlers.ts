import type { Knex } from 'knex';
import { areaPermission, ensureHolds, permissionText, SUPER_USER, type Permission } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { pageReply, pageSize, timeText, type OperatorHandlers, type OperatorSchemas } from '../../http/operations.js';
import { isOperator } from '../../http/teams.js';
import { present } from '../../support/collections.js';
import type { Authenticator } from '../identity/authenticator.js';
import type { Proof } from '../identity/proof.js';
import { findNamespaceOf } from '../namespace-lookup.js';
import { ensureIdentity } from '../rules/names.js';
import { PermissionIndex } from '../rules/permission-index.js';
import type { Rights } from '../rules/rights.js';
import { selectGrantsOf, selectRolesWithGrants } from '../store/grants.js';
import { selectNamespacesAfter } from '../store/namespaces.js';

type Answer = OperatorSchemas['AccessAnswer'];

/** `proof` is given if the caller asks about itself. The roles that its token claims count until the token ends. */
async function explain(db: Knex, identity: string, wanted: Permission, proof: Proof | undefined): Promise<Answer> {
  const rows = await selectGrantsOf(db, identity, 0);
  if (proof?.roles?.length) {
    for (const row of await selectRolesWithGrants(db, proof.roles)) rows.push({ ...row, expires_at: proof.endsAt });
  }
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

const NAMESPACES_AT_A_TIME = 500;

/** By name, starting after `after`. */
export async function readableNamespaces(db: Knex, rights: Rights, after: string, limit: number) {
  const found: { name: string; description: string }[] = [];
  const scope = rights.namespaceScope();
  for (let last: string | undefined = after; last !== undefined && found.length < limit;) {
    const page = await selectNamespacesAfter(db, scope, last, NAMESPACES_AT_A_TIME);
    for (const { name, description } of page)
      if (rights.may('read', name) || isOperator(rights)) found.push({ name, description: description ?? '' });
    last = page[NAMESPACES_AT_A_TIME - 1]?.name;
  }
  return found.slice(0, limit);
}

export function accessHandlers(db: Knex, access: Authenticator) {
  const rightsOf = async (exchange: Exchange): Promise<Rights> => present(await access.identify(exchange));

  /** A team may ask who holds its own permissions. */
  async function mayAskAbout(rights: Rights, { type }: Permission): Promise<boolean> {
    const ns = access.mode === 'teams' ? await findNamespaceOf(db, type) : undefined;
    return ns !== undefined && rights.may('read', ns);
  }

  return {
    async pageNamespaces({ query, exchange }) {
      const readable = await readableNamespaces(db, await rightsOf(exchange), query.after ?? '', pageSize(query) + 1);
      return pageReply(
        query,
        readable,
        ({ name }) => name,
        (shown) => shown,
      );
    },

    async checkAccess({ query: { identity, ...wanted }, exchange }, caller) {
      if (identity !== caller.id && !(await mayAskAbout(await rightsOf(exchange), wanted)))
        ensureHolds(caller, areaPermission('access', 'read'));
      ensureIdentity(identity);
      const proof = await access.authenticate(exchange);
      return { status: 200, body: await explain(db, identity, wanted, proof?.id === identity ? proof : undefined) };
    },
  } satisfies Partial<OperatorHandlers>;
}
