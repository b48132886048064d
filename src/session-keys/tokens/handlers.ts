import type { Operations } from '../../../generated/session-keys/bindings.js';
import type { ApiRequest } from '../../http/api.js';
import { invalidInput } from '../../http/errors.js';
import { andThen } from '../../support/awaitable.js';
import { refused } from '../errors.js';
import type { FindLoginModule } from '../login/modules.js';
import { isOneLine, isUserName, reply, type SomeHandlers } from '../protocol.js';
import { STORED } from '../sources.js';
import type { TokenOwner } from '../store/tokens.js';
import type { Tokens } from './tokens.js';

const lines = (first: string, owner: TokenOwner): string =>
  `${first}\n${owner.user_name}\n${owner.source}\n${owner.extra_lines}`;

export function tokenHandlers(tokens: Tokens, moduleNamed: FindLoginModule, defaultModule: string) {
  async function logIn({ query, exchange }: ApiRequest<Operations['logInWithPam']>, module: string, source: string) {
    const { realm, user = '', pwd: password } = query;
    const login =
      isUserName(user) && password ? await moduleNamed(module)?.({ realm, user, password }, exchange) : undefined;
    if (!login) throw refused();
    const asTyped = { realm, user_name: user, source, extra_lines: login.extraLines, identity: login.identity ?? '' };
    const owner = await tokens.underAccountName({ ...asTyped, api_token_id: login.apiTokenId }, login.user);
    return reply(lines(await tokens.issue(owner), owner));
  }

  return {
    async storeToken({ query: { realm, user, token } }) {
      if (!isOneLine(user + token))
        throw invalidInput('Query parameters user and token must not hold control characters.');
      const owner = { realm, user_name: user, source: STORED, extra_lines: '', identity: '' };
      return reply(lines(await tokens.issue(owner, token), owner));
    },

    logIn(request) {
      const module = request.query.module || defaultModule;
      return logIn(request, module, `auth/${module}`);
    },

    logInWithPam: (request) => logIn(request, 'pam', 'pam'),

    checkToken: ({ query }) =>
      andThen(tokens.find(query.realm, query.token), (token) =>
        reply(token ? `${lines(token.superseded_at === null ? 'YES' : 'SUPERCEDED', token)}\n` : 'NO\n'),
      ),

    replaceToken: async (_request, token) => reply(`${lines(await tokens.replace(token), token)}\n`),

    async revokeToken({ query }) {
      const token = await tokens.find(query.realm, query.token);
      return reply(token && (await tokens.revoke(token)) ? 'OK\n' : 'INVALID\n');
    },
  } satisfies SomeHandlers;
}
