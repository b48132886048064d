import { randomBytes } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { ROOT_NAMESPACE, SUPER_USER } from '../http/access.js';
import { applyChange } from '../storage/change.js';
import { passwordFileIn, readPasswordFile } from '../storage/password-file.js';
import type { Platform } from '../storage/storage.js';
import { syncDirectory, writeSyncedFile } from '../storage/synced-files.js';
import { addCredential } from './credentials/credentials.js';
import { Edit } from './edit.js';
import { hashPassword, isHashOf } from './identity/passwords.js';
import { createNamespace } from './namespaces/namespaces.js';
import { Rights } from './rules/rights.js';
import type { AafSettings } from './settings.js';
import { deleteCredentialRows, selectCredentials, type Credential } from './store/credentials.js';
import { namespaceExists } from './store/namespaces.js';

/** The tag of the super-user's credential that the server creates and replaces by itself. */
const SERVER_TAG = 'server';

const isUsable = ({ hash, expires_at: end }: Credential): boolean => hash !== null && end > Date.now();

export interface NewPassword {
  text: string;
  hash: Promise<string>;
}

/** Begins to hash the password that the super-user would be given: that of the settings, or else a random one. */
export function newSuperUserPassword(text = randomBytes(24).toString('base64url')): NewPassword {
  const hash = hashPassword(text);
  // A failure is thrown where the hash is awaited.
  hash.catch(() => undefined);
  return { text, hash };
}

/**
 * Returns false, and stores no password, if `keepOthers` is set and another node has just given the super-user a
 * password.
 */
async function storePassword(platform: Platform, password: NewPassword, keepOthers: boolean): Promise<boolean> {
  const hash = await password.hash;
  return applyChange(platform, async (change) => {
    const edit = new Edit(change, Rights.unlimited(SUPER_USER));
    if (!(await namespaceExists(edit.db, ROOT_NAMESPACE))) {
      await createNamespace(edit, { name: ROOT_NAMESPACE, admin: [SUPER_USER], responsible: [SUPER_USER] });
    }
    if (keepOthers && (await selectCredentials(edit.db, { identity: SUPER_USER })).some(isUsable)) return false;
    await deleteCredentialRows(edit.db, await selectCredentials(edit.db, { identity: SUPER_USER, tag: SERVER_TAG }));
    await addCredential(edit, SUPER_USER, { hash, tag: SERVER_TAG });
    return true;
  });
}

/** Makes sure that the root namespace exists, and that the super-user can log in. */
export async function setUpSuperUser(
  platform: Platform,
  { adminPassword, data, secretKey }: AafSettings,
  prepared: NewPassword | undefined,
): Promise<void> {
  const path = passwordFileIn(data);
  const usable = (await selectCredentials(platform.db.read, { identity: SUPER_USER })).filter(isUsable);
  if (adminPassword !== undefined) {
    const current = usable.find(({ tag }) => tag === SERVER_TAG)?.hash;
    if (current && (await isHashOf(adminPassword, current))) return;
    await storePassword(platform, prepared ?? newSuperUserPassword(adminPassword), false);
    return rm(path, { force: true });
  }
  if (usable.length === 0) {
    // The file is written before the hash is stored, so that a crash never leaves a password that nobody knows.
    const password = prepared ?? newSuperUserPassword();
    await rm(path, { force: true });
    await writeSyncedFile(path, [Buffer.from(`${password.text}\n`)]);
    await syncDirectory(data);
    if (!(await storePassword(platform, password, true))) await rm(path);
  }
  if (!(await readPasswordFile(path))) return;
  platform.logger.info({ user: SUPER_USER, path }, "the super-user's first password is in this file");
  if (secretKey) platform.logger.warn({ path }, '--secret-key does not encrypt this file, so move it out of --data');
}

/** Creates the namespace of `--old-root`. Otherwise an admin of its parent could create it, and grant itself anything. */
export async function setUpOldRoot(platform: Platform, { oldRoot: name }: AafSettings): Promise<void> {
  if (name === undefined) return;
  await applyChange(platform, async (change) => {
    const edit = new Edit(change, Rights.unlimited(SUPER_USER));
    if (await namespaceExists(edit.db, name)) return;
    await createNamespace(edit, { name, admin: [SUPER_USER], responsible: [SUPER_USER] });
  });
}
