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

/** One request and its reply: what a handler may need beyond the parameters of its operation. */
export class Exchange {
  /** Still percent-encoded, without a trailing slash. */
  readonly rawPath: string;
  readonly rawQuery: string;
  readonly body: RequestBody;
  operationId: string | undefined;
  #mediaType: MediaType | undefined;
  readonly #peerAddress: string;

  constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
    private readonly settings: HttpSettings,
    budget: BodyBudget,
  ) {
    const url = req.url ?? '/';
    const target = url.startsWith('/') ? url : url.replace(ABSOLUTE_FORM, '/');
    const queryStart = target.indexOf('?');
    const path = queryStart < 0 ? target : target.slice(0, queryStart);
    this.rawPath = path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
    this.rawQuery = queryStart < 0 ? '' : target.slice(queryStart + 1);
    // Read now, because a closed socket no longer tells.
    this.#peerAddress = plainAddress(req.socket.remoteAddress);
    this.body = new RequestBody(req, budget, () => {
      if (req.headers.expect !== undefined && req.httpVersion === '1.1') res.writeContinue();
    });
  }

  get method(): string {
    return this.req.method ?? '';
  }

  /** A header's bytes as Latin-1 characters. `name` is in lower case. */
  header(name: string): string | undefined {
    const value = this.req.headers[name];
    return Array.isArray(value) ? value.join(', ') : value;
  }

  get mediaType(): MediaType {
    return (this.#mediaType ??= parseMediaType(this.header('content-type')));
  }

  /** The peer, or the last address in `X-Forwarded-For` that a chain of trusted proxies vouches for. */
  get clientAddress(): string {
    let address = this.#peerAddress;
    const hops = this.header('x-forwarded-for')?.split(',') ?? [];
    while (hops.length > 0 && isInNetworks(address, this.settings.trustedProxies)) {
      // What cannot be read must not pass for the proxy's own address.
      address = parseAddress(hops.pop()?.trim() ?? '')?.toString() ?? 'unknown';
    }
    return address;
  }

  get serverAddress(): string {
    return plainAddress(this.req.socket.localAddress);
  }

  /** Where links start, without a trailing slash. */
  get baseUrl(): string {
    if (this.settings.publicUrl !== undefined) return this.settings.publicUrl;
    const { socket, headers } = this.req;
    const scheme = 'encrypted' in socket ? 'https' : 'http';
    if (headers.host !== undefined && HOST_HEADER.test(headers.host)) return `${scheme}://${headers.host}`;
    return `${scheme}://${hostInUrl(this.serverAddress)}:${socket.localPort}`;
  }

  get basicCredentials(): BasicCredentials | undefined {
    const encoded = /^basic +(\S+)$/i.exec(this.header('authorization') ?? '')?.[1];
    const text = decodeHeaderBytes(Buffer.from(encoded ?? '', 'base64'));
    const colon = text.indexOf(':');
    return colon < 0 ? undefined : { user: text.slice(0, colon), password: text.slice(colon + 1) };
  }

  get clientHasLeft(): boolean {
    return !this.req.socket.writable || this.req.socket.readableEnded;
  }

  /** Calls back once, with whether the whole reply was handed to the network. */
  onClosed(listener: (replyWasSent: boolean) => void): void {
    const { req, res } = this;
    if (req.socket.destroyed) return listener(false);
    // A reply that is queued behind another on its connection is told nothing when the connection closes.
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

  /** Keeps the connection from being closed as idle while the handler waits on purpose. */
  allowSilence(durationMs: number): void {
    this.req.socket.setTimeout(durationMs + this.settings.idleTimeoutMs);
  }
}
