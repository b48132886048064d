import type { Knex } from 'knex';
import {
  lacksPermission,
  ROOT_NAMESPACE,
  SUPER_USER,
  type AuthMode,
  type Identity,
  type Permission,
  type Teams,
} from '../../http/access.js';
import { invalidInput } from '../../http/errors.js';
import { NO_TEAM, permissionFor, type Action, type NewObject, type Owned, type Readership } from '../../http/teams.js';
import { findNamespaceOf } from '../namespace-lookup.js';
import { isName, isWithin, namespaceOfIdentity } from '../rules/names.js';
import { namespaceExists } from '../store/namespaces.js';
import type { RightsSource } from './rights-cache.js';

const objectIn = (team: string, { kind, name = '' }: NewObject): Owned => ({ kind, team, name });

const mayCreateIn = (identity: Identity, team: string, wanted: NewObject): boolean =>
  identity.mayUse('manage', objectIn(team, wanted));

function ensureMayCreateIn(identity: Identity, team: string, wanted: NewObject): void {
  if (!mayCreateIn(identity, team, wanted))
    throw lacksPermission(identity, permissionFor('manage', objectIn(team, wanted)));
}

const nearestNamespace = async (db: Knex, name: string | undefined): Promise<string | undefined> =>
  name !== undefined && isName(name) ? findNamespaceOf(db, name) : undefined;

/** The teams in which it may create the object. An identity from outside often has no namespace of its own. */
const teamsToCreateIn = (identity: Identity, wanted: NewObject): string[] =>
  identity.scope(wanted.kind).teams.filter((team) => team !== NO_TEAM && mayCreateIn(identity, team, wanted));

const teamIsNeeded = ({ id }: Identity, teams: string[]) =>
  invalidInput(`${id} belongs to several teams. Name one: ${teams.slice(0, 10).join(', ')}.`);

const isRealTeam = (team: string): boolean => team !== NO_TEAM && team !== ROOT_NAMESPACE;

/** The super-user's right never ends. If it counted, unsharing could not stop what the super-user made for a team. */
const needsTeamRight = ({ team, creator, isForTeam }: Readership, object: Owned): boolean =>
  creator === SUPER_USER && isForTeam && isRealTeam(team) && isRealTeam(object.team);

const notSharedWith = (team: string, { kind, name, team: owner }: Owned) =>
  invalidInput(`Team ${owner} has not shared the ${kind} ${name} with team ${team} for subscribing. Share it first.`);

/** Decides which team a new object belongs to, and whether a subscription still has its right. */
export class TeamRules implements Teams {
  constructor(
    private readonly mode: AuthMode,
    private readonly read: Knex,
    private readonly rights: RightsSource,
  ) {}

  async teamFor(identity: Identity | undefined, wanted: NewObject, db = this.read): Promise<string> {
    const { named } = wanted;
    if (named === undefined && (this.mode !== 'teams' || !identity)) return NO_TEAM;
    // Topics share one list of names, so a name that starts with a namespace is kept for that team.
    const ownerOfName = wanted.kind === 'topic' ? await nearestNamespace(db, wanted.name) : undefined;
    if (identity && ownerOfName !== undefined) ensureMayCreateIn(identity, ownerOfName, wanted);
    if (named !== undefined) return this.#namedTeam(identity, named, wanted, db);
    return ownerOfName ?? (identity ? this.#ownTeam(identity, wanted, db) : NO_TEAM);
  }

  async teamForReader(
    identity: Identity | undefined,
    wanted: NewObject & { source: Owned },
    db = this.read,
  ): Promise<Readership> {
    const creator = identity?.id ?? '';
    if (wanted.named !== undefined) {
      const reader = { team: await this.#namedTeam(identity, wanted.named, wanted, db), creator, isForTeam: true };
      // A group runs on the right of whoever polls it.
      if (wanted.kind !== 'group') await this.#ensureNotRevokedAtOnce(reader, wanted.source, db);
      return reader;
    }
    if (this.mode !== 'teams' || !identity) return { team: NO_TEAM, creator, isForTeam: false };

    const own = await nearestNamespace(db, namespaceOfIdentity(identity.id));
    const sourceTeam = wanted.source.team || ROOT_NAMESPACE;
    const others = teamsToCreateIn(identity, wanted);
    const team = [own, sourceTeam, ...others].find((name) => name && mayCreateIn(identity, name, wanted));
    if (team === undefined) return { team: own ?? sourceTeam, creator, isForTeam: false };
    if (team !== own && team !== sourceTeam && others.length > 1) throw teamIsNeeded(identity, others);
    return { team, creator, isForTeam: true };
  }

  maySubscribe(reader: Readership, source: Owned): Promise<boolean> {
    return this.#stillMay('subscribe', reader, source);
  }

  mayPublish(writer: Readership, target: Owned): Promise<boolean> {
    return this.#stillMay('publish', writer, target);
  }

  async #stillMay(action: Action, reader: Readership, object: Owned, rights = this.rights): Promise<boolean> {
    const { team, creator, isForTeam } = reader;
    if (this.mode !== 'teams' || team === NO_TEAM) return true;
    if (isForTeam && isWithin(object.team, team)) return true;
    if (isForTeam && (await rights.ofTeam(team)).mayUse(action, object)) return true;
    return !needsTeamRight(reader, object) && (await rights.of(creator)).mayUse(action, object);
  }

  async #ensureNotRevokedAtOnce(reader: Readership, source: Owned, db: Knex): Promise<void> {
    if (needsTeamRight(reader, source) && !(await this.#stillMay('subscribe', reader, source, this.rights.within(db))))
      throw notSharedWith(reader.team, source);
  }

  async stillHolds(id: string, permission: Permission): Promise<boolean> {
    return (await this.rights.of(id)).holds(permission);
  }

  async #namedTeam(identity: Identity | undefined, named: string, wanted: NewObject, db: Knex): Promise<string> {
    if (!isName(named)) throw invalidInput("A team's name is 1 to 255 of A-Z a-z 0-9 _ . -");
    // First the right, so that nobody learns which teams there are.
    if (identity) ensureMayCreateIn(identity, named, wanted);
    if (!(await namespaceExists(db, named))) throw invalidInput(`There is no team ${named}.`);
    return named;
  }

  async #ownTeam(identity: Identity, wanted: NewObject, db: Knex): Promise<string> {
    const home = namespaceOfIdentity(identity.id);
    const own = await nearestNamespace(db, home);
    if (own !== undefined && mayCreateIn(identity, own, wanted)) return own;
    const [only, ...more] = teamsToCreateIn(identity, wanted);
    if (only === undefined) throw lacksPermission(identity, permissionFor('manage', objectIn(own ?? home, wanted)));
    if (more.length > 0) throw teamIsNeeded(identity, [only, ...more]);
    return only;
  }
}
