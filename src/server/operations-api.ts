import { contract, type Operations } from '../../generated/operations/bindings.js';
import {
  actionOf,
  areaPermission,
  ensureHolds,
  requireIdentity,
  ROOT_NAMESPACE,
  type Access,
  type Identity,
  type Permission,
} from '../http/access.js';
import { defineApi, type Api } from '../http/api.js';
import { ApiError, problemReply } from '../http/errors.js';
import type { Exchange } from '../http/exchange.js';
import type { OperatorCallers, OperatorHandlers } from '../http/operations.js';
import type { Health } from '../support/health.js';

/** A backup holds every secret, so the right to read every area must not include it. */
const BACKUP_PERMISSION = { type: `${ROOT_NAMESPACE}.backup`, instance: '*', action: 'read' };

export function operationsApi(
  health: Health,
  access: Access,
  handlers: Omit<OperatorHandlers, 'getLiveness' | 'getReadiness'>,
): Api {
  const guardOf =
    (permissionFor: (exchange: Exchange) => Permission) =>
    async ({ exchange }: { exchange: Exchange }): Promise<Identity> => {
      const identity = await requireIdentity(access, exchange);
      ensureHolds(identity, permissionFor(exchange));
      return identity;
    };
  const area = (name: string) => guardOf((exchange) => areaPermission(name, actionOf(exchange)));

  return defineApi<Operations, OperatorCallers>({
    contract,
    renderError: problemReply,
    guards: { components: area('components'), backup: guardOf(() => BACKUP_PERMISSION) },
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
