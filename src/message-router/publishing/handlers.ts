import { createHash } from 'node:crypto';
import type { Operations } from '../../../generated/mr-events/bindings.js';
import type { ApiRequest } from '../../http/api.js';
import type { DiskGuard } from '../../storage/disk-guard.js';
import type { Idempotency } from '../../storage/idempotency.js';
import type { Clock } from '../../support/clock.js';
import type { SomeHandlers, Writer } from '../access/guards.js';
import type { Counters } from '../admin/counters.js';
import type { Chunk } from '../log/chunks.js';
import type { EventLog } from '../log/event-log.js';
import type { MessageRouterSettings } from '../settings.js';
import { ensureTopicName, type Topic, type Topics } from '../topics/topics.js';
import { readEvents } from './read-events.js';

export interface PublishServices {
  settings: MessageRouterSettings;
  clock: Clock;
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

let formatted = { second: 0, text: '' };

/** `18-12-2026::21:00:00:000::127.0.0.1::000001`, in UTC. */
function transactionIdOf(clientAddress: string, batchNumber: number, now: number): string {
  const second = Math.floor(now / 1000);
  if (second !== formatted.second)
    formatted = { second, text: new Date(now).toISOString().replace(/^(\d+)-(\d+)-(\d+)T(.+)\..+/, '$3-$2-$1::$4') };
  return `${formatted.text}:${String(now % 1000).padStart(3, '0')}::${clientAddress}::${String(batchNumber).padStart(6, '0')}`;
}

export function publishHandlers({ settings, clock, disk, topics, log, counters }: PublishServices) {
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
      topic,
      chunks,
      key === undefined ? undefined : idempotencyOf(topic, key, chunks),
    );
    const count = chunks.reduce((sum, chunk) => sum + chunk.count, 0);
    if (!repeated) counters.published.add(count);
    const serverTimeMs = Math.round(performance.now() - startedAt);
    const transactionId =
      settings.transactionIds || writer.isEnforced
        ? transactionIdOf(exchange.clientAddress, ++batchNumber, clock.now())
        : undefined;
    return {
      status: 200,
      headers: { 'Idempotent-Replayed': repeated ? 'true' : undefined, transactionId },
      body: { count, serverTimeMs, transactionId: transactionId && `${transactionId}::${count}` },
    };
  }

  return { publishEvents: publish, publishTransaction: publish } satisfies SomeHandlers;
}
