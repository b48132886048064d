import { randomUUID } from 'node:crypto';
import { ADMIN, startServer } from '../../test/support/server.js';

export async function start(owner) {
  const server = await startServer(owner, { 'login-alias': 'pam=aaf' });
  return {
    url: server.url,
    async always({ query, operation }) {
      Object.assign(query, {
        realm: 'rcloud',
        user: ADMIN[0],
        pwd: ADMIN[1],
        token: randomUUID(),
        group: randomUUID(),
      });
      await server.expect(200, 'GET', `/stored_token?${new URLSearchParams(query)}`);
      if (operation.operationId !== 'createKeyGroup')
        await server.expect(200, 'GET', `/create_group?${new URLSearchParams(query)}`);
    },
    refusals: {
      400: ({ query }) => delete query.realm,
      403: ({ operation, query }) => operation.operationId !== 'storeToken' && (query.token = query.pwd = 'wrong'),
    },
  };
}
