import type { Platform } from '../storage/storage.js';
import { isServerStart } from '../support/workers/group.js';
import { authorizationApi, operatorHandlers, type Services } from './api.js';
import { OldRootWarnings } from './grants/old-root.js';
import { startHousekeeping } from './housekeeping.js';
import { Authenticator } from './identity/authenticator.js';
import { BearerTokens } from './identity/bearer-tokens.js';
import { Logins } from './identity/logins.js';
import { RightsCache } from './identity/rights-cache.js';
import { TeamRules } from './identity/teams.js';
import { CodeFlow } from './provider/code-flow.js';
import { Provider } from './provider/provider.js';
import type { AafSettings } from './settings.js';
import { setUpOldRoot, setUpSuperUser, type NewPassword } from './super-user.js';
import { tokenHandlers } from './tokens/handlers.js';
import { sessionHandlers } from './tokens/session-handlers.js';

export async function createAaf(platform: Platform, settings: AafSettings, firstPassword?: NewPassword) {
  const logins = new Logins(platform);
  const rightsCache = new RightsCache(platform, settings.oldRoot);
  const teams = new TeamRules(settings.auth ?? 'open', platform.db.read, rightsCache);
  const { oidcIssuer: issuer, oidcClientId: clientId } = settings;
  const provider = issuer === undefined ? undefined : new Provider(issuer, settings, platform);
  const codeFlow = provider && clientId !== undefined ? new CodeFlow(provider, clientId, platform.logger) : undefined;
  const tokens = new BearerTokens(platform, provider);
  const access = new Authenticator(settings, logins, tokens, rightsCache, platform.notifier, teams);
  if (isServerStart(platform.workers)) {
    await setUpSuperUser(platform, settings, firstPassword);
    await setUpOldRoot(platform, settings);
  }
  await new OldRootWarnings(platform, settings).checkStoredGrants();
  await provider?.warnOfRiskySettings();
  const services: Services = { platform, settings, access, logins, rightsCache };
  return {
    apis: [authorizationApi(services)],
    access,
    rightsCache,
    providerWarnings: (): string[] => provider?.warnings() ?? [],
    operations: {
      ...operatorHandlers(services),
      ...tokenHandlers(platform, access, tokens.uses),
      ...sessionHandlers(platform, settings, access, codeFlow),
    },
    start(): void {
      startHousekeeping(platform, tokens.uses);
      provider?.start();
    },
    async stop(graceMs: number): Promise<void> {
      provider?.endpoints.close();
      await tokens.uses.saveBeforeStop(graceMs);
    },
  };
}
