import { contract, type Operations } from '../../generated/operations/bindings.js';
import { defineApi, type Api } from '../http/api.js';
import { ApiError, problemReply } from '../http/errors.js';
import type { Health } from '../support/health.js';

export function operationsApi(health: Health): Api {
  return defineApi<Operations, object>({
    contract,
    renderError: problemReply,
    guards: {},
    handlers: {
      getLiveness: () => ({ status: 200, body: { status: 'ok' } }),

      getReadiness() {
        const problems = health.problems();
        if (problems.length > 0) throw new ApiError(503, 'not_ready', `Not ready: ${problems.join('; ')}.`);
        return { status: 200, body: { status: 'ok' } };
      },
    },
  });
}
