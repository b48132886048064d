import { ApiError } from './errors.js';
import type { Exchange } from './exchange.js';

/** The key is an identity whose credentials or rights have changed, or `EVERY_KEY`. */
export const ACCESS_CHANGED = 'access-changed';

export const ROOT_NAMESPACE = 'local.trunkline';
export const SUPER_USER = 'admin@trunkline.local';

export interface Permission {
  readonly type: string;
  readonly instance: string;
  readonly action: string;
}

/** A caller, with the rights that it had when it was identified. A request that waits must identify its caller again. */
export interface Identity {
  readonly id: string;
  holds(permission: Permission): boolean;
}

/** What features may ask about identity and permission. */
export interface Access {
  /** Whether the server runs with `--auth aaf`. */
  readonly enforced: boolean;

  /** Resolves to undefined if the request has no credentials. Wrong ones are refused. */
  identify(exchange: Exchange): Promise<Identity | undefined>;

  isTrustedSource(exchange: Exchange): boolean;

  /** Checks a password that the request carries on someone else's behalf. */
  isPasswordOf(id: string, password: string, exchange: Exchange): Promise<boolean>;
}

const CHALLENGE = { 'WWW-Authenticate': 'Basic realm="trunkline.local", charset="UTF-8"' };

export const noIdentity = (status = 401): ApiError =>
  new ApiError(status, 'no_identity', 'This needs the Basic credentials or the certificate of an identity.', CHALLENGE);

export const wrongLogin = (): ApiError =>
  new ApiError(401, 'wrong_login', 'The identity or its password is wrong, or has expired.', CHALLENGE);

export const permissionText = ({ type, instance, action }: Permission): string => `${type}|${instance}|${action}`;

export const lacksPermission = ({ id }: Identity, permission: Permission, status = 403): ApiError =>
  new ApiError(
    status,
    'no_permission',
    `${id} lacks the permission ${permissionText(permission)}.`,
    status === 401 ? CHALLENGE : {},
  );

export async function requireIdentity(access: Access, exchange: Exchange): Promise<Identity> {
  const identity = await access.identify(exchange);
  if (!identity) throw noIdentity();
  return identity;
}

export function ensureHolds(identity: Identity, permission: Permission): void {
  if (!identity.holds(permission)) throw lacksPermission(identity, permission);
}

/** For routes that have no permission in ONAP. An area is a group of routes, such as `feeds`. */
export const areaPermission = (area: string, action: 'read' | 'write'): Permission => ({
  type: `${ROOT_NAMESPACE}.api`,
  instance: area,
  action,
});

export const actionOf = ({ method }: Exchange): 'read' | 'write' => (method === 'GET' ? 'read' : 'write');

/** For the routes whose clients cannot send credentials: with `--auth aaf`, it takes a trusted source or a permission. */
export async function admitToArea(
  access: Access,
  exchange: Exchange,
  area: string,
  action = actionOf(exchange),
): Promise<undefined> {
  if (!access.enforced || access.isTrustedSource(exchange)) return;
  ensureHolds(await requireIdentity(access, exchange), areaPermission(area, action));
}
