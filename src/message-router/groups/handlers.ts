import { afterId, pageReply, pageSize } from '../../http/operations.js';
import type { V1Handlers } from '../access/guards.js';
import type { ConsumeServices } from '../consuming/consumer.js';
import type { Reports } from '../reports/reports.js';
import { offsetOf } from './position.js';

export function groupHandlers({ groups, consumer, log }: ConsumeServices, reports: Reports) {
  return {
    async pageGroups({ query }) {
      const rows = await reports.groupRowsAfter(query.topic, afterId(query), pageSize(query) + 1);
      return pageReply(
        query,
        rows,
        ({ id }) => id,
        (shown) => reports.ofGroups(shown),
      );
    },

    inspectGroup: async ({ path }, { topic }) => ({ status: 200, body: await reports.ofGroup(topic, path.group) }),

    async moveGroup(request, { topic }) {
      const position = await request.json();
      await consumer.move(topic, request.path.group, () => offsetOf(log, topic.id, position));
      return { status: 200, body: await reports.ofGroup(topic, request.path.group) };
    },

    async removeGroup({ path }, { topic }) {
      await groups.delete(topic, path.group);
      return { status: 204 };
    },
  } satisfies V1Handlers;
}
