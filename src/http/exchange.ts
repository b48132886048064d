import type { IncomingMessage, ServerResponse } from 'node:http';
import { hostInUrl, isInNetworks, parseAddress, plainAddress, type Network } from '../support/networks.js';
import { parseMediaType, type MediaType } from './media-type.js';
import { RequestBody, type BodyBudget } from './request-body.js';
import { decodeHeaderBytes } from './text.js';

export interface HttpSettings {
  publicUrl: string | undefined;
  trustedProxies: readonly Network[];
  idleTimeoutMs: number;
}

export interface BasicCredentials {
  user: string;
  password: string;
}

export const HOST_HEADER = /^(\[[0-9a-f:.]+\]|[\w.-]+)(:\d{1,5})?$/i;
const ABSOLUTE_FORM = /^https?:\/\/[^/?]*\/?/i;

/** Some proxies write a client as `192.0.2.1:4711` or `[2001:db8::1]:4711`. */
function withoutPort(hop: string): string {
  return /^\[(.+)\](?::\d{1,5})?$/.exec(hop)?.[1] ?? /^([\d.]+):\d{1,5}$/.exec(hop)?.[1] ?? hop;
}

/** One request and its reply: what a handler may need beyond the parameters of its operation. */
export class Exchange {
  /** Still percent-encoded, without a trailing slash. */
  readonly rawPath: string;
  readonly rawQuery: string;
  readonly body: RequestBody;
  /** Once routed, the operation's method. So guards and handlers see a HEAD as the GET that answers it. */
  method: string;
  operationId: string | undefined;
  /** Set by `Access.identify`, and read through `identifiedCaller`. */
  identified: unknown;
  /** The team whose quotas and shares the request uses, or empty if none applies. The step `quota` sets it. */
  team: string | undefined;
  /** When the caller's token, password or first membership expires. A request that waits must check its access then. */
  accessEndsAt = Infinity;
  #mediaType: MediaType | undefined;
  readonly #peerAddress: string;

  constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
    private readonly settings: HttpSettings,
    budget: BodyBudget,
  ) {
    this.method = req.method ?? '';
    const url = req.url ?? '/';
    const target = url.startsWith('/') ? url : url.replace(ABSOLUTE_FORM, '/');
    const queryStart = target.indexOf('?');
    const path = queryStart < 0 ? target : target.slice(0, queryStart);
    this.rawPath = path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
    this.rawQuery = queryStart < 0 ? '' : target.slice(queryStart + 1);
    // Read now, because a closed socket has no remote address.
    this.#peerAddress = plainAddress(req.socket.remoteAddress);
    this.body = new RequestBody(this, budget, () => {
      if (req.headers.expect !== undefined && req.httpVersion === '1.1') res.writeContinue();
    });
  }

  /** A header's bytes as Latin-1 characters. `name` is in lower case. */
  header(name: string): string | undefined {
    const value = this.req.headers[name];
    return Array.isArray(value) ? value.join(', ') : value;
  }

  get mediaType(): MediaType {
    return (this.#mediaType ??= parseMediaType(this.header('content-type')));
  }

  /** The peer. If that is a trusted proxy, the last address in `X-Forwarded-For` that is not one too. */
  get clientAddress(): string {
    let address = this.#peerAddress;
    if (this.settings.trustedProxies.length === 0) return address;
    const hops = this.header('x-forwarded-for')?.split(',') ?? [];
    while (hops.length > 0 && isInNetworks(address, this.settings.trustedProxies)) {
      // An unreadable entry must not leave the client with the proxy's address, which may be a trusted one.
      address = parseAddress(withoutPort(hops.pop()?.trim() ?? ''))?.toString() ?? 'unknown';
    }
    return address;
  }

  /** A header that counts only from a trusted proxy. Of a list, the last value is the one that this proxy added. */
  #fromTrustedProxy(name: string): string | undefined {
    const value = this.header(name);
    if (value === undefined || !isInNetworks(this.#peerAddress, this.settings.trustedProxies)) return undefined;
    return value.slice(value.lastIndexOf(',') + 1).trim();
  }

  /** The host that the client asked a trusted proxy for. */
  get forwardedHost(): string | undefined {
    return this.#fromTrustedProxy('x-forwarded-host');
  }

  get #scheme(): string {
    const forwarded = this.#fromTrustedProxy('x-forwarded-proto')?.toLowerCase();
    if (forwarded === 'http' || forwarded === 'https') return forwarded;
    return 'encrypted' in this.req.socket ? 'https' : 'http';
  }

  get serverAddress(): string {
    return plainAddress(this.req.socket.localAddress);
  }

  /** The start of every link in a reply, without a trailing slash. */
  get baseUrl(): string {
    if (this.settings.publicUrl !== undefined) return this.settings.publicUrl;
    const { socket, headers } = this.req;
    const host = [this.forwardedHost, headers.host].find((given) => given !== undefined && HOST_HEADER.test(given));
    return `${this.#scheme}://${host ?? `${hostInUrl(this.serverAddress)}:${socket.localPort}`}`;
  }

  get basicCredentials(): BasicCredentials | undefined {
    const encoded = /^basic +(\S+)$/i.exec(this.header('authorization') ?? '')?.[1];
    const text = decodeHeaderBytes(Buffer.from(encoded ?? '', 'base64'));
    const colon = text.indexOf(':');
    return colon < 0 ? undefined : { user: text.slice(0, colon), password: text.slice(colon + 1) };
  }

  get clientHasLeft(): boolean {
    return !this.req.socket.writable;
  }

  /** Calls back once, when the reply is sent or the connection closes, with whether all of it reached the network. */
  onReplyEnded(listener: (replyWasSent: boolean) => void): void {
    const { req, res } = this;
    if (req.socket.destroyed) return listener(false);
    // A reply that is queued behind another gets no event when the connection closes, so watch the socket.
    const onSocketClosed = (): void => finish(false);
    // Node also emits `finish` when the last write failed.
    const onFinished = (): void => finish(!req.socket.errored && !req.socket.destroyed);
    const finish = (replyWasSent: boolean): void => {
      req.socket.off('close', onSocketClosed);
      res.off('finish', onFinished);
      listener(replyWasSent);
    };
    req.socket.on('close', onSocketClosed);
    res.on('finish', onFinished);
  }

  /**
   * Like `onReplyEnded`, but it also calls back, with false, as soon as the client closes its sending side. TCP shows
   * no difference between that and a client that has left, so a poll must stop there or its events could be lost.
   */
  onClosed(listener: (replyWasSent: boolean) => void): void {
    const { socket } = this.req;
    if (socket.readableEnded) return listener(false);
    let wasCalled = false;
    const callOnce = (replyWasSent: boolean): void => {
      if (wasCalled) return;
      wasCalled = true;
      socket.off('end', onClientEnded);
      listener(replyWasSent);
    };
    const onClientEnded = (): void => {
      // A reply that is already on its way is judged by how its last write ends.
      if (!this.res.writableEnded) callOnce(false);
    };
    socket.on('end', onClientEnded);
    this.onReplyEnded(callOnce);
  }

  /** Keeps the connection from being closed as idle while the handler waits on purpose. */
  allowSilence(durationMs: number): void {
    this.req.socket.setTimeout(durationMs + this.settings.idleTimeoutMs);
  }
}
