import { createHash } from 'node:crypto';
import type { Operations } from '../../../generated/mr-events/bindings.js';
import type { ApiRequest } from '../../http/api.js';
import type { DiskGuard } from '../../storage/disk-guard.js';
import type { Idempotency } from '../../storage/idempotency.js';
import type { SomeHandlers, Writer } from '../access/guards.js';
import type { Counters } from '../admin/counters.js';
import type { Chunk } from '../log/chunks.js';
import type { EventLog } from '../log/event-log.js';
import type { MessageRouterSettings } from '../settings.js';
import { ensureTopicName, type Topic, type Topics } from '../topics/topics.js';
import { readEvents } from './read-events.js';

export interface PublishServices {
  settings: MessageRouterSettings;
  disk: DiskGuard;
  topics: Topics;
  log: EventLog;
  counters: Counters;
}

type PublishReply = Operations['publishEvents']['reply'];

function idempotencyOf(topic: Topic, key: string, chunks: readonly Chunk[]): Idempotency {
  const digest = chunks.reduce((hash, { bytes }) => hash.update(bytes), createHash('sha256'));
  return { key: `topic ${topic.id} ${key}`, fingerprint: digest.digest('base64') };
}

/** `18-12-2026::21:00:00:000::127.0.0.1::000001`, in UTC. */
function transactionIdOf(clientAddress: string, batchNumber: number): string {
  const time = new Date().toISOString().replace(/^(\d+)-(\d+)-(\d+)T(.+)\.(\d+)Z$/, '$3-$2-$1::$4:$5');
  return `${time}::${clientAddress}::${String(batchNumber).padStart(6, '0')}`;
}

export function publishHandlers({ settings, disk, topics, log, counters }: PublishServices) {
  let batchNumber = 0;

  async function publish(request: ApiRequest<Operations['publishEvents']>, writer: Writer): Promise<PublishReply> {
    const { path, query, headers, exchange } = request;
    const startedAt = performance.now();
    ensureTopicName(path.topic, "A topic's name");
    disk.ensureRoom(0);
    const chunks = await readEvents(exchange, query.partitionKey ?? '', settings);
    // Only now, so that a bad body leaves no topic behind.
    const topic =
      (await topics.find(path.topic)) ??
      (await topics.create({ name: path.topic, description: '', owner: '', transactionEnabled: false })).topic;
    await writer.ensureMayWrite(topic);

    const key = headers['idempotency-key'];
    const { repeated } = await log.append(
      topic.id,
      chunks,
      key === undefined ? undefined : idempotencyOf(topic, key, chunks),
    );
    const count = chunks.reduce((sum, chunk) => sum + chunk.count, 0);
    const reply: PublishReply = {
      status: 200,
      body: { count, serverTimeMs: Math.round(performance.now() - startedAt) },
    };
    if (repeated) reply.headers = { 'Idempotent-Replayed': 'true' };
    else counters.published.add(count, Date.now());
    if (settings.transactionIds || writer.isEnforced) {
      const transactionId = transactionIdOf(exchange.clientAddress, ++batchNumber);
      reply.headers = { ...reply.headers, transactionId };
      reply.body.transactionId = `${transactionId}::${count}`;
    }
    return reply;
  }

  return { publishEvents: publish, publishTransaction: publish } satisfies SomeHandlers;
}
