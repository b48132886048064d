import type { Api, Result } from '../../generated/sdk.js';
import { createApi, type ClientOptions } from './api.js';
import { consume, type Batch, type ConsumeOptions } from './consuming.js';
import { sendEvents, sendFile, type EventsToSend, type FileToSend } from './sending.js';
import { tail, type TailedEvent, type TailOptions } from './tailing.js';

export type * from '../../generated/sdk.js';
export type { RetryOptions } from './retrying.js';
export type { Batch, ClientOptions, ConsumeOptions, EventsToSend, FileToSend, TailedEvent, TailOptions };
export { ConnectionError, TrunklineError } from './errors.js';

/** A method for every operation of every API, and helpers that ride out a restart of the server. */
export interface Client extends Api {
  /** Publishes a file once, however many tries that takes. Resolves to its publish id. */
  sendFile(file: FileToSend): Promise<string>;
  /** Publishes events once, all or none. */
  sendEvents(events: EventsToSend): Promise<void>;
  /** A group's events in batches, each of which comes again unless it is acknowledged. */
  consume(options: ConsumeOptions): AsyncGenerator<Batch, void>;
  /** A topic's events, without a group. */
  tail(options: TailOptions): AsyncGenerator<TailedEvent, void>;
}

export function createClient(options: ClientOptions = {}): Client {
  const api = createApi(options);
  return {
    ...api,
    sendFile: (file) => sendFile(api, file),
    sendEvents: (events) => sendEvents(api, events),
    consume: (given) => consume(api, given),
    tail: (given) => tail(api, given),
  };
}

/** Every item of a paged list: `allItems((after) => client.pageFeeds({ query: { after } }))`. */
export async function* allItems<Item>(
  readPage: (after: string | undefined) => Promise<Result<{ items: Item[]; next?: string }>>,
): AsyncGenerator<Item, void> {
  let after: string | undefined;
  do {
    const { items, next } = (await readPage(after)).data;
    yield* items;
    after = next;
  } while (after !== undefined);
}
