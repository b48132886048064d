import * as bus from '../../generated/bus-controller/bindings.js';
import * as binding from '../../generated/config-binding/bindings.js';
import { admitToArea, ensureHolds, requireIdentity, type Access } from '../http/access.js';
import { defineApi, type Api } from '../http/api.js';
import type { ApiError, ErrorReply } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import { decodeLooseJson } from '../http/json-body.js';
import type { Database } from '../storage/database.js';
import type { Storage } from '../storage/storage.js';
import { getComponent } from './binding/components.js';
import { bindingHandlers, requestIdOf, type BindingCallers } from './binding/handlers.js';
import { componentHandlers } from './binding/operator-handlers.js';
import { busCaller, type Callers } from './bus/caller.js';
import { feedHandlers } from './bus/feed-handlers.js';
import { setUpHandlers } from './bus/set-up-handlers.js';
import { installationOf } from './bus/set-up.js';
import { topicHandlers } from './bus/topic-handlers.js';
import { deploymentHandlers } from './deployments/handlers.js';
import type { ProvisioningSettings } from './settings.js';

function renderBusError({ status: given, code, message }: ApiError): ErrorReply {
  // Clients take a 409 to mean that the object exists already, so other conflicts are reported as 400.
  const status = given === 409 && code !== 'conflict' ? 400 : given;
  const body: bus.Schemas['Error'] = { code: status, message, fields: /^Field ([\w.[\]]+)/.exec(message)?.[1] ?? '' };
  return { status, mediaType: 'application/json', body };
}

export function busApi(storage: Storage, settings: ProvisioningSettings, access: Access): Api {
  async function admittedId(exchange: Exchange): Promise<string> {
    const identity = await requireIdentity(access, exchange);
    const { dmaapName } = await installationOf(storage.db.read, exchange.baseUrl);
    ensureHolds(identity, {
      type: `org.onap.dmaap-bc.api.${exchange.rawPath.split('/')[2]}`,
      instance: dmaapName,
      action: exchange.method,
    });
    return identity.id;
  }

  return defineApi<bus.Operations, Callers>({
    contract: bus.contract,
    renderError: renderBusError,
    decodeBody: decodeLooseJson,
    guards: {
      'bus-caller': async ({ exchange }) =>
        busCaller(storage, settings, exchange, access.enforced ? await admittedId(exchange) : undefined),
    },
    handlers: { ...feedHandlers, ...topicHandlers, ...setUpHandlers },
  });
}

export function bindingApi(db: Database, access: Access): Api {
  return defineApi<binding.Operations, BindingCallers>({
    contract: binding.contract,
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
    handlers: bindingHandlers(db),
  });
}

/** Provisioning's part of `/api/v1`, whose document and guards all features share. */
export function operatorHandlers(storage: Storage, settings: ProvisioningSettings, access: Access) {
  return { ...componentHandlers(storage.db), ...deploymentHandlers(storage, settings, access) };
}
