import { createHash } from 'node:crypto';
import type { DiskGuard } from '../../storage/disk-guard.js';
import type { Idempotency } from '../../storage/idempotency.js';
import type { Installation } from '../../storage/installation.js';
import type { Clock } from '../../support/clock.js';
import type { Counters } from '../counters.js';
import { countEvents } from '../store/log/chunks.js';
import type { AppendResult, EventLog } from '../store/log/event-log.js';
import type { PositionChange } from '../store/log/mirror-positions.js';
import type { MessageRouterSettings } from '../settings.js';
import type { Topic, Topics } from '../store/topics.js';
import type { PublishedChunk } from './pack-events.js';

export interface PublishServices {
  settings: MessageRouterSettings;
  clock: Clock;
  disk: DiskGuard;
  installation: Installation;
  topics: Topics;
  log: EventLog;
  counters: Counters;
}

function idempotencyOf(topic: Topic, key: string, chunks: readonly PublishedChunk[]): Idempotency {
  const digest = chunks.reduce((hash, { bytes, untraced }) => hash.update(untraced ?? bytes), createHash('sha256'));
  return { key: `topic ${topic.id} ${key}`, fingerprint: digest.digest('base64') };
}

export function storeEvents(
  { log, counters }: PublishServices,
  topic: Topic,
  chunks: readonly PublishedChunk[],
  idempotencyKey: string | undefined,
  position?: PositionChange,
): Promise<AppendResult & { count: number }> {
  const idempotency = idempotencyKey === undefined ? undefined : idempotencyOf(topic, idempotencyKey, chunks);
  const appending = position ? log.appendMirrored(topic, chunks, position) : log.append(topic, chunks, idempotency);
  return appending.then(({ repeated, firstOffset }) => {
    const count = countEvents(chunks);
    if (!repeated) counters.published.add(count);
    return { count, repeated, firstOffset };
  });
}
