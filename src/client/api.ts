import { ROUTES, type Api, type CallOptions, type Result, type Route } from '../../generated/sdk.js';
import { ConnectionError, TrunklineError } from './errors.js';

export interface ClientOptions {
  /** The default is `http://127.0.0.1:3904`. */
  url?: string | undefined;
  /** An AAF identity, or a feed's endpoint login. */
  user?: string | undefined;
  password?: string | undefined;
  /** The owner of the feeds and subscriptions that this client provisions. The default is `user`. */
  onBehalfOf?: string | undefined;
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

type Values = Record<string, string | number | boolean | string[] | undefined>;

interface Input extends CallOptions {
  path?: Values;
  query?: Values;
  body?: unknown;
}

/** A header's value is bytes, which `fetch` takes as one character each. */
const asBytes = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');

const isRaw = (body: unknown): boolean =>
  typeof body === 'string' ||
  body instanceof Uint8Array ||
  body instanceof Blob ||
  Symbol.asyncIterator in (body as object);

function targetOf({ path }: Route, { path: values = {}, query = {} }: Input): string {
  const filled = path.replace(/\{(\w+)\}/g, (_match, name: string) => {
    const text = String(values[name] ?? '');
    // A URL parser would resolve these, and the request would go to another route.
    if (/^\.{0,2}$/.test(text)) throw new TypeError(`path.${name} must not be empty, . or ..`);
    return encodeURIComponent(text);
  });
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((item): [string, string] => [name, String(item)]),
  );
  return pairs.length > 0 ? `${filled}?${new URLSearchParams(pairs).toString()}` : filled;
}

function headersOf(options: ClientOptions, route: Route, { body, headers: given }: Input): Headers {
  const { user, password = '', onBehalfOf = user } = options;
  const headers = new Headers({ Accept: 'application/json' });
  if (user !== undefined) headers.set('Authorization', `Basic ${btoa(asBytes(`${user}:${password}`))}`);
  if (route.namesCaller && onBehalfOf !== undefined) headers.set('X-DMAAP-DR-ON-BEHALF-OF', asBytes(onBehalfOf));
  if (body !== undefined) headers.set('Content-Type', (!isRaw(body) && route.bodyType) || 'application/octet-stream');
  for (const [name, value] of Object.entries({ ...options.headers, ...given }))
    if (value !== undefined) headers.set(name, asBytes(value));
  return headers;
}

/** A stream is left in the response for the caller to read. */
async function dataOf(response: Response, route: Route): Promise<unknown> {
  const type = response.headers.get('content-type') ?? '';
  if (/event-stream|x-tar/.test(type) || (route.isDownload && response.ok)) return undefined;
  const text = await response.text();
  if (type === '' && text === '') return undefined;
  return /json|vnd\./.test(type) ? JSON.parse(text) : text;
}

async function call(options: ClientOptions, route: Route, input: Input): Promise<Result<unknown>> {
  const { url = 'http://127.0.0.1:3904', fetch: send = fetch } = options;
  const target = url.replace(/\/+$/, '') + targetOf(route, input);
  const body = (
    input.body === undefined || isRaw(input.body) ? input.body : JSON.stringify(input.body)
  ) as RequestInit['body'];
  const request = { method: route.method, headers: headersOf(options, route, input), body, signal: input.signal };
  let result;
  try {
    // Where a redirect could be followed, a streamed body is also kept in memory. Without `omit` a browser meets a 401 with its own dialog.
    const init = { ...request, duplex: 'half', redirect: 'error', window: null, credentials: 'omit' } as const;
    const response = await send(target, init);
    result = { response, data: await dataOf(response, route) };
  } catch (cause) {
    input.signal?.throwIfAborted();
    const reason = cause instanceof Error && cause.cause instanceof Error ? cause.cause : cause;
    throw new ConnectionError(
      `There was no answer from ${url} (${reason instanceof Error ? reason.message : String(reason)}).`,
      { cause },
    );
  }
  if (!result.response.ok) throw new TrunklineError(result.response, result.data);
  return result;
}

export function createApi(options: ClientOptions): Api {
  const methods = Object.entries(ROUTES).map(([name, route]) => [
    name,
    (input: Input = {}) => call(options, route, input),
  ]);
  return Object.fromEntries(methods) as Api;
}
