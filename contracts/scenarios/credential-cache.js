import { startForwardProxy } from '../../test/support/sidecars.js';

export async function start(owner) {
  const { url } = await startForwardProxy(owner);
  return { url, refusals: { 400: (call) => call.change({ credentialType: 'QUERY' }) } };
}
