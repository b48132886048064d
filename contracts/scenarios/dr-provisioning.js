import { randomUUID } from 'node:crypto';
import { createFeed, groupBody, onBehalfOf } from '../../test/support/data-router.js';
import { CLOSED_URL } from '../../test/support/http.js';
import { startServer } from '../../test/support/server.js';

const CALLER = 'X-DMAAP-DR-ON-BEHALF-OF';
const UNKNOWN_ID = 999_999;

export async function start(owner) {
  const server = await startServer(owner);
  const useNewName = (call) => call.change({ name: randomUUID() });

  return {
    url: server.url,
    async always(call) {
      const { path, headers } = call;
      headers[CALLER] = 'owner';
      if (
        'feedId' in path ||
        'subId' in path ||
        (call.replyType?.includes('feed-full') && call.operation.method === 'GET')
      )
        call.feed = await createFeed(server);
      if ('feedId' in path) path.feedId = call.feed.id;
      if ('subId' in path) path.subId = (await call.feed.subscribe(CLOSED_URL)).id;
      if ('groupId' in path) {
        path.groupId = (
          await server.expect(201, 'POST', '/group', onBehalfOf('owner', 'group', groupBody()))
        ).json.groupid;
      }
      if ('name' in path) path.name = randomUUID();
      if ('name' in path && call.operation.method !== 'POST')
        await server.expect(200, 'POST', `/internal/api/${path.name}?val=1`);
    },
    operations: {
      createFeed: useNewName,
      createGroup: useNewName,
      updateGroup: useNewName,
      updateFeed: (call) => call.change({ name: call.feed.shown.name }),
      findFeeds(call) {
        if (call.replyType.includes('feed-full')) call.query = { name: call.feed.shown.name, version: 'v1' };
      },
    },
    refusals: {
      400: ({ headers }) => (headers[CALLER] = ''),
      403: ({ headers }) => (headers[`${CALLER}-GROUP`] = 'strangers'),
      404({ operation, path }) {
        const taken = operation.operationId === 'createParameter';
        for (const name of Object.keys(path)) path[name] = taken ? 'NODES' : UNKNOWN_ID;
      },
      409: ({ path }) => 'name' in path && (path.name = 'DELIVERY_MAX_AGE'),
      415: ({ headers }) => (headers['Content-Type'] = 'application/json'),
    },
    /** The reply's spelling follows the request's, so the two are made to agree. */
    finally({ headers, replyType }) {
      if (!replyType?.includes('vnd.')) return;
      const spelling = /vnd\.[a-z]+-dr/.exec(replyType)[0];
      if (headers['Content-Type'])
        headers['Content-Type'] = headers['Content-Type'].replace(/vnd\.[a-z]+-dr/, spelling);
      if (spelling !== 'vnd.att-dr') return;
      headers['X-ATT-DR-ON-BEHALF-OF'] = headers[CALLER];
      delete headers[CALLER];
    },
  };
}
