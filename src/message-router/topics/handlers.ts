import { afterId, pageReply, pageSize } from '../../http/operations.js';
import type { V1Handlers } from '../access/guards.js';
import { topicExists } from '../errors.js';
import { ensureTopicName, type Topics } from '../store/topics.js';
import type { Reports } from '../reports/reports.js';

export function topicHandlers(topics: Topics, reports: Reports) {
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

    async addTopic(request, owner = '') {
      const { name, description = '', maxAgeMs, maxBytes } = await request.json();
      ensureTopicName(name, 'Field name');
      const limits = { maxAgeMs: maxAgeMs || undefined, maxBytes: maxBytes || undefined };
      const { topic, created } = await topics.create({
        name,
        description,
        owner,
        transactionEnabled: false,
        ...limits,
      });
      if (!created) throw topicExists(name);
      return { status: 201, body: await reports.ofTopic(topic) };
    },

    inspectTopic: async ({ path }) => ({ status: 200, body: await reports.ofTopic(await topics.get(path.topic)) }),

    async editTopic(request, topic) {
      await topics.edit(topic, await request.json());
      return { status: 204 };
    },

    async removeTopic(_request, topic) {
      await topics.delete(topic);
      return { status: 204 };
    },
  } satisfies V1Handlers;
}
