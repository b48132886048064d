import { noIdentity, SUPER_USER } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { afterId, pageReply, pageSize, timeText, type OperatorHandlers } from '../../http/operations.js';
import { applyChange } from '../../storage/change.js';
import type { Platform } from '../../storage/storage.js';
import { Edit } from '../edit.js';
import type { Authenticator } from '../identity/authenticator.js';
import { selectRolesAndGrants } from '../identity/rights-cache.js';
import type { TokenUses } from '../identity/token-uses.js';
import { sortPermissions } from '../rules/permission-order.js';
import { selectTokens, type ApiToken } from '../store/tokens.js';
import { createApiToken, revokeApiToken, tokensVisibleTo } from './api-tokens.js';

export const NOT_STORED = { 'Cache-Control': 'no-store' } as const;

export function tokenHandlers(platform: Platform, access: Authenticator, uses: TokenUses) {
  const { read } = platform.db;

  /** Call it after the body is read, because the caller's token may be revoked while a slow body arrives. */
  async function callerOf(exchange: Exchange) {
    const proof = await access.authenticate(exchange);
    const rights = await access.identify(exchange);
    if (!proof || !rights) throw noIdentity();
    return { proof, rights };
  }

  const show = (token: ApiToken, lastUsedAt?: number) => ({
    id: token.id,
    identity: token.identity,
    description: token.description,
    createdBy: token.created_by,
    createdAt: timeText(token.created_at),
    expiresAt: timeText(token.expires_at),
    lastUsedAt: timeText(lastUsedAt),
  });

  return {
    async getCallerAccess({ exchange }) {
      const { proof, rights } = await callerOf(exchange);
      const { roles, grants } = await selectRolesAndGrants(read, rights.id, rights.id === proof.id ? proof.roles : []);
      const distinctGrants = new Map(grants.map(({ ns: _ns, ...grant }) => [JSON.stringify(grant), grant]));
      const body = {
        id: rights.id,
        method: proof.method,
        expiresAt: Number.isFinite(proof.endsAt) ? timeText(proof.endsAt) : undefined,
        isSuperUser: rights.id === SUPER_USER,
        roles: roles.map(({ name }) => name).sort(),
        permissions: sortPermissions([...distinctGrants.values()]),
      };
      return { status: 200, body };
    },

    async addApiToken(request) {
      const body = await request.json();
      const { proof, rights } = await callerOf(request.exchange);
      const wanted = { ...body, identity: body.identity ?? rights.id };
      await access.ensureMayGiveLoginTo(wanted.identity, request.exchange);
      const { row, token, isNewIdentity } = await applyChange(platform, (change) =>
        createApiToken(new Edit(change, rights), proof.id, wanted),
      );
      return { status: 201, headers: NOT_STORED, body: { ...show(row), token, isNewIdentity } };
    },

    async pageApiTokens({ query, exchange }) {
      const visible = await tokensVisibleTo(read, (await callerOf(exchange)).rights);
      const filter = { identity: query.identity, ns: query.team, visible };
      const tokens = await selectTokens(read, filter, afterId(query), pageSize(query) + 1);
      const lastUses = await uses.lastUsesOf(tokens);
      return pageReply(
        query,
        tokens,
        ({ id }) => id,
        (shown) => shown.map((token) => show(token, lastUses.get(token.id))),
      );
    },

    async revokeApiToken({ path, exchange }) {
      const { rights } = await callerOf(exchange);
      await applyChange(platform, (change) => revokeApiToken(new Edit(change, rights), path.tokenId));
      return { status: 204 };
    },
  } satisfies Partial<OperatorHandlers>;
}
