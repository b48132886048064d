import { afterId, pageReply, pageSize, type OperatorHandlers } from '../../http/operations.js';
import { ApiError } from '../../http/errors.js';
import type { GroupStore } from '../consuming/group-store.js';
import type { Topics } from '../topics/topics.js';
import type { Reports } from './reports.js';

export function operatorHandlers(topics: Topics, store: GroupStore, reports: Reports) {
  return {
    async pageTopics({ query }) {
      const found = await topics.page(query.search, afterId(query), pageSize(query) + 1);
      return pageReply(
        query,
        found,
        ({ id }) => id,
        async (shown) => {
          const items = [];
          for (const topic of shown) items.push(await reports.ofTopic(topic));
          return items;
        },
      );
    },

    async inspectTopic({ path }) {
      const topic = await topics.find(path.topic);
      if (!topic) throw new ApiError(404, 'not_found', `There is no topic ${path.topic}.`);
      return { status: 200, body: await reports.ofTopic(topic) };
    },

    async pageGroups({ query }) {
      await store.settled();
      const rows = await reports
        .groupRows()
        .where(query.topic === undefined ? {} : { topic: query.topic })
        .where('id', '>', afterId(query))
        .orderBy('id')
        .limit(pageSize(query) + 1);
      return pageReply(
        query,
        rows,
        ({ id }) => id,
        (shown) => reports.ofGroups(shown),
      );
    },
  } satisfies Partial<OperatorHandlers>;
}
