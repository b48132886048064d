import { ROOT_NAMESPACE, SUPER_USER, type Identity, type Permission } from '../../http/access.js';
import {
  NO_TEAM,
  namespaceOfTeam,
  permissionFor,
  TEAM_ROLES,
  type Action,
  type Kind,
  type Owned,
  type TeamRole,
} from '../../http/teams.js';
import { EVERY_TEAM, type TeamScope } from '../../storage/team-scope.js';
import { distinct } from '../../support/collections.js';
import { isWithin, selfAndAncestors, shortName } from './names.js';
import { PermissionIndex } from './permission-index.js';

export interface RoleName {
  name: string;
  ns: string;
}

export interface NamespacedPermission extends Permission {
  ns: string;
}

const NAMESPACE_KEY = ':ns';

export const roleKey = ({ name, ns }: RoleName): string => `:role:${shortName(name, ns)}`;

export const permissionKey = ({ type, instance, action, ns }: NamespacedPermission): string =>
  `:perm:${shortName(type, ns)}:${instance}:${action}`;

const namespacesWith = (names: string[], ending: string): string[] =>
  names.filter((name) => name.endsWith(`.${ending}`)).map((name) => name.slice(0, -ending.length - 1));

/** What one identity may do, from its unexpired memberships. It is valid until the first of them expires. */
export class Rights implements Identity {
  readonly size: number;
  readonly validUntil: number;
  readonly #namespaceOfRole: Map<string, string>;
  readonly #grants: PermissionIndex;
  /**
   * Only grants of a namespace's own `.access` type: `a.b.access` is an ordinary type while there is no namespace
   * `a.b`.
   */
  readonly #accessGrants: PermissionIndex;
  /** The last permission that was found to be held. Busy routes pass the same object each time, and skip the lookup. */
  #lastHeld: Permission | undefined;
  /** Busy routes ask about the same cached feed or topic each time. */
  readonly #decisions = new WeakMap<Owned, Partial<Record<Action, boolean>>>();

  constructor(
    readonly id: string,
    roles: readonly (RoleName & { expires_at: number })[],
    grants: readonly NamespacedPermission[],
    readonly isUnlimited = id === SUPER_USER,
    /** The namespace of `--old-root`, which is guarded as the root namespace is. */
    readonly oldRoot?: string,
  ) {
    this.size = 1 + roles.length + grants.length;
    this.validUntil = roles.reduce((soonest, role) => Math.min(soonest, role.expires_at), Infinity);
    this.#namespaceOfRole = new Map(roles.map(({ name, ns }) => [name, ns]));
    this.#grants = new PermissionIndex(grants);
    this.#accessGrants = new PermissionIndex(grants.filter(({ type, ns }) => type === `${ns}.access`));
  }

  /** For changes that the server makes after another guard has admitted the caller. They are recorded under `actor`. */
  static unlimited(actor: string): Rights {
    return new Rights(actor, [], [], true);
  }

  holds(permission: Permission): boolean {
    if (this.isUnlimited || permission === this.#lastHeld) return true;
    const isHeld = this.#grants.covers(permission);
    if (isHeld) this.#lastHeld = permission;
    return isHeld;
  }

  mayUse(action: Action, object: Owned): boolean {
    if (this.isUnlimited) return true;
    let decisions = this.#decisions.get(object);
    if (!decisions) this.#decisions.set(object, (decisions = {}));
    return (decisions[action] ??= this.#decide(action, object));
  }

  #decide(action: Action, object: Owned): boolean {
    if (action !== 'manage' && this.#grants.covers(permissionFor(action, object))) return true;
    if (action === 'view') return this.mayUse('publish', object) || this.mayUse('subscribe', object);
    if (action !== 'manage') return this.mayUse('manage', object);
    return (
      object.holder === this.id ||
      this.#grants.covers(permissionFor('manage', object)) ||
      // Whoever administers the namespace could grant itself the permission anyway.
      this.may('write', namespaceOfTeam(object.team))
    );
  }

  maySee(object: Owned): boolean {
    return this.mayUse('view', object);
  }

  teamRoles(): { name: string; role: TeamRole }[] {
    return [...new Set(this.#namespaceOfRole.values())].sort().flatMap((name) => {
      const role = TEAM_ROLES.find((one) => this.#namespaceOfRole.get(`${name}.${one}`) === name);
      return role ? [{ name, role }] : [];
    });
  }

  scope(kind: Kind): TeamScope {
    const namespaces = this.namespaceScope();
    if (namespaces.isEverything) return namespaces;
    const parents = namespaces.parents.filter((ns) => this.may('write', ns));
    const teams = new Set([...parents, ...namespacesWith(this.#grants.types, kind)]);
    if (teams.has(ROOT_NAMESPACE)) teams.add(NO_TEAM);
    return { isEverything: false, teams: [...teams].sort(), parents };
  }

  /** The namespaces outside which `may` allows nothing. */
  namespaceScope(): TeamScope {
    if (this.isUnlimited || this.#grants.types.includes(`${ROOT_NAMESPACE}.ns`)) return EVERY_TEAM;
    const names = distinct([
      ...namespacesWith(this.#accessGrants.types, 'access'),
      ...namespacesWith([...this.#namespaceOfRole.keys()], 'admin'),
    ]);
    return { isEverything: false, teams: names, parents: names };
  }

  owns(ns: string): boolean {
    return this.#namespaceOfRole.get(`${ns}.owner`) === ns;
  }

  /** Whether it may do `action` to the object that `key` describes in namespace `ns`. */
  may(action: string, ns: string, key = NAMESPACE_KEY): boolean {
    if (this.isUnlimited) return true;
    const isGrantedIn = (scope: string): boolean =>
      this.#accessGrants.covers({ type: `${scope}.access`, instance: key, action });
    if (isWithin(ns, ROOT_NAMESPACE) || (this.oldRoot && isWithin(ns, this.oldRoot))) return isGrantedIn(ns);
    const isAdminOf = (scope: string): boolean => this.#namespaceOfRole.get(`${scope}.admin`) === scope;
    const isOperator = (instance: string): boolean => this.holds({ type: `${ROOT_NAMESPACE}.ns`, instance, action });
    return (
      selfAndAncestors(ns).some((scope) => isGrantedIn(scope) || isAdminOf(scope)) ||
      isOperator(`:${ns}${key}`) ||
      isOperator(`:${ns}${NAMESPACE_KEY}`)
    );
  }

  mayReadRole(role: RoleName): boolean {
    return this.#namespaceOfRole.has(role.name) || this.may('read', role.ns, roleKey(role));
  }

  mayReadPermission(permission: NamespacedPermission): boolean {
    return this.may('read', permission.ns, permissionKey(permission)) || this.holds(permission);
  }
}
