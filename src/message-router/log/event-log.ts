import type { Idempotency } from '../../storage/idempotency.js';
import type { Chunk, StoredEvent } from './chunks.js';

export interface LogBounds {
  startOffset: number;
  /** The offset that the next event will get. */
  endOffset: number;
  bytes: number;
}

export interface ReadLimits {
  events: number;
  bytes: number;
}

export interface LogPage {
  events: readonly StoredEvent[];
  /** Whether the log had nothing after these events when it was read. */
  reachedEnd: boolean;
}

export interface RetentionLimits {
  storedBefore: number;
  maxBytes: number;
}

/** One ordered log for each topic. Offsets count from 0 without gaps. A log that was never appended to is empty. */
export interface EventLog {
  /**
   * Stores all the events or none, and resolves once they would survive a power cut. By then `EVENTS_APPENDED` has been
   * published. Rejects with `IdempotencyKeyReused` if the key came before with another fingerprint.
   */
  append(topicId: number, chunks: readonly Chunk[], idempotency?: Idempotency): Promise<{ repeated: boolean }>;

  /**
   * The events from `fromOffset` on, or from the oldest one left. It may go somewhat past the limits, and answers with
   * nothing only at the end. An offset is never visible before all lower ones are.
   */
  read(topicId: number, fromOffset: number, limits: ReadLimits): Promise<LogPage>;

  bounds(topicId: number): Promise<LogBounds>;

  /** The offset of the first event stored at or after that time, or the end. */
  offsetAt(topicId: number, timeMs: number): Promise<number>;

  /**
   * Removes a bounded amount of what lies beyond the limits, oldest first; the newest chunk only goes by age. Resolves
   * to whether there may be more, and else to when the oldest event left was stored.
   */
  trim(topicId: number, limits: RetentionLimits): Promise<{ more: boolean; oldestStoredAt?: number | undefined }>;

  /** Forgets a log that has been trimmed empty. */
  drop(topicId: number): Promise<void>;
}
