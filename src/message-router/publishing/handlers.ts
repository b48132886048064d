import { unsupportedType } from '../../http/errors.js';
import { toUtf8 } from '../../http/text.js';
import type { V1Handlers } from '../access/guards.js';
import { splitEventList } from './event-list.js';
import { readEvents } from './read-events.js';
import { storeEvents, type PublishServices } from './store-events.js';

export function publishHandlers(services: PublishServices) {
  const { settings, disk, topics } = services;
  return {
    async publishToTopic({ path, headers, exchange }, writer) {
      const { mediaType } = exchange;
      if (mediaType.essence !== 'application/json') throw unsupportedType('The Content-Type must be application/json.');
      disk.ensureRoom(0);
      const charset = mediaType.parameter('charset');
      const chunks = await readEvents(exchange, settings, (body) => splitEventList(toUtf8(body, charset)));
      const topic = await topics.get(path.topic);
      await writer.ensureMayWrite(topic);
      return { status: 200, body: await storeEvents(services, topic, chunks, headers['idempotency-key']) };
    },
  } satisfies V1Handlers;
}
