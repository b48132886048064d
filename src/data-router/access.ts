import { ensureHolds, requireIdentity, type Access, type Identity, type Permission } from '../http/access.js';
import { invalidInput } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import { aafMismatch } from './errors.js';

export const LEGACY = 'legacy';

/** What decides, with `--auth aaf`, who may touch a feed, a subscription or a group. */
export interface Guarded {
  aafInstance: string;
  /** The identity that created it, or empty. */
  creator: string;
}

export type Kind = 'feed' | 'sub';

export const permissionOn = (kind: Kind, instance: string, action: string): Permission => ({
  type: `org.onap.dmaap-dr.${kind}`,
  instance,
  action,
});

/** Resolves to nothing on an open server. */
export const identityIfEnforced = async (access: Access, exchange: Exchange): Promise<Identity | undefined> =>
  access.enforced ? requireIdentity(access, exchange) : undefined;

/**
 * The owner header is taken on trust, so alone it would let any identity read and change everything. The creator may
 * read what it made, and manage it if it is legacy; all else takes the permission.
 */
export function missingPermission(
  identity: Identity | undefined,
  kind: Kind,
  resource: Guarded,
  action: 'read' | 'edit' | 'delete',
) {
  if (!identity || (identity.id === resource.creator && (action === 'read' || resource.aafInstance === LEGACY)))
    return undefined;
  const permission = permissionOn(kind, resource.aafInstance, action === 'read' ? 'edit' : action);
  return identity.holds(permission) ? undefined : permission;
}

export function ensureMay(...args: Parameters<typeof missingPermission>): void {
  const [identity] = args;
  const permission = missingPermission(...args);
  if (identity && permission) ensureHolds(identity, permission);
}

export const guardedBy = (identity: Identity | undefined, aafInstance: string | undefined): Guarded => ({
  aafInstance: !aafInstance || aafInstance.toLowerCase() === LEGACY ? LEGACY : aafInstance,
  creator: identity?.id ?? '',
});

function ensureHeaderAgrees(excludeAaf: string | undefined, { aafInstance }: Guarded): void {
  const word = excludeAaf?.toLowerCase();
  if (word !== 'true' && word !== 'false')
    throw invalidInput('Header X-EXCLUDE-AAF must be true for a legacy resource, or false.');
  if (word === 'true' && aafInstance !== LEGACY) throw aafMismatch('X-EXCLUDE-AAF is true, but aaf_instance is set.');
  if (word === 'false' && aafInstance === LEGACY)
    throw aafMismatch('X-EXCLUDE-AAF is false, so aaf_instance must be set.');
}

export function ensureMayCreateFeed(
  identity: Identity | undefined,
  excludeAaf: string | undefined,
  feed: Guarded,
): void {
  if (!identity) return;
  ensureHeaderAgrees(excludeAaf, feed);
  if (feed.aafInstance !== LEGACY) ensureHolds(identity, permissionOn('feed', feed.aafInstance, 'create'));
}

export function ensureMaySubscribe(
  identity: Identity | undefined,
  excludeAaf: string | undefined,
  feed: Guarded,
  subscription: Guarded,
): void {
  if (!identity) return;
  if (feed.aafInstance === LEGACY) {
    if (subscription.aafInstance !== LEGACY)
      throw aafMismatch('A subscription to a legacy feed cannot have an aaf_instance.');
    return;
  }
  ensureHeaderAgrees(excludeAaf, subscription);
  // The original asks nothing of a legacy subscription, which would open every feed to every identity.
  const { aafInstance } = subscription.aafInstance === LEGACY ? feed : subscription;
  ensureHolds(identity, permissionOn('feed', aafInstance, 'approveSub'));
}
