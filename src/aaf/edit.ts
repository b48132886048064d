import type { Knex } from 'knex';
import { ACCESS_CHANGED } from '../http/access.js';
import { invalidInput } from '../http/errors.js';
import type { Change } from '../storage/change.js';
import type { Transaction } from '../storage/database.js';
import { EVERY_KEY } from '../storage/notifier.js';
import { DAY_MS } from '../support/units.js';
import { denied, noSuch } from './errors.js';
import { isName, selfAndAncestors } from './rules/names.js';
import type { Rights } from './rules/rights.js';

/** Nothing should expire by surprise. */
export const DEFAULT_LIFETIME_MS = 3653 * DAY_MS;

/** Past this many, forgetting everyone's rights is cheaper than a notice for each. */
const MAX_NOTICES = 200;

export type Target = 'ns' | 'role' | 'perm' | 'user_role' | 'cred';

/** A caller looking at the model. */
export interface View {
  db: Knex;
  rights: Rights;
}

/** A caller changing the model, inside one transaction. */
export class Edit implements View {
  readonly db: Transaction;

  constructor(
    private readonly change: Change,
    readonly rights: Rights,
  ) {
    this.db = change.trx;
  }

  withRights(rights: Rights): Edit {
    return new Edit(this.change, rights);
  }

  async recordHistory(
    action: 'create' | 'update' | 'delete',
    target: Target,
    subject: string,
    ns: string,
    memo: string,
  ): Promise<void> {
    await this.db('aaf_history').insert({
      made_at: Date.now(),
      actor: this.rights.id,
      action,
      target,
      subject,
      ns,
      memo,
    });
  }

  invalidateRights(identity = EVERY_KEY): void {
    this.change.announce(ACCESS_CHANGED, identity);
  }

  /** Call it while the roles still have their members. */
  async invalidateRightsOfMembers(roleIds: number[] | Knex.QueryBuilder): Promise<void> {
    const members = this.db('aaf_memberships').whereIn('role_id', roleIds as number[]);
    const identities = await members.limit(MAX_NOTICES).pluck<string[]>('identity');
    if (identities.length === MAX_NOTICES) this.invalidateRights();
    else for (const identity of identities) this.invalidateRights(identity);
  }
}

/** The longest existing namespace that `name` is, or lies in. */
export async function findNamespaceOf(db: Knex, name: string): Promise<string | undefined> {
  if (!isName(name)) throw invalidInput('A name is 1 to 255 of A-Z a-z 0-9 _ . -');
  const candidates = selfAndAncestors(name);
  const existing = await db('aaf_namespaces').whereIn('name', candidates).pluck<string[]>('name');
  return candidates.find((candidate) => existing.includes(candidate));
}

export async function namespaceOf(db: Knex, name: string): Promise<string> {
  const ns = await findNamespaceOf(db, name);
  if (ns === undefined) throw noSuch('namespace', `for ${name}`);
  return ns;
}

export async function ensureNamespaceExists(db: Knex, ns: string): Promise<void> {
  if ((await findNamespaceOf(db, ns)) !== ns) throw noSuch('namespace', ns);
}

export async function ensureMayUseNamespace({ db, rights }: View, action: 'read' | 'write', ns: string): Promise<void> {
  await ensureNamespaceExists(db, ns);
  if (!rights.may(action, ns)) throw denied(rights.id, `${action} namespace ${ns}`);
}

/** Not `like`, which ignores case in SQLite and gives `_` a meaning. */
export const startsWith = (column: string, prefix: string) => (query: Knex.QueryBuilder) =>
  void query.whereRaw(`substr(${column}, 1, ${prefix.length}) = ?`, [prefix]);
