import type { Operations } from '../../../generated/mr-events/bindings.js';
import type { ApiRequest } from '../../http/api.js';
import { andThen, type Awaitable } from '../../support/awaitable.js';
import type { LegacyHandlers } from '../access/legacy-guards.js';
import type { Writer } from '../access/topic-rules.js';
import { useMirrorRoute } from '../errors.js';
import { ensureTopicName, type Topic, type Topics } from '../store/topics.js';
import { splitForOlderRoutes } from './media-types.js';
import { readEvents } from './read-events.js';
import { storeEvents, type PublishServices } from './store-events.js';
import { followingTrail } from './trail.js';

type PublishReply = Operations['publishEvents']['reply'];

let formatted = { second: 0, text: '' };

/** `18-12-2026::21:00:00:000::127.0.0.1::000001`, in UTC. */
function transactionIdOf(clientAddress: string, batchNumber: number, now: number): string {
  const second = Math.floor(now / 1000);
  if (second !== formatted.second)
    formatted = { second, text: new Date(now).toISOString().replace(/^(\d+)-(\d+)-(\d+)T(.+)\..+/, '$3-$2-$1::$4') };
  return `${formatted.text}:${String(now % 1000).padStart(3, '0')}::${clientAddress}::${String(batchNumber).padStart(6, '0')}`;
}

async function createTopic(topics: Topics, name: string, writer: Writer): Promise<Topic> {
  const team = await writer.teamOfNewTopic();
  return (await topics.create({ name, description: '', owner: '', transactionEnabled: false, team })).topic;
}

/** On these routes a publish creates its topic. */
export function topicToPublishTo({ topics }: PublishServices, name: string, writer: Writer): Awaitable<Topic> {
  const found = andThen(topics.find(name), (topic) => topic ?? createTopic(topics, name, writer));
  return andThen(found, (topic) => andThen(writer.ensureMayWrite(topic), () => topic));
}

export function legacyPublishHandlers(services: PublishServices) {
  const { settings, clock, disk } = services;
  let batchNumber = 0;

  async function publish(request: ApiRequest<Operations['publishEvents']>, writer: Writer): Promise<PublishReply> {
    const { path, query, headers, exchange } = request;
    const startedAt = performance.now();
    ensureTopicName(path.topic, "A topic's name");
    if (headers['trunkline-mirror'] !== undefined) throw useMirrorRoute();
    disk.ensureRoom(0);
    const key = query.partitionKey ?? '';
    const split = (body: Buffer) => splitForOlderRoutes(body, exchange, key);
    const chunks = await readEvents(
      exchange,
      settings,
      followingTrail(split, exchange, services.installation, path.topic),
    );
    // Only now, so that a bad body leaves no topic behind.
    const { count, repeated } = await andThen(topicToPublishTo(services, path.topic, writer), (topic) =>
      storeEvents(services, topic, chunks, headers['idempotency-key']),
    );
    const serverTimeMs = Math.round(performance.now() - startedAt);
    const transactionId =
      settings.transactionIds || writer.isAafTopic
        ? transactionIdOf(exchange.clientAddress, ++batchNumber, clock.now())
        : undefined;
    return {
      status: 200,
      headers: { 'Idempotent-Replayed': repeated ? 'true' : undefined, transactionId },
      body: { count, serverTimeMs, transactionId: transactionId && `${transactionId}::${count}` },
    };
  }

  return { publishEvents: publish, publishTransaction: publish } satisfies LegacyHandlers;
}
