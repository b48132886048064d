import { setImmediate as nextTurn } from 'node:timers/promises';
import { invalidInput, tooLarge } from '../../http/errors.js';
import type { Awaitable } from '../../support/awaitable.js';
import type { TraceHeaders } from '../../support/trace-context.js';
import { ensureValidHeaders } from '../encoding/fields.js';
import type { MessageRouterSettings } from '../settings.js';
import { CHUNK_BYTES, CHUNK_EVENTS, packChunk, type Chunk } from '../store/log/chunks.js';
import { eventBytes, headerBytes, type Event } from '../store/log/event.js';

const MAX_KEY_BYTES = 1024;

export interface PublishedChunk extends Chunk {
  /** The bytes without the request's trace context. A retry has another one, and must still count as a repeat. */
  untraced?: Buffer;
}

export interface Tracing {
  headers: TraceHeaders;
  needsUntraced: boolean;
}

/** An event's own trace context comes before its request's. */
function traced(event: Event, trace: TraceHeaders): Event {
  if (event.headers?.traceparent !== undefined) return event;
  return { ...event, headers: event.headers ? { ...event.headers, ...trace } : trace };
}

/** Checks events, and gathers them into chunks. */
class Packer {
  readonly #chunks: PublishedChunk[] = [];
  #events: Event[] = [];
  #bytes = 0;
  #position = 0;
  #lastKey = '';
  #allHeaderBytes = 0;

  constructor(
    private readonly settings: MessageRouterSettings,
    private readonly tracing: Tracing | undefined,
  ) {}

  /** Returns whether the event began a further chunk. */
  add(event: Event): boolean {
    const { maxMessageBytes } = this.settings;
    const position = ++this.#position;
    const keyBytes = event.key === this.#lastKey ? 0 : Buffer.byteLength(event.key);
    this.#lastKey = event.key;
    if (event.message.length > maxMessageBytes) throw tooLarge(`Event ${position}`, maxMessageBytes);
    if (keyBytes > MAX_KEY_BYTES)
      throw invalidInput(`The key of event ${position} is over the limit of ${MAX_KEY_BYTES} bytes.`);
    if (event.headers) this.#checkHeaders(event);
    const size = eventBytes(event);
    const count = this.#events.length;
    const isChunkFull = count === CHUNK_EVENTS || (count > 0 && this.#bytes + size > CHUNK_BYTES);
    if (isChunkFull) this.#endChunk();
    this.#events.push(event);
    this.#bytes += keyBytes + size;
    return isChunkFull;
  }

  finish(): PublishedChunk[] {
    if (this.#events.length > 0) this.#endChunk();
    return this.#chunks;
  }

  #checkHeaders(event: Event): void {
    const { maxPublishBytes } = this.settings;
    const { headers = {} } = this.tracing ? traced(event, this.tracing.headers) : event;
    ensureValidHeaders(headers, this.#position);
    // The trace context is copied into each event that has headers, so these could far outgrow the body.
    this.#allHeaderBytes += headerBytes(headers);
    if (this.#allHeaderBytes > maxPublishBytes) throw tooLarge("The sum of the events' headers", maxPublishBytes);
  }

  #endChunk(): void {
    const { tracing } = this;
    const events = this.#events;
    const chunk = packChunk(tracing ? events.map((event) => traced(event, tracing.headers)) : events);
    this.#chunks.push(tracing?.needsUntraced ? { ...chunk, untraced: packChunk(events).bytes } : chunk);
    this.#events = [];
    this.#bytes = 0;
  }
}

function packRest(events: Iterator<Event>, packer: Packer): Awaitable<PublishedChunk[]> {
  for (let next = events.next(); !next.done; next = events.next()) {
    // A large body must not keep other requests waiting while it is split.
    if (packer.add(next.value)) return nextTurn().then(() => packRest(events, packer));
  }
  return packer.finish();
}

/** Checks the events of a publish, and packs them for the log. It fails before any is stored if one of them is bad. */
export const packEvents = (
  given: Iterable<Event>,
  settings: MessageRouterSettings,
  tracing?: Tracing,
): Awaitable<PublishedChunk[]> => packRest(given[Symbol.iterator](), new Packer(settings, tracing));
