import type { Schemas } from '../../../generated/mr-events/bindings.js';
import type { ApiKey, ApiKeys, KeyDetails } from '../store/api-keys.js';
import type { LegacyHandlers } from './legacy-guards.js';

const showKey = ({ key, email, description }: ApiKey): Schemas['ApiKey'] => ({ key, aux: { email, description } });

export function keyHandlers(apiKeys: ApiKeys) {
  async function update(request: { json(): Promise<KeyDetails> }, key: string) {
    return { status: 200, body: showKey(await apiKeys.update(key, await request.json())) } as const;
  }

  return {
    listApiKeys: async () => ({ status: 200, body: { apiKeys: await apiKeys.list() } }),

    async createApiKey(request) {
      const created = await apiKeys.create(await request.json());
      return { status: 200, body: { key: created.key, secret: created.secret, aux: showKey(created).aux } };
    },

    getApiKey: async ({ path }) => ({ status: 200, body: showKey(await apiKeys.get(path.key)) }),

    updateApiKey: update,
    patchApiKey: update,

    async deleteApiKey(_request, key) {
      await apiKeys.delete(key);
      return { status: 200, body: 'The API key is deleted.' };
    },
  } satisfies LegacyHandlers;
}
