import { operations } from '../documents.js';
import { temporaryDirectory } from '../../test/support/cleanup.js';
import { basic } from '../../test/support/http.js';
import { ADMIN, startServer } from '../../test/support/server.js';

export async function start(owner) {
  const server = await startServer(owner);
  const root = server.as({ auth: ADMIN });
  const putComponent = () =>
    root.expect(204, 'PUT', '/api/v1/components/collector', {
      json: operations.find(({ operationId }) => operationId === 'putComponent').requestBody.content['application/json']
        .schema.example,
    });
  return {
    url: server.url,
    always: ({ headers }) => (headers.Authorization = basic(...ADMIN)),
    operations: {
      getComponent: putComponent,
      deleteComponent: putComponent,
      applyDeployment: () => root.request('DELETE', '/api/v1/components/collector'),
      destroyDeployment: () => root.expect(200, 'PUT', '/api/v1/deployments/collector', { json: {} }),
    },
    refusals: {
      400: (call) => (call.body = '[]'),
      404: ({ path }) => Object.keys(path).forEach((name) => (path[name] = 999_999)),
      503: async (call) =>
        (call.url = (await startServer(owner, { data: temporaryDirectory(owner), 'min-free-disk': '1000TiB' })).url),
    },
  };
}
