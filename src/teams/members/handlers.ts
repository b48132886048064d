import type { Knex } from 'knex';
import { Edit } from '../../aaf/edit.js';
import { createNamespace, deleteNamespace, ensureOwnsNothing } from '../../aaf/namespaces/namespaces.js';
import { readableNamespaces } from '../../aaf/operator/handlers.js';
import { isNamespaceName, isWithin, namespaceOfIdentity, selfAndAncestors } from '../../aaf/rules/names.js';
import { Rights } from '../../aaf/rules/rights.js';
import { identitiesOfNamespace } from '../../aaf/store/credentials.js';
import { descendantsOf, existingNamespaces, namespaceExists, selectNamespaces } from '../../aaf/store/namespaces.js';
import { ROOT_NAMESPACE } from '../../http/access.js';
import { invalidInput } from '../../http/errors.js';
import { pageReply, pageSize, type OperatorHandlers, type OperatorSchemas } from '../../http/operations.js';
import { isOperator } from '../../http/teams.js';
import { applyChange } from '../../storage/change.js';
import { countObjectsOf } from '../../storage/team-objects.js';
import { editTeam, ensureMayUseTeam, ensureOperator, modeWarnings, rightsOf, type TeamServices } from '../caller.js';
import { hasIdentities, lastAdmin, noSuch } from '../errors.js';
import { ensureTeamRoles, membersOf, removeFromTeam, setRole } from './roles.js';

const TEAMS_NAMED = 5;

function ensureTeamName(name: string): void {
  if (isWithin(name, ROOT_NAMESPACE)) throw invalidInput(`A team's name must not start with ${ROOT_NAMESPACE}.`);
  if (isNamespaceName(name)) return;
  throw invalidInput(
    "A team's name is words of A-Z a-z 0-9 _ - with dots between, such as org.example.shop. It must not end in .admin, .member or another word that roles use.",
  );
}

/** Only whoever may read the identity's namespace is told whether it has a credential. */
export async function unknownIdentityWarnings(db: Knex, rights: Rights, id: string): Promise<string[]> {
  const ns = namespaceOfIdentity(id);
  const unless = 'Unless it logs in through a provider,';
  if (!(await namespaceExists(db, ns)))
    return [`There is no team ${ns}, to which ${id} would belong. ${unless} check the spelling.`];
  if (!rights.may('read', ns) || (await identitiesOfNamespace(db, ns)).includes(id)) return [];
  return [
    `There is no identity ${id} yet. ${unless} make it: trunkline token create ${id}, or user create for a password.`,
  ];
}

/** A team's admins also run every team whose name starts with its own, which is easy to miss. */
async function nestingWarnings(db: Knex, team: string): Promise<string[]> {
  const above = await existingNamespaces(db, selfAndAncestors(team).slice(1));
  const below = (await descendantsOf(db, team)).sort();
  const more = below.length > TEAMS_NAMED ? ` and ${below.length - TEAMS_NAMED} more` : '';
  const warning = (outer: string, inner: string) =>
    `Because of the names, the admins of ${outer} are also admins of ${inner}.`;
  return [
    ...above.sort().map((outer) => warning(outer, team)),
    ...(below.length > 0 ? [warning(team, below.slice(0, TEAMS_NAMED).join(', ') + more)] : []),
  ];
}

/** Only the operator could give the team an admin again. */
async function ensureNotLastAdminLeaving(db: Knex, rights: Rights, team: string, identity: string): Promise<void> {
  if (identity !== rights.id || isOperator(rights)) return;
  const [first, second] = (await membersOf(db, team)).filter(({ role }) => role === 'admin');
  if (first?.id === identity && !second) throw lastAdmin(identity, team);
}

async function showTeam(db: Knex, name: string, warnings: string[] = []): Promise<OperatorSchemas['Team']> {
  const [namespace] = await selectNamespaces(db, [name]);
  return {
    name,
    description: namespace?.description ?? '',
    members: await membersOf(db, name),
    owns: await countObjectsOf(db, name),
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}

export function memberHandlers(services: TeamServices) {
  const { platform } = services;
  const db = platform.db.read;

  return {
    async addTeam(request) {
      const { name, description, admins = [] } = await request.json();
      const rights = await rightsOf(services, request.exchange);
      ensureOperator(rights, 'create a team');
      ensureTeamName(name);
      await applyChange(platform, async (change) => {
        // Nobody has a right in a namespace before it exists.
        const edit = new Edit(change, Rights.unlimited(rights.id));
        await createNamespace(edit, { name, description, admin: admins, responsible: [rights.id] });
        await ensureTeamRoles(edit, name);
      });
      const warnings = [...modeWarnings(services), ...(await nestingWarnings(db, name))];
      // The team's own identities can only be made after it.
      for (const admin of admins.filter((id) => namespaceOfIdentity(id) !== name))
        warnings.push(...(await unknownIdentityWarnings(db, rights, admin)));
      return { status: 201, body: await showTeam(db, name, warnings) };
    },

    async pageTeams({ query, exchange }) {
      const rights = await rightsOf(services, exchange);
      const roles = new Map(rights.teamRoles().map(({ name, role }) => [name, role]));
      return pageReply(
        query,
        await readableNamespaces(db, rights, query.after ?? '', pageSize(query) + 1),
        ({ name }) => name,
        (shown) => shown.map((team) => ({ ...team, role: roles.get(team.name) })),
      );
    },

    async inspectTeam({ path: { team }, exchange }) {
      await ensureMayUseTeam(db, await rightsOf(services, exchange), 'read', team);
      return { status: 200, body: await showTeam(db, team) };
    },

    async removeTeam({ path: { team }, query, exchange }) {
      const rights = await rightsOf(services, exchange);
      ensureOperator(rights, 'delete a team');
      await editTeam(services, rights, team, async (edit) => {
        await ensureOwnsNothing(edit.db, team);
        const identities = await identitiesOfNamespace(edit.db, team);
        if (identities.length > 0 && !query.force) throw hasIdentities(team, identities);
        await deleteNamespace(edit, team, true);
      });
      return { status: 204 };
    },

    async putTeamMember(request) {
      const { team, identity } = request.path;
      const { role } = await request.json();
      const rights = await rightsOf(services, request.exchange);
      await editTeam(services, rights, team, async (edit) => {
        if (role !== 'admin') await ensureNotLastAdminLeaving(edit.db, rights, team, identity);
        await setRole(edit, team, identity, role);
      });
      return { status: 200, body: await showTeam(db, team, await unknownIdentityWarnings(db, rights, identity)) };
    },

    async removeTeamMember({ path: { team, identity }, exchange }) {
      const rights = await rightsOf(services, exchange);
      await editTeam(services, rights, team, async (edit) => {
        await ensureNotLastAdminLeaving(edit.db, rights, team, identity);
        if (!(await removeFromTeam(edit, team, identity))) throw noSuch('member', `${identity} in team ${team}`);
      });
      return { status: 204 };
    },
  } satisfies Partial<OperatorHandlers>;
}
