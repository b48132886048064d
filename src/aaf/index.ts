import { contract, type Operations } from '../../generated/aaf-authz/bindings.js';
import { noIdentity } from '../http/access.js';
import { defineApi } from '../http/api.js';
import { ApiError } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import { applyChange } from '../storage/change.js';
import type { Platform } from '../storage/storage.js';
import type { Caller, Callers } from './caller.js';
import { credentialHandlers } from './credentials/handlers.js';
import { conventions, ensureReplyFormat } from './formats/conventions.js';
import { historyHandlers } from './history/handlers.js';
import { locatorHandlers } from './locator/handlers.js';
import { memberHandlers } from './memberships/handlers.js';
import { namespaceHandlers } from './namespaces/handlers.js';
import { operatorHandlers } from './operator/handlers.js';
import { permissionHandlers } from './permissions/handlers.js';
import { roleHandlers } from './roles/handlers.js';
import { Authenticator } from './identity/authenticator.js';
import { Logins } from './identity/logins.js';
import { RightsCache } from './identity/rights-cache.js';
import { Edit } from './edit.js';
import type { Rights } from './rules/rights.js';
import type { AafSettings } from './settings.js';
import { setUpSuperUser } from './super-user.js';

export async function createAaf(platform: Platform, settings: AafSettings) {
  const [logins, rightsCache] = [new Logins(platform), new RightsCache(platform)];
  const access = new Authenticator(settings, logins, rightsCache, platform.notifier);
  await setUpSuperUser(platform, settings);

  async function rightsOf(exchange: Exchange): Promise<Rights> {
    const rights = await access.identify(exchange);
    if (!rights) throw noIdentity();
    return rights;
  }

  const api = defineApi<Operations, Callers>({
    contract,
    ...conventions,
    guards: {
      async identity({ exchange }): Promise<Caller> {
        const rights = await rightsOf(exchange);
        ensureReplyFormat(exchange);
        const edit: Caller['edit'] = async (work) => {
          // A slow body must not carry rights past their revocation.
          const current = await rightsOf(exchange);
          await applyChange(platform, (change) => work(new Edit(change, current)));
        };
        return { db: platform.db.read, rights, edit };
      },

      async 'basic-login'({ exchange }) {
        if ((await access.basicIdentity(exchange)) === undefined) throw noIdentity();
        if ((await rightsOf(exchange)).id === (await access.authenticate(exchange))) return undefined;
        throw new ApiError(403, 'not_trusted', 'A password cannot be checked on behalf of another identity.');
      },
    },
    handlers: {
      ...namespaceHandlers,
      ...permissionHandlers(rightsCache),
      ...roleHandlers,
      ...memberHandlers,
      ...credentialHandlers(access, logins),
      ...historyHandlers,
      ...locatorHandlers,
    },
  });
  return { apis: [api], access, operations: operatorHandlers(platform.db.read, rightsCache) };
}
