import { contract, type Operations } from '../../generated/session-keys/bindings.js';
import { admitToArea, type Access } from '../http/access.js';
import { defineApi, type Api } from '../http/api.js';
import { refused, renderError } from './errors.js';
import { keyHandlers } from './keys/handlers.js';
import type { Keys } from './keys/keys.js';
import type { FindLoginModule } from './login/modules.js';
import { reply, type Callers } from './protocol.js';
import type { SessionKeySettings } from './settings.js';
import { tokenHandlers } from './tokens/handlers.js';
import type { Tokens } from './tokens/tokens.js';

const PROTOCOL_VERSION = '1.5';

export interface Services {
  settings: SessionKeySettings;
  access: Access;
  tokens: Tokens;
  keys: Keys;
  moduleNamed: FindLoginModule;
}

export function sessionKeysApi({ settings, access, tokens, keys, moduleNamed }: Services): Api {
  return defineApi<Operations, Callers>({
    contract,
    renderError,
    guards: {
      'token-storer': ({ exchange }) => admitToArea(access, exchange, 'stored-tokens', 'write'),
      async 'current-token'({ query }) {
        const token = await tokens.find(query.realm, query.token);
        if (token?.superseded_at !== null) throw refused();
        return token;
      },
    },
    handlers: {
      getVersion: () => reply(`${PROTOCOL_VERSION}\n`),
      ...tokenHandlers(tokens, moduleNamed, settings.loginModule),
      ...keyHandlers(keys),
    },
  });
}
