import type { Permission } from '../../http/access.js';
import type { View } from '../edit.js';
import { findNamespaceOf } from '../namespace-lookup.js';
import type { NamespacedPermission, Rights } from '../rules/rights.js';

function passes(rights: Rights, action: string, ns: string, key: string): boolean {
  const [, shortRole] = /^:role:([^:]+)$/.exec(key) ?? [];
  const [, shortType, instance = '', permitted = ''] = /^:perm:([^:]+):(.+):([^:]+)$/.exec(key) ?? [];
  if (key !== ':ns' && shortRole === undefined && shortType === undefined) return false;
  if (action !== 'read' || key === ':ns') return rights.may(action, ns, key);
  if (shortRole !== undefined) return rights.mayReadRole({ name: `${ns}.${shortRole}`, ns });
  return rights.mayReadPermission({ type: `${ns}.${shortType}`, instance, action: permitted, ns });
}

/**
 * Each question is an access permission, such as `org.shop.access|:role:clerk|write`. Returns those that `user` has,
 * leaving out any about an object that the caller may not read.
 */
export async function trueQuestions(
  { db, rights }: View,
  user: Rights,
  questions: readonly Permission[],
): Promise<NamespacedPermission[]> {
  const answers = [];
  for (const { type, instance, action } of questions) {
    const ns = /^(.+)\.access$/.exec(type)?.[1];
    if (ns === undefined || !['read', 'write', 'create'].includes(action) || (await findNamespaceOf(db, ns)) !== ns)
      continue;
    if (passes(user, action, ns, instance) && passes(rights, 'read', ns, instance))
      answers.push({ type, instance, action, ns });
  }
  return answers;
}
