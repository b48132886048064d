import type { Knex } from 'knex';
import type { TeamScope } from '../storage/team-scope.js';
import type { Awaitable } from '../support/awaitable.js';
import { ApiError } from './errors.js';
import type { Exchange } from './exchange.js';
import type { Action, Kind, NewObject, Owned, Readership, TeamRole } from './ownership.js';

export type AuthMode = 'open' | 'aaf' | 'teams';

/** The key is an identity or a team whose credentials or rights have changed, or `EVERY_KEY`. */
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
  /** The one decision of `--auth teams`. Every route asks it, about the same object. */
  mayUse(action: Action, object: Owned): boolean;
  /** Whether it has any right to the object. If not, no reply may show that the object exists. */
  maySee(object: Owned): boolean;
  scope(kind: Kind): TeamScope;
  /** Each of its teams once, with its strongest role there. */
  teamRoles(): { name: string; role: TeamRole }[];
}

/** What features may ask about teams. Inside a write, pass its transaction as `db`. */
export interface Teams {
  /**
   * Chooses the team of a new object, and refuses a caller who may not make it there. Without `--auth teams` the
   * result is `NO_TEAM`, unless a team is named.
   */
  teamFor(identity: Identity | undefined, wanted: NewObject, db?: Knex): Promise<string>;

  /**
   * Like `teamFor`, for what reads `source`. The right to subscribe, which the caller of this must check, is enough to
   * make one in one's own namespace.
   */
  teamForReader(identity: Identity | undefined, wanted: NewObject & { source: Owned }, db?: Knex): Promise<Readership>;

  /**
   * Whether a subscription or push still has its right. It answers from memory, so ask before each send, but never
   * inside a write. The answer may change with any notice on `ACCESS_CHANGED`, and when a membership expires.
   */
  maySubscribe(reader: Readership, source: Owned): Promise<boolean>;

  /** The same for what publishes by itself, such as a feed that announces its files. */
  mayPublish(writer: Readership, target: Owned): Promise<boolean>;

  /** Like `maySubscribe`, for work under `--auth aaf` that goes on after its creator's request has ended. */
  stillHolds(id: string, permission: Permission): Promise<boolean>;
}

/** What features may ask about identity and permission. */
export interface Access {
  readonly mode: AuthMode;
  /** Whether the mode is other than `open`. */
  readonly enforced: boolean;
  readonly teams: Teams;

  /** Gives undefined if the request has no credentials. Wrong ones are refused. */
  identify(exchange: Exchange): Awaitable<Identity | undefined>;

  isTrustedSource(exchange: Exchange): boolean;

  /**
   * Checks a password that the request carries on someone else's behalf, and resolves to undefined if it is wrong. If it
   * is an API token, whatever the login opens must end with that token.
   */
  checkPassword(id: string, password: string, exchange: Exchange): Promise<{ apiTokenId?: number } | undefined>;

  /** Whether this identity's API token has neither expired nor been revoked. It answers from memory. */
  isApiTokenValid(id: string, apiTokenId: number): Promise<boolean>;
}

export const BASIC_CHALLENGE = 'Basic realm="trunkline.local", charset="UTF-8"';
const CHALLENGE = { 'WWW-Authenticate': BASIC_CHALLENGE };

export const noIdentity = (status = 401): ApiError =>
  new ApiError(status, 'no_identity', 'This needs the password, a token or the certificate of an identity.', CHALLENGE);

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

/** Who `Access.identify` found the caller to be. Undefined if no guard asked, as for a feed's own login. */
export const identifiedCaller = (exchange: Exchange): Identity | undefined =>
  exchange.identified as Identity | undefined;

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

/** With `--auth teams`, a trusted source has only these areas. The others hold what belongs to teams. */
const AREAS_WITHOUT_TEAM_DATA = ['metrics', 'stored-tokens'];

/** For the routes whose clients cannot send credentials. Unless the server is open, it takes a trusted source or a permission. */
export async function admitToArea(
  access: Access,
  exchange: Exchange,
  area: string,
  action = actionOf(exchange),
): Promise<undefined> {
  if (!access.enforced) return;
  const isOpenToTrusted = access.mode !== 'teams' || AREAS_WITHOUT_TEAM_DATA.includes(area);
  if (isOpenToTrusted && access.isTrustedSource(exchange)) return;
  ensureHolds(await requireIdentity(access, exchange), areaPermission(area, action));
}
