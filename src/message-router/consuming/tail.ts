import { ApiError } from '../../http/errors.js';
import { KIB } from '../../support/units.js';
import type { Reader } from '../access/guards.js';
import type { Filter } from '../filters/filter.js';
import type { StoredEvent } from '../log/chunks.js';
import type { ConsumerServices } from './consumer.js';
import type { Seat } from './waiting-room.js';

/** Small, because a page stays in memory for as long as a slow reader takes over it. */
const PAGE = { events: 1024, bytes: 64 * KIB };

/** Comments keep proxies from closing a quiet stream, and show a reader that has vanished. */
const HEARTBEAT_MS = 15_000;

export interface Tail {
  fromOffset: number;
  filter: Filter | undefined;
  meta: boolean;
  limit: number;
}

function frame({ offset, key, message }: StoredEvent, meta: boolean): string {
  const text = message.toString();
  // Every line gets its own prefix, so a message cannot pass for another field or event.
  const data = meta ? JSON.stringify({ offset, key, message: text }) : text.replace(/\r\n?|\n/g, '\ndata: ');
  return `id: ${offset}\ndata: ${data}\n\n`;
}

/** The text of a Server-Sent Events stream. Nothing is read from the log until the reader has taken what came before. */
export async function* tailText(
  services: ConsumerServices,
  seat: Seat,
  reader: Reader,
  tail: Tail,
): AsyncGenerator<string> {
  const { log, matcher, settings } = services;
  const { filter, meta } = tail;
  const heartbeatMs = Math.min(HEARTBEAT_MS, settings.idleTimeoutMs / 2);
  let { fromOffset, limit } = tail;
  let heartbeatAt = 0;
  try {
    while (!seat.hasEnded && limit > 0) {
      if (performance.now() >= heartbeatAt) {
        yield ':\n\n';
        heartbeatAt = performance.now() + heartbeatMs;
      }
      const { events, reachedEnd } = await log.read(reader.topic.id, fromOffset, PAGE);
      let text = '';
      for (const event of events) {
        fromOffset = event.offset + 1;
        if (filter && !(await matcher.matches(filter, event.message, seat.signal))) continue;
        text += frame(event, meta);
        if (--limit === 0) break;
      }
      await reader.ensureStillMayRead();
      if (text !== '') yield text;
      if (reachedEnd && limit > 0) await seat.alarm.sleep(heartbeatAt - performance.now());
    }
  } catch (error) {
    // A reader that has lost access is told why when it reconnects.
    if (!seat.hasEnded && !(error instanceof ApiError)) throw error;
  }
}
