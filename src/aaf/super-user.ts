import { randomBytes } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { ROOT_NAMESPACE, SUPER_USER } from '../http/access.js';
import { applyChange } from '../storage/change.js';
import type { Platform } from '../storage/storage.js';
import { passwordFileIn, readPasswordFile } from '../storage/password-file.js';
import { syncDirectory, writeSyncedFile } from '../storage/synced-files.js';
import { hashPassword, isHashOf } from './identity/passwords.js';
import { addCredential, credentialsTable, selectCredentials, type Credential } from './credentials/credentials.js';
import { createNamespace, namespacesTable } from './namespaces/namespaces.js';
import { Edit } from './edit.js';
import { Rights } from './rules/rights.js';
import type { AafSettings } from './settings.js';

/** Marks the credential that the server itself looks after. */
const SERVER_TAG = 'server';

const isUsable = ({ hash, expires_at: end }: Credential): boolean => hash !== null && end > Date.now();

/** Resolves to false if `keepOthers` is set and another node has just given the super-user a password. */
async function storePassword(platform: Platform, password: string, keepOthers: boolean): Promise<boolean> {
  const hash = await hashPassword(password);
  return applyChange(platform, async (change) => {
    const edit = new Edit(change, Rights.unlimited(SUPER_USER));
    if (!(await namespacesTable(edit.db).where('name', ROOT_NAMESPACE).first())) {
      await createNamespace(edit, { name: ROOT_NAMESPACE, admin: [SUPER_USER], responsible: [SUPER_USER] });
    }
    if (keepOthers && (await selectCredentials(edit.db, { identity: SUPER_USER })).some(isUsable)) return false;
    await credentialsTable(edit.db).where({ identity: SUPER_USER, tag: SERVER_TAG }).delete();
    await addCredential(edit, SUPER_USER, { hash, tag: SERVER_TAG });
    return true;
  });
}

/** Makes sure that the root namespace exists, and that the super-user can log in. */
export async function setUpSuperUser(platform: Platform, { adminPassword, data }: AafSettings): Promise<void> {
  const path = passwordFileIn(data);
  const usable = (await selectCredentials(platform.db.read, { identity: SUPER_USER })).filter(isUsable);
  if (adminPassword !== undefined) {
    const current = usable.find(({ tag }) => tag === SERVER_TAG)?.hash;
    if (current && (await isHashOf(adminPassword, current))) return;
    await storePassword(platform, adminPassword, false);
    return rm(path, { force: true });
  }
  if (usable.length === 0) {
    // The file comes first, so that a crash never leaves a password that nobody knows.
    const password = randomBytes(24).toString('base64url');
    await rm(path, { force: true });
    await writeSyncedFile(path, [Buffer.from(`${password}\n`)]);
    await syncDirectory(data);
    if (!(await storePassword(platform, password, true))) await rm(path);
  }
  if (await readPasswordFile(path))
    platform.logger.info({ user: SUPER_USER, path }, "the super-user's first password is in this file");
}
