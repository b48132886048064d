import { ApiError, invalidInput } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { Encoded } from '../../http/reply.js';
import { parsePosition, POSITION_FORMS } from '../../support/positions.js';
import type { Reader } from '../access/topic-rules.js';
import { readFilter, type Filter } from '../filters/filter.js';
import type { EarlierTopics } from '../store/deleted-topics.js';
import type { StoredEvent } from '../store/log/event.js';
import type { Claim } from './claim.js';
import { keyOfEvent, slicesOf } from './large-events.js';
import { accountOf, isLarge } from './reply-budget.js';
import type { ReadingServices } from './services.js';
import { TailCursor, type TailPage } from './tail-cursor.js';
import { idBaseOf, offsetAfterId, offsetOfFrom } from './tail-positions.js';
import type { Waiter } from './waiters.js';

/** Comments keep proxies from closing a quiet stream, and writing them reveals a reader that has gone. */
const HEARTBEAT_MS = 15_000;

const RETRY_READ_MS = 1000;

export interface TailRequest {
  query: { from?: string; filter?: string; limit?: number };
  headers: { 'last-event-id'?: number };
  exchange: Exchange;
}

/** The text that stands for an event in the stream. Tails of one `name` share the text of a large event. */
export interface TailFormat {
  name: string;
  show: (event: StoredEvent) => string;
}

interface TailOptions {
  fromOffset: number;
  idBase: number;
  filter: Filter | undefined;
  format: TailFormat;
  limit: number;
  /** Its account in the reply budget. */
  account: string;
}

/** Every line gets its own prefix, so a message cannot pass for another field or event. */
const dataLines = (text: string): string => `data: ${text.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`;

/**
 * A message with a type of its own, which an `EventSource` does not give to `onmessage`. Some clients ignore an id that
 * comes without data. The SDK of release 0.1.0 takes each line that starts with `data: ` for an event, so there is no space.
 */
const notice = (id: number, type: 'start' | 'skipped', value: number | '' = ''): string =>
  `id: ${id}\nevent: ${type}\ndata${value === '' ? '' : `:${value}`}\n\n`;

/** The text of a Server-Sent Events stream. Nothing is read from the log until the reader has taken what came before. */
class Tail {
  readonly #cursor: TailCursor;
  readonly #heartbeatMs: number;
  #left: number;

  constructor(
    private readonly services: ReadingServices,
    private readonly waiter: Waiter,
    private readonly reader: Reader,
    private readonly options: TailOptions,
  ) {
    this.#cursor = new TailCursor(services, reader, options.fromOffset);
    this.#heartbeatMs = Math.min(HEARTBEAT_MS, services.settings.idleTimeoutMs / 2);
    this.#left = options.limit;
  }

  async *text(): AsyncGenerator<string | Buffer> {
    const { waiter, options } = this;
    const { budget } = this.services;
    const { account } = options;
    let claim = budget.claim(account);
    try {
      // A client that loses the connection before its first event comes back with this id.
      yield notice(options.idBase + options.fromOffset - 1, 'start');
      let heartbeatAt = performance.now() + this.#heartbeatMs;
      while (!waiter.hasEnded && this.#left > 0) {
        if (performance.now() >= heartbeatAt) {
          yield ':\n\n';
          heartbeatAt = performance.now() + this.#heartbeatMs;
        }
        const { waitMs, lacksBytes } = yield* this.#nextPage(claim);
        claim.release();
        const quietMs = heartbeatAt - performance.now();
        if (lacksBytes > 0) claim = (await budget.waitForRoom(account, lacksBytes, quietMs, waiter.signal)) ?? claim;
        else if (waitMs > 0 && this.#left > 0) await waiter.wakeUp.wait(Math.min(waitMs, quietMs));
      }
    } catch (error) {
      if (error instanceof ApiError && error.code === 'events_lost') yield `: ${error.message}\n\n`;
      // A reader that has lost access is told why when it reconnects.
      if (!waiter.hasEnded && !(error instanceof ApiError)) throw error;
    } finally {
      claim.release();
    }
  }

  /** Returns what to wait for next. It is a function of its own, so that no page stays in memory during that wait. */
  async *#nextPage(claim: Claim): AsyncGenerator<string | Buffer, { waitMs: number; lacksBytes: number }> {
    const page = await this.#cursor.next(claim);
    if (!page) return { waitMs: RETRY_READ_MS, lacksBytes: 0 };
    if ('lacksBytes' in page) return { waitMs: 0, lacksBytes: page.lacksBytes };
    const parts = await this.#partsOf(page, claim);
    // A filter can take long enough for access to end meanwhile.
    if (this.options.filter && parts.length > 0) await this.reader.ensureStillMayRead();
    for (const part of parts) yield part;
    return { waitMs: page.reachedEnd ? Infinity : 0, lacksBytes: 0 };
  }

  async #partsOf({ events, skipped, nextOffset, serverId }: TailPage, claim: Claim): Promise<(string | Buffer)[]> {
    const { filter, format, idBase } = this.options;
    const parts: (string | Buffer)[] = [];
    let text = skipped > 0 ? notice(idBase + (events[0]?.offset ?? nextOffset) - 1, 'skipped', skipped) : '';
    for (const event of events) {
      if (filter && !(await this.services.matcher.matches(filter, event.message, this.waiter.signal))) continue;
      text += `id: ${idBase + event.offset}\n`;
      if (isLarge(event)) {
        const key = `tail ${format.name} ${keyOfEvent(this.reader.topic, serverId, event.offset)}`;
        parts.push(text, ...slicesOf(claim.encoded(key, () => Buffer.from(dataLines(format.show(event))))));
        text = '';
      } else text += dataLines(format.show(event));
      if (--this.#left === 0) break;
    }
    return text === '' ? parts : [...parts, text];
  }
}

async function wantedOffset(
  { log, clock }: ReadingServices,
  { query, headers }: TailRequest,
  topic: { id: number; startOffset: number; endOffset: number; earlier: EarlierTopics | undefined },
): Promise<number> {
  const { from = 'end' } = query;
  const lastId = headers['last-event-id'];
  if (lastId !== undefined) return offsetAfterId(lastId, topic.earlier);
  if (/^-\d{1,15}$/.test(from)) return Math.max(topic.endOffset + Number(from), topic.startOffset);
  const position = parsePosition(from, clock.now());
  if (!position) throw invalidInput(`Parameter from must be ${POSITION_FORMS}.`);
  if (position.time !== undefined) return log.offsetAt(topic.id, position.time);
  if (position.offset !== undefined) return offsetOfFrom(position.offset, topic.earlier);
  return position.to === 'start' ? topic.startOffset : topic.endOffset;
}

export async function tailReply(services: ReadingServices, request: TailRequest, reader: Reader, format: TailFormat) {
  const { waiters, log, groups } = services;
  const { topic } = reader;
  const { limit = Infinity } = request.query;
  const filter = readFilter(request.query.filter);
  const space = waiters.ensureSpace(request.exchange);
  if (space) await space;
  const waiter = waiters.add(request.exchange, topic);
  const [{ startOffset, endOffset }, earlier] = await Promise.all([
    log.bounds(topic.id),
    groups.store.earlierTopics(topic.name),
  ]);
  const wanted = await wantedOffset(services, request, { id: topic.id, startOffset, endOffset, earlier });
  const fromOffset = Math.min(wanted, endOffset);
  const account = accountOf(request.exchange, topic);
  const tail = new Tail(services, waiter, reader, {
    fromOffset,
    idBase: idBaseOf(earlier),
    filter,
    format,
    limit,
    account,
  });
  return {
    status: 200,
    headers: {
      'Cache-Control': 'no-store',
      'X-Accel-Buffering': 'no',
      'X-From-Offset': String(fromOffset),
      ...(fromOffset < startOffset && { 'X-Events-Skipped': String(startOffset - fromOffset) }),
    },
    body: new Encoded<string>(tail.text()),
  } as const;
}
