import type { Permission } from '../../http/access.js';
import { invalidInput } from '../../http/errors.js';

const WORD = String.raw`[\w%(),.=@-]+`;
const KEY_PART = String.raw`[:/](?:\*|!?${WORD}\**[:/]*)`;
const INSTANCE = new RegExp(String.raw`^(?:\*|/|${WORD}\**|(?:${KEY_PART})+)$`);
const ACTION = new RegExp(String.raw`^(?:\*|${WORD})$`);
const RESERVED_ENDING = /\.(access|owner|admin|member|perm|role|ns|cred)$/;
const MAX_NAME_LENGTH = 255;

export const isName = (text: string): boolean => /^[\w.-]+$/.test(text) && text.length <= MAX_NAME_LENGTH;

export const isIdentity = (text: string): boolean => /^[\w.-]+@[\w.-]+$/.test(text) && text.length <= MAX_NAME_LENGTH;

/** The name must be short enough that its built-in roles and permissions, such as `<name>.access`, are valid too. */
export const isNamespaceName = (name: string): boolean =>
  isName(`${name}.access`) && !name.split('.').includes('') && !RESERVED_ENDING.test(name);

export function ensureIdentity(id: string): void {
  if (!isIdentity(id)) throw invalidInput('An identity is two words of A-Z a-z 0-9 _ . - with an @ between.');
}

export function ensurePermission({ instance, action }: Permission): void {
  if (!INSTANCE.test(instance)) {
    throw invalidInput('Field instance must be *, a word that may end in *, or a key such as :topic.a.* or /api/v*.');
  }
  if (!ACTION.test(action)) throw invalidInput('Field action must be *, or words with commas between.');
}

export function ensureDescription(description: string | undefined): void {
  if (description !== undefined && /[\p{Cc}\uFFFE\uFFFF]/u.test(description)) {
    throw invalidInput('Field description must not hold control characters.');
  }
}

export function ensureStrongPassword(password: string | undefined): asserts password is string {
  if (
    password !== undefined &&
    [...password].length >= 6 &&
    /\p{L}/u.test(password) &&
    /[\d!@#$%^*+?/,:;.]/.test(password)
  )
    return;
  throw invalidInput('Field password needs 6 or more characters, with a letter, and a digit or one of !@#$%^*+?/,:;.');
}

/** For `a.b.c`, returns `a.b.c`, `a.b` and `a`. */
export function selfAndAncestors(name: string): string[] {
  const labels = name.split('.');
  return labels.map((_label, cut) => labels.slice(0, labels.length - cut).join('.'));
}

export const isWithin = (name: string, namespace: string): boolean =>
  name === namespace || name.startsWith(`${namespace}.`);

export const shortName = (name: string, namespace: string): string => name.slice(namespace.length + 1);

/** `bot@shop.acme.org` belongs to `org.acme.shop`. */
export const namespaceOfIdentity = (id: string): string =>
  id
    .slice(id.indexOf('@') + 1)
    .split('.')
    .reverse()
    .join('.');

export const companyOf = (namespace: string): string => namespace.split('.', 2).join('.');

/** `type|instance|action`, or `namespace|short type|instance|action`. */
export function parsePermission(text: string): Permission | undefined {
  const fields = text.split('|').map((field) => field.trim());
  const action = fields.pop();
  const instance = fields.pop();
  const type = fields.join('.');
  return action && instance && fields.length <= 2 && isName(type) ? { type, instance, action } : undefined;
}
