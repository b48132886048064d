import { contract, type Operations } from '../../generated/dr-provisioning/bindings.js';
import { admitToArea } from '../http/access.js';
import { defineApi, type Api } from '../http/api.js';
import { problemReply } from '../http/errors.js';
import { identityIfEnforced } from './access.js';
import { answerInCallersSpelling } from './spelling.js';
import { feedHandlers } from './feeds/legacy-handlers.js';
import { groupHandlers } from './groups/handlers.js';
import { internalHandlers } from './internal/handlers.js';
import type { Callers, ProvisioningServices } from './provisioning-handlers.js';
import { subscriptionHandlers } from './subscriptions/legacy-handlers.js';

export function provisioningApi(services: ProvisioningServices): Api {
  return defineApi<Operations, Callers>({
    contract,
    renderError: problemReply,
    adaptReply: answerInCallersSpelling,
    guards: {
      operator: ({ exchange }) => admitToArea(services.access, exchange, 'internal'),
      'named-caller': async ({ headers, exchange }) => ({
        identity: await identityIfEnforced(services.access, exchange),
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
