import { createHash } from 'node:crypto';
import type { DiskGuard } from '../../storage/disk-guard.js';
import type { Idempotency } from '../../storage/idempotency.js';
import type { Clock } from '../../support/clock.js';
import type { Counters } from '../counters.js';
import type { Chunk } from '../store/log/chunks.js';
import type { EventLog } from '../store/log/event-log.js';
import type { MessageRouterSettings } from '../settings.js';
import type { Topic, Topics } from '../store/topics.js';

export interface PublishServices {
  settings: MessageRouterSettings;
  clock: Clock;
  disk: DiskGuard;
  topics: Topics;
  log: EventLog;
  counters: Counters;
}

function idempotencyOf(topic: Topic, key: string, chunks: readonly Chunk[]): Idempotency {
  const digest = chunks.reduce((hash, { bytes }) => hash.update(bytes), createHash('sha256'));
  return { key: `topic ${topic.id} ${key}`, fingerprint: digest.digest('base64') };
}

/** `repeated` means that an earlier request with this idempotency key has stored the events. */
export async function storeEvents(
  { log, counters }: PublishServices,
  topic: Topic,
  chunks: readonly Chunk[],
  idempotencyKey: string | undefined,
): Promise<{ count: number; repeated: boolean }> {
  const idempotency = idempotencyKey === undefined ? undefined : idempotencyOf(topic, idempotencyKey, chunks);
  const { repeated } = await log.append(topic, chunks, idempotency);
  const count = chunks.reduce((sum, chunk) => sum + chunk.count, 0);
  if (!repeated) counters.published.add(count);
  return { count, repeated };
}
