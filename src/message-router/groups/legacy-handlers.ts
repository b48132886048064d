import type { Schemas } from '../../../generated/mr-events/bindings.js';
import { mapPages, streamJsonArray } from '../../http/reply.js';
import type { LegacyHandlers } from '../access/legacy-guards.js';
import { noSuch } from '../errors.js';
import type { LogBounds } from '../store/log/event-log.js';
import type { TopicRef } from '../store/log/failover.js';
import type { StoredGroup } from '../store/group-saves.js';
import type { ConsumeServices } from '../consuming/consumer.js';
import { summarize } from '../store/progress.js';
import { offsetOf } from './position.js';

export function legacyGroupHandlers({ settings, consumer, groups, log }: ConsumeServices) {
  const show = ({ name, progress, usedAt }: StoredGroup, bounds: LogBounds): Schemas['ConsumerGroup'] => ({
    name,
    ...summarize(groups.expire(progress), bounds),
    lastUsed: new Date(usedAt).toISOString(),
  });

  async function showNamed(topic: TopicRef, name: string): Promise<Schemas['ConsumerGroup']> {
    const group = await groups.store.find(topic, name);
    if (!group) throw noSuch('group', name);
    return show(group, await log.bounds(topic.id));
  }

  return {
    async listConsumerGroups(_request, { topic }) {
      await groups.store.settled();
      const bounds = await log.bounds(topic.id);
      return {
        status: 200,
        body: streamJsonArray(mapPages(groups.store.pages(topic), (group) => show(group, bounds))),
      };
    },

    async getConsumerGroup({ path }, { topic }) {
      await groups.store.settled();
      return { status: 200, body: await showNamed(topic, path.group) };
    },

    async deleteConsumerGroup({ path }, { topic }) {
      await groups.delete(topic, path.group);
      return { status: 204 };
    },

    async moveConsumerGroup(request, { topic }) {
      const position = await request.json();
      await consumer.move(topic, request.path.group, () => offsetOf(log, topic.id, position));
      return { status: 200, body: await showNamed(topic, request.path.group) };
    },

    async ackLease({ path }, { topic }) {
      await consumer.ack(topic, path.group, path.leaseId);
      return { status: 204 };
    },

    async releaseLease({ path }, { topic }) {
      await consumer.release(topic, path.group, path.leaseId);
      return { status: 204 };
    },

    async extendLease({ path, query }, { topic }) {
      const durationMs = query.ackTimeout ?? settings.ackTimeoutMs;
      const expiresAt = await consumer.extend(topic, path.group, path.leaseId, durationMs);
      return { status: 204, headers: { 'X-Lease-Expires': new Date(expiresAt).toISOString() } };
    },
  } satisfies LegacyHandlers;
}
