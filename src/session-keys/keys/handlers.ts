import { refused } from '../errors.js';
import { isUserName, reply, type SomeHandlers } from '../protocol.js';
import type { Keys } from './keys.js';

function groupOf({ group }: { group?: string }): string {
  if (group === undefined) throw refused();
  return group;
}

function usersIn(list = ''): string[] {
  const users = list.split(',').filter(Boolean);
  if (!users.every(isUserName)) throw refused();
  return users;
}

export function keyHandlers(keys: Keys) {
  return {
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
      return reply((await keys.changeGroup(token, groupOf(query), changes)) ? 'OK\n' : 'WARN: self-removal ignored\n');
    },

    getGroupHash: async ({ query }, token) =>
      reply(`${await keys.groupHash(token, groupOf(query), query.salt ?? '')}\n`),
  } satisfies SomeHandlers;
}
