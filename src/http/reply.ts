import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

/** A body that is already bytes, or a stream of them, and reads as a `Body` once parsed. */
export class Encoded<Body> {
  declare private readonly shape: Body;

  constructor(readonly content: string | Buffer | AsyncIterable<string | Buffer>) {}
}

export interface Reply {
  status: number;
  headers?: OutgoingHttpHeaders | undefined;
  mediaType?: string | undefined;
  /** A string is sent as it is, an `Encoded` as its content, and anything else as JSON. */
  body?: unknown;
}

/** The text of one JSON array, written a page at a time. */
export async function* jsonArrayText(pages: AsyncIterable<readonly unknown[]>): AsyncGenerator<string> {
  let separator = '[';
  for await (const page of pages) {
    if (page.length === 0) continue;
    yield separator + JSON.stringify(page).slice(1, -1);
    separator = ',';
  }
  yield separator === '[' ? '[]' : ']';
}

export const streamJsonArray = <Item>(pages: AsyncIterable<readonly Item[]>): Encoded<Item[]> =>
  new Encoded(jsonArrayText(pages));

export async function* mapPages<From, To>(pages: AsyncIterable<From[]>, map: (item: From) => To): AsyncGenerator<To[]> {
  for await (const page of pages) yield page.map(map);
}

function contentOf(body: unknown): Encoded<unknown>['content'] {
  if (body instanceof Encoded) return body.content;
  return typeof body === 'string' ? body : body === undefined ? '' : JSON.stringify(body);
}

async function sendStream(res: ServerResponse, writeHead: () => void, content: AsyncIterable<string | Buffer>) {
  const chunks = content[Symbol.asyncIterator]();
  // The head waits for the first chunk, so that a failure to start is still an error reply.
  const first = await chunks.next();
  writeHead();
  if (!first.done) res.write(first.value);
  try {
    await pipeline({ [Symbol.asyncIterator]: () => chunks }, res);
  } finally {
    await chunks.return?.();
  }
}

export function sendReply(res: ServerResponse, { status, headers, mediaType, body }: Reply): Promise<void> | undefined {
  const content = contentOf(body);
  // Names and values in turn, which Node writes out faster than an object.
  const head: OutgoingHttpHeader[] = [];
  for (const name in headers) if (headers[name] !== undefined) head.push(name, headers[name]);
  if (mediaType !== undefined) head.push('Content-Type', mediaType, 'X-Content-Type-Options', 'nosniff');
  if (typeof content !== 'string' && !Buffer.isBuffer(content)) {
    return sendStream(res, () => res.writeHead(status, head), content);
  }
  if (status !== 204) head.push('Content-Length', String(Buffer.byteLength(content)));
  res.writeHead(status, head).end(content);
  return undefined;
}
