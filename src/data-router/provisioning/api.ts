import { contract, type Operations } from '../../../generated/dr-provisioning/bindings.js';
import { defineApi, type Api } from '../../http/api.js';
import { problemReply } from '../../http/errors.js';
import { inCallersSpelling } from '../spelling.js';
import { feedHandlers } from './feed-handlers.js';
import { groupHandlers } from './group-handlers.js';
import { internalHandlers } from './internal-handlers.js';
import type { Callers, ProvisioningServices } from './services.js';
import { subscriptionHandlers } from './subscription-handlers.js';

export function provisioningApi(services: ProvisioningServices): Api {
  return defineApi<Operations, Callers>({
    contract,
    renderError: problemReply,
    adaptMediaType: inCallersSpelling,
    guards: {
      'named-caller': ({ headers }) => ({
        name: headers['x-dmaap-dr-on-behalf-of'],
        groupAuthid: 'x-dmaap-dr-on-behalf-of-group' in headers ? headers['x-dmaap-dr-on-behalf-of-group'] : undefined,
      }),
    },
    handlers: {
      ...feedHandlers(services),
      ...subscriptionHandlers(services),
      ...groupHandlers(services),
      ...internalHandlers(services),
    },
  });
}
