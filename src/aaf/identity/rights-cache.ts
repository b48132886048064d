import type { Knex } from 'knex';
import { ACCESS_CHANGED } from '../../http/access.js';
import { Cache } from '../../storage/cache.js';
import type { Storage } from '../../storage/storage.js';
import type { Awaitable } from '../../support/awaitable.js';
import { isIdentity } from '../rules/names.js';
import { withOldRootGrants } from '../rules/old-root.js';
import { Rights } from '../rules/rights.js';
import { selectGrantsOf, selectGrantsOfRoles, selectRolesWithGrants } from '../store/grants.js';

/** The most roles and grants that are cached, counted over all identities. */
const MAX_CACHED_SIZE = 250_000;

/** `claimedRoles` come from the provider's token. Those that exist count as memberships that never expire. */
export async function selectRolesAndGrants(db: Knex, id: string, claimedRoles: readonly string[] = []) {
  const rows = await selectGrantsOf(db, id, Date.now());
  if (claimedRoles.length > 0) {
    const claimed = await selectRolesWithGrants(db, claimedRoles);
    for (const row of claimed) rows.push({ ...row, expires_at: Infinity });
  }
  const roles = [...new Map(rows.map((row) => [row.name, row])).values()];
  const grants = rows.flatMap(({ type, instance, action, permission_ns: ns }) =>
    type === null ? [] : [{ type, instance, action, ns }],
  );
  return { roles, grants };
}

/** `key` is an identity and then any claimed roles, with spaces between. */
async function loadRights(db: Knex, key: string, oldRoot: string | undefined): Promise<Rights> {
  const [id = '', ...claimedRoles] = key.split(' ');
  const { roles, grants } = await selectRolesAndGrants(db, id, claimedRoles);
  return new Rights(id, roles, withOldRootGrants(grants, oldRoot), undefined, oldRoot);
}

/** What has been shared with a team is what its admins' and members' roles were granted. */
async function loadRightsOfTeam(db: Knex, team: string): Promise<Rights> {
  return new Rights(team, [], await selectGrantsOfRoles(db, [`${team}.admin`, `${team}.member`]));
}

export interface RightsSource {
  of(id: string): Promise<Rights>;
  ofTeam(team: string): Awaitable<Rights>;
  within(trx: Knex): RightsSource;
}

export class RightsCache implements RightsSource {
  readonly #identities: Cache<Rights>;
  readonly #withClaimedRoles: Cache<Rights>;
  readonly #teams: Cache<Rights>;

  constructor(
    { db, notifier }: Storage,
    private readonly oldRoot: string | undefined,
  ) {
    const cacheOf = (load: typeof loadRights): Cache<Rights> =>
      new Cache(
        notifier,
        ACCESS_CHANGED,
        MAX_CACHED_SIZE,
        (key) => load(db.read, key, oldRoot),
        ({ size }) => size,
      );
    this.#identities = cacheOf(loadRights);
    this.#withClaimedRoles = cacheOf(loadRights);
    this.#teams = cacheOf(loadRightsOfTeam);
    // A change of a role names its members, and these callers are not among them.
    notifier.subscribe(ACCESS_CHANGED, () => this.#withClaimedRoles.clear());
  }

  /** The rights as a transaction sees them, with its own changes so far. Each is read once. */
  within(trx: Knex): RightsSource {
    const readOnce = (load: typeof loadRights) => {
      const known = new Map<string, Promise<Rights>>();
      return (key: string): Promise<Rights> => {
        const rights = known.get(key) ?? load(trx, key, this.oldRoot);
        known.set(key, rights);
        return rights;
      };
    };
    return { of: readOnce(loadRights), ofTeam: readOnce(loadRightsOfTeam), within: (other) => this.within(other) };
  }

  ofTeam(team: string): Awaitable<Rights> {
    return this.#teams.get(team);
  }

  async of(id: string, claimedRoles: readonly string[] = []): Promise<Rights> {
    if (!isIdentity(id)) return new Rights(id, [], []);
    const cache = claimedRoles.length === 0 ? this.#identities : this.#withClaimedRoles;
    const key = [id, ...claimedRoles].join(' ');
    const rights = await cache.get(key);
    if (Date.now() < rights.validUntil) return rights;
    cache.forget(key);
    return this.of(id, claimedRoles);
  }
}
