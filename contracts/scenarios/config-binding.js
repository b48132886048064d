import { ADMIN, startServer } from '../../test/support/server.js';

export async function start(owner) {
  const server = await startServer(owner);
  await server.expect(204, 'PUT', '/api/v1/components/collector', {
    auth: ADMIN,
    json: { config: { out: '<<a>>' }, dmaap: { a: {} } },
  });
  return { url: server.url, refusals: { 404: ({ path }) => (path.name = 'unknown') } };
}
