import { certificateReader } from '../../aaf/rules/certificate.js';
import { isIdentity, parsePermission } from '../../aaf/rules/names.js';
import { chainedIdentity, ensureMayRunAs } from '../../aaf/rules/user-chain.js';
import { noIdentity, wrongLogin } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import type { Properties } from '../config/properties.js';
import { cachedAuthority, Grants, type Authority } from './authority.js';

export interface Caller {
  /** Who sent the request, whatever `USER_CHAIN` says. */
  senderId: string;
  grants: Grants;
}

export const issuersIn = (cadi: Properties): string[] => cadi.optional('cadi_x509_issuers')?.split(':') ?? [];

function readTrustPermission(cadi: Properties) {
  const text = cadi.optional('cadi_trust_perm');
  const permission = text === undefined ? undefined : parsePermission(text);
  if (text !== undefined && !permission) throw cadi.refuse('cadi_trust_perm', 'must be type|instance|action');
  return permission;
}

/** Makes the function that finds out who is calling, and with what permissions. */
export function callerReader(cadi: Properties, authority: Authority): (exchange: Exchange) => Promise<Caller> {
  const { isPasswordOf, grantsOf } = cachedAuthority(authority, cadi.integer('aaf_user_expires', undefined, 600_000));
  const certificateId = certificateReader({ issuers: issuersIn(cadi), environment: cadi.optional('aaf_env') });
  const ownId = cadi.optional('cadi_alias') ?? cadi.optional('aaf_id');
  const defaultRealm = cadi.optional('aaf_default_realm') ?? 'trunkline.local';
  const trustPermission = readTrustPermission(cadi);

  async function basicId({ basicCredentials: login }: Exchange): Promise<string> {
    if (!login) throw noIdentity();
    const id = login.user.includes('@') ? login.user : `${login.user}@${defaultRealm}`;
    if (!isIdentity(id) || !(await isPasswordOf(id, login.password))) throw wrongLogin();
    return id;
  }

  return async (exchange) => {
    const senderId = certificateId(exchange.req.socket) ?? (await basicId(exchange));
    const chained = chainedIdentity(exchange.header('user_chain'), senderId);
    if (chained === undefined) return { senderId, grants: await grantsOf(senderId) };
    ensureMayRunAs(
      chained,
      senderId === ownId || (trustPermission !== undefined && (await grantsOf(senderId)).holds(trustPermission)),
    );
    return { senderId, grants: isIdentity(chained) ? await grantsOf(chained) : new Grants([]) };
  };
}
