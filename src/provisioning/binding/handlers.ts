import { randomUUID } from 'node:crypto';
import { contract, type Operations } from '../../../generated/config-binding/bindings.js';
import { admitToArea, type Access } from '../../http/access.js';
import { defineApi, type Api } from '../../http/api.js';
import type { Exchange } from '../../http/exchange.js';
import type { Database } from '../../storage/database.js';
import { isObject, type JsonObject } from '../json.js';
import { bindConfiguration, componentsTable, getComponent, type Component } from './components.js';

const requestIdOf = (exchange: Exchange) => ({
  'x-onap-requestid': exchange.header('x-onap-requestid') ?? exchange.header('x-ecomp-requestid') ?? randomUUID(),
});

const reply = (exchange: Exchange, body: JsonObject) =>
  ({ status: 200, headers: requestIdOf(exchange), body }) as const;

function furtherKeys({ extras = {} }: Component): JsonObject {
  const keys = Object.fromEntries(Object.entries(extras).filter(([key]) => !['config', 'dmaap', 'rels'].includes(key)));
  return isObject(keys.policies) ? { ...keys, policies: { event: {}, items: [], ...keys.policies } } : keys;
}

export function bindingApi(db: Database, access: Access): Api {
  return defineApi<Operations, { component: Component }>({
    contract,
    renderError: ({ status, message }, exchange) => ({
      status,
      headers: requestIdOf(exchange),
      mediaType: 'text/plain; charset=utf-8',
      body: message,
    }),
    guards: {
      async component({ path, exchange }) {
        await admitToArea(access, exchange, 'config');
        return getComponent(db.read, path.name);
      },
    },
    handlers: {
      getBoundConfiguration: async ({ path, exchange }, component) =>
        reply(exchange, await bindConfiguration(db.read, path.name, component)),

      async getWholeConfiguration({ path, exchange }, component) {
        return reply(exchange, {
          config: await bindConfiguration(db.read, path.name, component),
          ...furtherKeys(component),
        });
      },

      getConnections: ({ exchange }, { dmaap = {} }) => reply(exchange, dmaap),

      async getBindingHealth() {
        await componentsTable(db.read).first('name');
        return { status: 200, body: 'Configurations can be read.' };
      },
    },
  });
}
