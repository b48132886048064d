import Provider from 'oidc-provider';
import { serve } from './http.js';

/** A real OAuth server that gives one client tokens for the scope `files`. */
export async function startTokenServer(owner, { id, secret }) {
  const { server, url } = await serve(owner);
  const provider = new Provider(url, {
    clients: [
      {
        client_id: id,
        client_secret: secret,
        grant_types: ['client_credentials'],
        redirect_uris: [],
        response_types: [],
      },
    ],
    scopes: ['files'],
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    ttl: { ClientCredentials: 600 },
  });
  const issued = [];
  provider.on('client_credentials.saved', (token) => issued.push(token));
  server.on('request', provider.callback());
  return {
    url: `${url}/token`,
    issued,
    scopeOf: async (token) => (await provider.ClientCredentials.find(token))?.scope,
  };
}
