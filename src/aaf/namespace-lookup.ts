import type { Knex } from 'knex';
import { invalidInput } from '../http/errors.js';
import type { View } from './edit.js';
import { denied, noSuch } from './errors.js';
import { isName, selfAndAncestors } from './rules/names.js';
import { existingNamespaces } from './store/namespaces.js';

/** Returns the longest existing namespace that is `name` itself or one of its ancestors. */
export async function findNamespaceOf(db: Knex, name: string): Promise<string | undefined> {
  if (!isName(name)) throw invalidInput('A name is 1 to 255 of A-Z a-z 0-9 _ . -');
  const candidates = selfAndAncestors(name);
  const existing = await existingNamespaces(db, candidates);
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
