import type { Api, Methods } from '../../generated/sdk.js';
import { createFlatMethods, createMethods, type ClientOptions } from './api.js';
import type { Result } from './calls.js';
import { consume, type Batch, type ConsumeOptions } from './consuming.js';
import type { Filter } from './filters.js';
import { sendEvents, sendFile, type EventsToSend, type FileToSend } from './sending.js';
import { tail, type TailedEvent, type TailOptions } from './tailing.js';

export type * from '../../generated/sdk.js';
export type { CallOptions, RawBody, Result, Route } from './calls.js';
export type { RetryOptions } from './retrying.js';
export type { Batch, ClientOptions, ConsumeOptions, EventsToSend, FileToSend, Filter, TailedEvent, TailOptions };
export { ConnectionError, TrunklineError } from './errors.js';

interface FileHelpers {
  /** Publishes a file once, however many tries that takes. Resolves to its publish id. */
  send(file: FileToSend): Promise<string>;
}

interface EventHelpers {
  /** Publishes events once, all or none, however many tries that takes. */
  send(events: EventsToSend): Promise<void>;
  /** A group's events in batches, each of which comes again unless it is acknowledged. */
  consume(options: ConsumeOptions<Filter | string>): AsyncGenerator<Batch, void>;
  /** A topic's events, without a group. */
  tail(options: TailOptions<Filter | string>): AsyncGenerator<TailedEvent, void>;
}

interface FlatHelpers {
  /** @deprecated Use `files.send`. */
  sendFile(file: FileToSend): Promise<string>;
  /** @deprecated Use `events.send`. */
  sendEvents(events: EventsToSend): Promise<void>;
  /** @deprecated Use `events.consume`. */
  consume(options: ConsumeOptions): AsyncGenerator<Batch, void>;
  /** @deprecated Use `events.tail`. */
  tail(options: TailOptions): AsyncGenerator<TailedEvent, void>;
}

/** A method for every operation of every API, and helpers that ride out a restart of the server. */
export interface Client extends Methods, Api, FlatHelpers {
  files: Methods['files'] & FileHelpers;
  events: Methods['events'] & EventHelpers;
}

export function createClient(options: ClientOptions = {}): Client {
  const methods = createMethods(options);
  const files = { ...methods.files, send: (file: FileToSend) => sendFile(methods, file) };
  const events = {
    ...methods.events,
    send: (given: EventsToSend) => sendEvents(methods, given),
    consume: (given: ConsumeOptions) => consume(methods, given),
    tail: (given: TailOptions) => tail(methods, given),
  };
  const flatHelpers = { sendFile: files.send, sendEvents: events.send, consume: events.consume, tail: events.tail };
  return { ...methods, files, events, ...createFlatMethods(options), ...flatHelpers };
}

/** Every item of a paged list: `allItems((after) => client.feeds.list({ query: { after } }))`. */
export async function* allItems<Item>(
  readPage: (after: string | undefined) => Promise<Result<{ items: Item[]; next?: string | undefined }>>,
): AsyncGenerator<Item, void> {
  let after: string | undefined;
  do {
    const { items, next } = (await readPage(after)).data;
    yield* items;
    after = next;
  } while (after !== undefined);
}
