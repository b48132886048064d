import { hash, randomBytes } from 'node:crypto';
import type { Knex } from 'knex';
import type { Database } from '../../storage/database.js';
import { insertRows } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import { groupExists, refused } from '../errors.js';
import type { TokenOwner } from '../tokens/tokens.js';

const userKeys = (db: Knex) => db<{ user_name: string; source: string; key: string }>('session_user_keys');
const groups = (db: Knex) => db<{ id: number; name: string; realm: string; secret: string }>('session_groups');
const members = (db: Knex) => db<{ group_id: number; user_name: string; is_admin: boolean }>('session_group_members');

const newSecret = (): string => randomBytes(64).toString('hex');

export type GroupChanges = Record<'members' | 'admins' | 'removed', string[]>;

async function membershipOf(db: Knex, { realm, user_name: user }: TokenOwner, name: string) {
  const membership = await db('session_groups')
    .join('session_group_members', 'group_id', 'id')
    .where({ name, realm, user_name: user })
    .first<{ id: number; secret: string; is_admin: boolean | number } | undefined>('id', 'secret', 'is_admin');
  if (!membership) throw refused();
  return membership;
}

/** The keys of users and the secrets of groups. Clients encrypt with them, so losing or changing one loses data. */
export class Keys {
  constructor(private readonly db: Database) {}

  async userKey({ user_name: user, source }: TokenOwner): Promise<string | undefined> {
    return (await userKeys(this.db.read).where({ user_name: user, source }).first())?.key;
  }

  async generateUserKey({ user_name: user, source }: TokenOwner): Promise<string> {
    const key = newSecret();
    await this.db.write(
      async (trx) =>
        void (await userKeys(trx).insert({ user_name: user, source, key }).onConflict(['user_name', 'source']).merge()),
      [`user key ${user}`],
    );
    return key;
  }

  createGroup({ realm, user_name: user }: TokenOwner, name: string): Promise<void> {
    return this.db.write(
      async (trx) => {
        if (await groups(trx).where({ name }).first('id')) throw groupExists();
        const [group] = await groups(trx).insert({ name, realm, secret: newSecret() }, ['id']);
        await members(trx).insert({ group_id: present(group).id, user_name: user, is_admin: true });
      },
      [`key group ${name}`],
    );
  }

  /** Resolves to false if the admin asked to lose their own rank, which is ignored so that a group keeps an admin. */
  changeGroup(owner: TokenOwner, name: string, changes: GroupChanges): Promise<boolean> {
    const ranks = new Map<string, keyof GroupChanges>();
    for (const rank of ['members', 'admins', 'removed'] as const)
      for (const user of changes[rank]) ranks.set(user, rank);
    const ownRank = ranks.get(owner.user_name) ?? 'admins';
    ranks.delete(owner.user_name);
    return this.db.write(
      async (trx) => {
        const { id, is_admin: isAdmin } = await membershipOf(trx, owner, name);
        if (!isAdmin) throw refused();
        await members(trx)
          .where('group_id', id)
          .whereIn('user_name', [...ranks.keys()])
          .delete();
        const staying = [...ranks].filter(([, rank]) => rank !== 'removed');
        await insertRows(
          trx,
          'session_group_members',
          staying.map(([user, rank]) => ({ group_id: id, user_name: user, is_admin: rank === 'admins' })),
        );
        return ownRank === 'admins';
      },
      [`key group ${name}`],
    );
  }

  async groupHash(owner: TokenOwner, name: string, salt: string): Promise<string> {
    return hash('sha256', `${salt}\n${(await membershipOf(this.db.read, owner, name)).secret}`);
  }
}
