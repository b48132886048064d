import type { Feature } from '../../http/api.js';
import type { Platform } from '../../storage/storage.js';
import { quotaHandlers } from './handlers.js';
import { startLogLimit } from './log-limit.js';
import { quotaStep, type Lookups } from './request-step.js';
import type { TeamQuotas } from './team-quotas.js';
import { Usage, type CountWaitingPolls } from './usage.js';

export { TeamQuotas } from './team-quotas.js';

/** The features need `TeamQuotas` before they exist. This is the part that needs the features. */
export async function createQuotas(
  platform: Platform,
  quotas: TeamQuotas,
  features: Lookups & { countWaitingPolls: CountWaitingPolls },
) {
  const { limits } = quotas;
  await limits.start();
  const usage = new Usage(platform.db.read, quotas, features.countWaitingPolls);
  const feature: Feature = {
    apis: [],
    start() {
      if (!limits.areInForce) return;
      usage.exposeTo(platform.metrics);
      startLogLimit(platform, quotas);
    },
  };
  return {
    ...feature,
    operations: quotaHandlers(platform, limits, usage),
    step: limits.areInForce ? quotaStep(quotas, features) : undefined,
  };
}
