import { invalidInput } from '../../http/errors.js';
import { parseTimeMs } from '../../support/units.js';
import type { EventLog } from '../store/log/event-log.js';

interface Position {
  to?: 'start' | 'end';
  offset?: number;
  time?: string | number;
}

/** The offset to which a request moves a group. */
export async function offsetOf(log: EventLog, topicId: number, position: Position): Promise<number> {
  if (Object.keys(position).length !== 1) throw invalidInput('The body must have exactly one of to, offset and time.');
  const { to, offset, time } = position;
  if (time !== undefined) {
    const timeMs = parseTimeMs(String(time));
    if (timeMs !== undefined) return log.offsetAt(topicId, timeMs);
    throw invalidInput('Field time must be a time such as 2026-12-18T21:00:00Z, or epoch milliseconds.');
  }
  const { startOffset, endOffset } = await log.bounds(topicId);
  if (offset === undefined) return to === 'start' ? startOffset : endOffset;
  if (offset >= startOffset && offset <= endOffset) return offset;
  throw invalidInput(`Field offset must be from ${startOffset} to ${endOffset}, which is what the topic holds.`);
}
