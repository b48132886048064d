import type { Knex } from 'knex';
import { ROOT_NAMESPACE } from '../../http/access.js';
import { invalidInput } from '../../http/errors.js';
import { distinct } from '../../support/collections.js';
import { againstPolicy, denied, exists, inUse, noSuch } from '../errors.js';
import { ensureDescription, isNamespaceName, selfAndAncestors } from '../rules/names.js';
import { Rights } from '../rules/rights.js';
import { credentialsTable, deleteCredential } from '../credentials/credentials.js';
import { setGranted } from '../grants/grants.js';
import { addMemberIfAbsent } from '../memberships/memberships.js';
import { createPermission, permissionsTable } from '../permissions/permissions.js';
import { findOrCreateRole, rolesTable } from '../roles/roles.js';
import { ensureMayUseNamespace, findNamespaceOf, startsWith, type Edit } from '../edit.js';

export interface NewNamespace {
  name: string;
  admin?: string[];
  responsible?: string[];
  description?: string;
}

export const namespacesTable = (db: Knex) => db<{ name: string; description: string | null }>('aaf_namespaces');

async function adoptFromParent({ db }: Edit, name: string, parent: string): Promise<number> {
  const roles = await rolesTable(db)
    .where('ns', parent)
    .where(startsWith('name', `${name}.`))
    .update({ ns: name });
  return (
    roles +
    (await permissionsTable(db)
      .where('ns', parent)
      .where(startsWith('type', `${name}.`))
      .update({ ns: name }))
  );
}

async function addBuiltInRole(
  edit: Edit,
  ns: string,
  shortName: string,
  action: string,
  members: string[],
): Promise<void> {
  const role = await findOrCreateRole(edit, `${ns}.${shortName}`);
  await setGranted(
    edit,
    await createPermission(edit, { type: `${ns}.access`, instance: '*', action }, true),
    role,
    true,
  );
  for (const member of members) await addMemberIfAbsent(edit, member, role);
}

export async function createNamespace(
  edit: Edit,
  { name, admin = [], responsible = [], description }: NewNamespace,
): Promise<void> {
  const { db, rights } = edit;
  if (!isNamespaceName(name)) {
    throw invalidInput(
      'Field name must have no empty label, at most 248 characters, and no reserved ending such as .admin or .role.',
    );
  }
  ensureDescription(description);
  const parent = await findNamespaceOf(db, name);
  if (parent === undefined && !rights.isUnlimited) throw noSuch('namespace', `above ${name}`);
  if (parent !== undefined && !rights.may('write', parent)) throw denied(rights.id, `write namespace ${parent}`);
  if (parent === name) throw exists(`Namespace ${name}`);
  if (await rolesTable(db).where({ name }).first('id')) throw exists(`A role named ${name}`);
  if (await permissionsTable(db).where('type', name).first('id')) throw exists(`A permission type named ${name}`);
  if (responsible.length === 0) throw againstPolicy('A namespace needs at least one owner in responsible.');

  await namespacesTable(db).insert({ name, description: description ?? null });
  await edit.recordHistory('create', 'ns', name, name, `Created namespace ${name}`);
  if (parent !== undefined && (await adoptFromParent(edit, name, parent)) > 0) edit.invalidateRights();
  const unchecked = edit.withRights(Rights.unlimited(rights.id));
  await addBuiltInRole(unchecked, name, 'admin', '*', admin);
  await addBuiltInRole(unchecked, name, 'owner', 'read', responsible);
}

export async function describeNamespace(edit: Edit, name: string, description: string): Promise<void> {
  ensureDescription(description);
  await ensureMayUseNamespace(edit, 'write', name);
  await namespacesTable(edit.db).where({ name }).update({ description });
  await edit.recordHistory('update', 'ns', name, name, `Described namespace ${name}`);
}

export async function deleteNamespace(edit: Edit, ns: string, force: boolean): Promise<void> {
  const { db } = edit;
  await ensureMayUseNamespace(edit, 'write', ns);
  if (ns === ROOT_NAMESPACE) throw againstPolicy('The root namespace cannot be deleted.');
  const identities = distinct(await credentialsTable(db).where({ ns }).pluck('identity'));
  const otherRole = await rolesTable(db)
    .where({ ns })
    .whereNotIn('name', [`${ns}.admin`, `${ns}.owner`])
    .first();
  const otherPermission = await permissionsTable(db).where({ ns }).whereNot('type', `${ns}.access`).first();
  const content = identities[0] ?? otherRole?.name ?? otherPermission?.type;
  if (content !== undefined && !force) throw inUse(`Namespace ${ns} still holds ${content}.`);

  for (const identity of identities) await deleteCredential(edit, identity, 'all');
  await rolesTable(db).where({ ns }).delete();
  await permissionsTable(db).where({ ns }).delete();
  await namespacesTable(db).where('name', ns).delete();
  edit.invalidateRights();
  await edit.recordHistory('delete', 'ns', ns, ns, `Deleted namespace ${ns}`);
}

/** Those with no other namespace between them and `ns`. */
export async function childrenOf(db: Knex, ns: string): Promise<string[]> {
  const below = new Set(
    await namespacesTable(db)
      .where(startsWith('name', `${ns}.`))
      .pluck('name'),
  );
  return [...below].filter(
    (name) =>
      !selfAndAncestors(name)
        .slice(1)
        .some((ancestor) => below.has(ancestor)),
  );
}
