import { contract, type Operations, type Schemas } from '../../generated/bus-controller/bindings.js';
import { ensureHolds, requireIdentity, type Access } from '../http/access.js';
import { defineApi, type Api } from '../http/api.js';
import type { ApiError, ErrorReply } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import { decodeLooseJson } from '../http/json-body.js';
import { applyChange } from '../storage/change.js';
import type { Storage } from '../storage/storage.js';
import type { BusCaller, Callers } from './bus/caller.js';
import type { ProvisioningSettings } from './bus/context.js';
import { feedHandlers } from './bus/feed-handlers.js';
import { setUpHandlers } from './bus/set-up-handlers.js';
import { installationOf } from './bus/set-up.js';
import { topicHandlers } from './bus/topic-handlers.js';

function renderError({ status: given, code, message }: ApiError): ErrorReply {
  // Clients take a 409 to mean that what they asked for is there.
  const status = given === 409 && code !== 'conflict' ? 400 : given;
  const body: Schemas['Error'] = { code: status, message, fields: /^Field ([\w.[\]]+)/.exec(message)?.[1] ?? '' };
  return { status, mediaType: 'application/json', body };
}

export function busCaller(
  storage: Storage,
  settings: ProvisioningSettings,
  { baseUrl }: Exchange,
  callerId: string | undefined,
): BusCaller {
  return {
    db: storage.db.read,
    baseUrl,
    edit: (work) => applyChange(storage, (change) => work({ db: change.trx, change, baseUrl, settings, callerId })),
  };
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

  return defineApi<Operations, Callers>({
    contract,
    renderError,
    decodeBody: decodeLooseJson,
    guards: {
      'bus-caller': async ({ exchange }) =>
        busCaller(storage, settings, exchange, access.enforced ? await admittedId(exchange) : undefined),
    },
    handlers: { ...feedHandlers, ...topicHandlers, ...setUpHandlers },
  });
}
