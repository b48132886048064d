import { contract, type Operations } from '../../generated/session-keys/bindings.js';
import { admitToArea, type Access } from '../http/access.js';
import { defineApi, type ApiRequest, type Feature } from '../http/api.js';
import { invalidInput } from '../http/errors.js';
import type { Platform } from '../storage/storage.js';
import { refused, renderError } from './errors.js';
import { Keys } from './keys/keys.js';
import { loginModules } from './login/modules.js';
import type { SessionKeySettings } from './settings.js';
import { Tokens, type TokenOwner, type Token } from './tokens/tokens.js';

const PROTOCOL_VERSION = '1.5';

/** A line ending in a name would let the caller write the source line. */
const isOneLine = (text: string): boolean => !/[\p{Cc}\u2028\u2029]/u.test(text);
const isUserName = (text: string): boolean => text !== '' && text.length <= 255 && isOneLine(text);

const reply = (body: string) => ({ status: 200, body }) as const;
const lines = (first: string, owner: TokenOwner): string =>
  `${first}\n${owner.user_name}\n${owner.source}\n${owner.extra_lines}`;

function groupOf({ group }: { group?: string }): string {
  if (group === undefined) throw refused();
  return group;
}

function usersIn(list = ''): string[] {
  const users = list.split(',').filter(Boolean);
  if (!users.every(isUserName)) throw refused();
  return users;
}

export function createSessionKeys(platform: Platform, settings: SessionKeySettings, access: Access): Feature {
  const [tokens, keys] = [new Tokens(platform, settings), new Keys(platform.db)];
  const moduleNamed = loginModules(settings, access, platform.logger);

  async function logIn({ query, exchange }: ApiRequest<Operations['logInWithPam']>, module: string, source: string) {
    const { realm, user = '', pwd: password } = query;
    const extraLines =
      isUserName(user) && password ? await moduleNamed(module)?.({ realm, user, password }, exchange) : undefined;
    if (extraLines === undefined) throw refused();
    const owner = { realm, user_name: user, source, extra_lines: extraLines };
    return reply(lines(await tokens.issue(owner), owner));
  }

  const api = defineApi<Operations, { 'token-storer': undefined; 'current-token': Token }>({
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

      async storeToken({ query: { realm, user, token } }) {
        if (!isOneLine(user + token))
          throw invalidInput('Query parameters user and token must not hold control characters.');
        const owner = { realm, user_name: user, source: 'stored', extra_lines: '' };
        return reply(lines(await tokens.issue(owner, token), owner));
      },

      logIn(request) {
        const module = request.query.module || settings.loginModule;
        return logIn(request, module, `auth/${module}`);
      },

      logInWithPam: (request) => logIn(request, 'pam', 'pam'),

      async checkToken({ query }) {
        const token = await tokens.find(query.realm, query.token);
        return reply(token ? `${lines(token.superseded_at === null ? 'YES' : 'SUPERCEDED', token)}\n` : 'NO\n');
      },

      replaceToken: async (_request, token) => reply(`${lines(await tokens.replace(token), token)}\n`),

      async revokeToken({ query }) {
        const token = await tokens.find(query.realm, query.token);
        return reply(token && (await tokens.revoke(token)) ? 'OK\n' : 'INVALID\n');
      },

      getUserKey: async (_request, token) => reply((await keys.userKey(token)) ?? ''),

      generateUserKey: async (_request, token) => reply(await keys.generateUserKey(token)),

      async createKeyGroup({ query }, token) {
        await keys.createGroup(token, groupOf(query));
        return reply('OK\n');
      },

      async changeKeyGroup({ query }, token) {
        const changes = {
          members: usersIn(query.add_members),
          admins: usersIn(query.add_admins),
          removed: usersIn(query.remove),
        };
        return reply(
          (await keys.changeGroup(token, groupOf(query), changes)) ? 'OK\n' : 'WARN: self-removal ignored\n',
        );
      },

      getGroupHash: async ({ query }, token) =>
        reply(`${await keys.groupHash(token, groupOf(query), query.salt ?? '')}\n`),
    },
  });
  return { apis: [api], start: () => tokens.startPruning() };
}
