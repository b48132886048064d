import { contract, type Operations } from '../../generated/operations/bindings.js';
import { actionOf, areaPermission, ensureHolds, requireIdentity, type Access, type Identity } from '../http/access.js';
import { defineApi, type Api } from '../http/api.js';
import { ApiError, problemReply } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import type { OperatorCallers, OperatorHandlers } from '../http/operations.js';
import type { Health } from '../support/health.js';

export function operationsApi(
  health: Health,
  access: Access,
  handlers: Omit<OperatorHandlers, 'getLiveness' | 'getReadiness'>,
): Api {
  const guardOf =
    (area: string) =>
    async ({ exchange }: { exchange: Exchange }): Promise<Identity> => {
      const identity = await requireIdentity(access, exchange);
      ensureHolds(identity, areaPermission(area, actionOf(exchange)));
      return identity;
    };

  return defineApi<Operations, OperatorCallers>({
    contract,
    renderError: problemReply,
    guards: { components: guardOf('components') },
    handlers: {
      ...handlers,

      getLiveness: () => ({ status: 200, body: { status: 'ok' } }),

      getReadiness() {
        const problems = health.problems();
        if (problems.length > 0) throw new ApiError(503, 'not_ready', `Not ready: ${problems.join('; ')}.`);
        return { status: 200, body: { status: 'ok' } };
      },
    },
  });
}
