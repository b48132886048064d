import type { Knex } from 'knex';
import { ACCESS_CHANGED } from '../../http/access.js';
import { Cache } from '../../storage/cache.js';
import { selectRows } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { isIdentity } from '../rules/names.js';
import { Rights, type NamespacedPermission, type RoleName } from '../rules/rights.js';

/** Roles and grants, over all identities. */
const MAX_CACHED_SIZE = 250_000;

type Row = RoleName & { expires_at: number; permission_ns: string } & Omit<NamespacedPermission, 'ns' | 'type'> & {
    type: string | null;
  };

/** A row for each grant, or for a role without any. One statement, so that they are all of one moment. */
export function selectGrantsOf(db: Knex, id: string, expiringAfter: number): Promise<Row[]> {
  const sql = `select r.name, r.ns, m.expires_at, p.type, p.instance, p.action, p.ns as permission_ns
    from aaf_memberships m join aaf_roles r on r.id = m.role_id
    left join aaf_grants g on g.role_id = r.id left join aaf_permissions p on p.id = g.permission_id
    where m.identity = ? and m.expires_at > ?`;
  return selectRows<Row>(db, sql, [id, expiringAfter]);
}

async function loadRights(db: Knex, id: string): Promise<Rights> {
  const rows = await selectGrantsOf(db, id, Date.now());
  const roles = [...new Map(rows.map((row) => [row.name, row])).values()];
  const grants = rows.flatMap(({ type, instance, action, permission_ns: ns }) =>
    type === null ? [] : [{ type, instance, action, ns }],
  );
  return new Rights(id, roles, grants);
}

export class RightsCache {
  readonly #cache: Cache<Rights>;

  constructor({ db, notifier }: Storage) {
    this.#cache = new Cache(
      notifier,
      ACCESS_CHANGED,
      MAX_CACHED_SIZE,
      (id) => loadRights(db.read, id),
      ({ size }) => size,
    );
  }

  async of(id: string): Promise<Rights> {
    if (!isIdentity(id)) return new Rights(id, [], []);
    const rights = await this.#cache.get(id);
    if (Date.now() < rights.validUntil) return rights;
    this.#cache.forget(id);
    return this.of(id);
  }
}
