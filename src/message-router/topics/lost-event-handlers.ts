import type { LegacyHandlers } from '../access/legacy-guards.js';
import type { LostEvents } from '../store/log/lost-events.js';

export function lostEventHandlers(lost: LostEvents) {
  return {
    findLostEvents: async ({ query }, topic) => ({ status: 200, body: await lost.find(topic, query.from ?? 0) }),
    skipLostEvents: async ({ query }, topic) => ({ status: 200, body: await lost.skip(topic, query.from ?? 0) }),
  } satisfies LegacyHandlers;
}
