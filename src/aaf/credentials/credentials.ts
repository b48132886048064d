import { randomBytes } from 'node:crypto';
import type { Knex } from 'knex';
import { SUPER_USER } from '../../http/access.js';
import { ApiError, invalidInput } from '../../http/errors.js';
import { ChoiceNeeded, denied, exists, noSuch } from '../errors.js';
import { namespaceOfIdentity } from '../rules/names.js';
import { removeEveryMembership } from '../memberships/memberships.js';
import { DEFAULT_LIFETIME_MS, ensureNamespaceExists, type Edit, type View } from '../edit.js';

/** A wrong password is tried against each, so this bounds the work that one login can cause. */
const MAX_CREDENTIALS = 8;

export interface Credential {
  id: number;
  identity: string;
  ns: string;
  /** Null for an identity that cannot log in by password. */
  hash: string | null;
  tag: string;
  expires_at: number;
}

export interface NewSecret {
  hash: string | null;
  expiresAt?: number | undefined;
  tag?: string;
}

export const credentialsTable = (db: Knex) => db<Credential>('aaf_credentials');

export const selectCredentials = async (db: Knex, where: Partial<Credential>): Promise<Credential[]> =>
  credentialsTable(db).where(where).orderBy(['identity', 'expires_at', 'id']);

/** Resolves to the identity's namespace. */
export async function ensureMayManageCredentials({ db, rights }: View, identity: string): Promise<string> {
  const ns = namespaceOfIdentity(identity);
  await ensureNamespaceExists(db, ns);
  // Or an admin of the root namespace could make itself the super-user.
  const mayManage = identity === SUPER_USER ? rights.isUnlimited : rights.may('write', ns) || rights.owns(ns);
  if (!mayManage) throw denied(rights.id, `manage the credentials of ${identity}`);
  return ns;
}

const toColumns = ({
  hash,
  expiresAt = Date.now() + DEFAULT_LIFETIME_MS,
  tag = randomBytes(6).toString('hex'),
}: NewSecret) => ({
  hash,
  tag,
  expires_at: expiresAt,
});

function recordChange(
  edit: Edit,
  action: Parameters<Edit['recordHistory']>[0],
  identity: string,
  memo: string,
): Promise<void> {
  edit.invalidateRights(identity);
  return edit.recordHistory(action, 'cred', identity, namespaceOfIdentity(identity), memo);
}

function choose(identity: string, credentials: Credential[], entry: number | undefined): Credential {
  if (credentials.length === 0) throw noSuch('credential', `of ${identity}`);
  if (entry === undefined && credentials.length > 1) {
    throw new ChoiceNeeded(
      credentials.map(
        ({ tag, expires_at: end }, index) => `${index + 1}) ${tag}, until ${new Date(end).toISOString()}`,
      ),
    );
  }
  const chosen = credentials[(entry ?? 1) - 1];
  if (!chosen) throw invalidInput(`Field entry must be from 1 to ${credentials.length}.`);
  return chosen;
}

async function choosePassword(edit: Edit, identity: string, entry: number | undefined): Promise<Credential> {
  await ensureMayManageCredentials(edit, identity);
  return choose(
    identity,
    (await selectCredentials(edit.db, { identity })).filter(({ hash }) => hash !== null),
    entry,
  );
}

export async function addCredential(edit: Edit, identity: string, secret: NewSecret): Promise<void> {
  const ns = await ensureMayManageCredentials(edit, identity);
  const others = await selectCredentials(edit.db, { identity });
  if (secret.hash === null && others.some(({ hash }) => hash === null)) throw exists(`Identity ${identity}`);
  // A credential with a tag of its own is the server's, which must always fit.
  if (others.length >= MAX_CREDENTIALS && secret.tag === undefined) {
    throw new ApiError(
      409,
      'limit_reached',
      `${identity} has ${MAX_CREDENTIALS} credentials already. Delete one first.`,
    );
  }
  await credentialsTable(edit.db).insert({ identity, ns, ...toColumns(secret) });
  await recordChange(
    edit,
    'create',
    identity,
    secret.hash === null ? 'Registered without a password' : 'Added a password',
  );
}

export async function replacePassword(
  edit: Edit,
  identity: string,
  entry: number | undefined,
  secret: NewSecret,
): Promise<void> {
  const { id, tag } = await choosePassword(edit, identity, entry);
  await credentialsTable(edit.db).where({ id }).update(toColumns(secret));
  await recordChange(edit, 'update', identity, `Replaced password ${tag}`);
}

export async function extendPassword(
  edit: Edit,
  identity: string,
  entry: number | undefined,
  expiresAt: number,
): Promise<void> {
  const { id, tag, expires_at: current } = await choosePassword(edit, identity, entry);
  if (expiresAt < current)
    throw invalidInput(`That would shorten the password, which lasts until ${new Date(current).toISOString()}.`);
  await credentialsTable(edit.db).where({ id }).update({ expires_at: expiresAt });
  await recordChange(edit, 'update', identity, `Extended password ${tag}`);
}

export async function deleteCredential(edit: Edit, identity: string, entry: number | 'all' | undefined): Promise<void> {
  await ensureMayManageCredentials(edit, identity);
  const all = await selectCredentials(edit.db, { identity });
  const toDelete =
    entry === 'all' && all.length > 0 ? all : [choose(identity, all, entry === 'all' ? undefined : entry)];
  await credentialsTable(edit.db)
    .whereIn(
      'id',
      toDelete.map(({ id }) => id),
    )
    .delete();
  await recordChange(edit, 'delete', identity, `Deleted ${toDelete.map(({ tag }) => tag).join(', ')}`);
  if (toDelete.length === all.length) await removeEveryMembership(edit, identity);
}
