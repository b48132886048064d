// With --auth aaf every topic needs an identity, so a component whose configuration brings none is given one.
import { hash as digest } from 'node:crypto';
import { addCredential, deleteCredential } from '../../aaf/credentials/credentials.js';
import { hashPassword } from '../../aaf/identity/passwords.js';
import { addMemberIfAbsent } from '../../aaf/memberships/memberships.js';
import { deleteRole, findOrCreateRole } from '../../aaf/roles/roles.js';
import { selectCredentials } from '../../aaf/store/credentials.js';
import { findRole } from '../../aaf/store/roles.js';
import { ROOT_NAMESPACE } from '../../http/access.js';
import { randomText } from '../../support/secrets.js';
import type { BusEdit } from '../bus/context.js';
import { aafEdit, ensureNamespace } from '../bus/topic-access.js';
import { conflict } from '../errors.js';
import { isObject, type JsonObject } from '../json.js';
import type { RunContext } from './channels.js';

const NAMESPACE = `${ROOT_NAMESPACE}.components`;
const DOMAIN = NAMESPACE.split('.').reverse().join('.');

export interface HashedPassword {
  password: string;
  hash: string;
}

/** Made ahead of the transaction, since hashing is slow. */
export async function newHashedPassword(): Promise<HashedPassword> {
  const password = randomText(24);
  return { password, hash: await hashPassword(password) };
}

const roleOf = (identity: string): string => `${NAMESPACE}.${identity.split('@', 1)[0]}`;

/** The connection objects in `config` that stand for the topic node `target`, and have no login. */
export function connectionsWithoutLogin(config: unknown, target: string): JsonObject[] {
  if (typeof config !== 'object' || config === null) return [];
  const key =
    isObject(config) && typeof config.dmaap_info === 'string' ? /^<<(.*?)>>/.exec(config.dmaap_info)?.[1] : undefined;
  if (isObject(config) && key?.trim() === target) return config.aaf_username ? [] : [config];
  return Object.values(config).flatMap((part) => connectionsWithoutLogin(part, target));
}

const hasCredentials = async ({ db }: BusEdit, id: string): Promise<boolean> =>
  (await selectCredentials(db, { identity: id })).length > 0;

async function deleteAnyCredentials(edit: BusEdit, id: string): Promise<void> {
  if (await hasCredentials(edit, id)) await deleteCredential(aafEdit(edit), id, 'all');
}

export async function ensureIdentity(
  { edit, tracker }: RunContext,
  place: string,
  componentName: string,
  fresh: HashedPassword | undefined,
) {
  const earlier = tracker.previousAt('identity', place);
  // Without the digest, a component named admin would get the namespace's built-in admin role.
  const id = `${componentName.slice(0, 100).replaceAll('.', '-')}-${digest('sha256', componentName).slice(0, 6)}@${DOMAIN}`;
  const kept = earlier?.id === id && (await hasCredentials(edit, id)) ? earlier.chosen : undefined;
  const password = kept ?? fresh?.password;
  if (password === undefined) throw conflict('The deployment was changed meanwhile. Apply it again.');
  await ensureNamespace(edit, NAMESPACE);
  if (kept === undefined && fresh) {
    await deleteAnyCredentials(edit, id);
    await addCredential(aafEdit(edit), id, { hash: fresh.hash });
  }
  await addMemberIfAbsent(aafEdit(edit), id, await findOrCreateRole(aafEdit(edit), roleOf(id)));
  tracker.record({ kind: 'identity', place, id, isOwned: true, chosen: password }, kept === undefined && 'create', id);
  return { id, password, role: roleOf(id) };
}

export async function removeIdentity(edit: BusEdit, id: string): Promise<void> {
  await deleteAnyCredentials(edit, id);
  if (await findRole(edit.db, roleOf(id))) await deleteRole(aafEdit(edit), roleOf(id), true);
}
