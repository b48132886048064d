import { startServer } from '../../test/support/server.js';

export async function start(owner) {
  const server = await startServer(owner);
  return {
    url: server.url,
    refusals: {
      503: async (call) => (call.url = (await startServer(owner, { 'min-free-disk': '1000TiB' })).url),
    },
  };
}
