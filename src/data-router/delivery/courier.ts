import { createSecureContext, rootCertificates } from 'node:tls';
import { BodyMissing, type BodyStore } from '../../storage/body-store.js';
import { errorMessage } from '../../support/errors.js';
import { basicHeader } from '../../support/secrets.js';
import type { Subscription } from '../store/subscriptions.js';
import type { TransportSettings } from '../settings.js';
import { BufferedTransport } from './buffered-transport.js';
import { guardedLookup, urlObjection } from '../../outbound/destinations.js';
import type { StoredFile } from '../store/files.js';
import { deliveredName, headersFor, redirection, targetHref, targetOf } from './outgoing.js';
import { payloadFor, type Payload } from './payload.js';
import { NO_ANSWER } from './policy.js';
import { StreamingTransport } from './streaming-transport.js';
import type { Answer, OutgoingRequest } from './transport.js';

const MAX_REDIRECTS = 5;
const MAX_ERROR_CHARACTERS = 300;

/** One request to a subscriber. */
export interface Attempt {
  url: string;
  status: number;
  error?: string;
  retryAfter?: string | undefined;
  /** The fault is ours, and trying again cannot help. */
  bodyIsLost?: boolean;
}

/** Where a subscription's files go. It is made anew when the subscription changes, which forgets any redirect. */
export class Route {
  readonly configured: URL;
  readonly origin: string;
  /** It only ever goes to `origin`. */
  readonly authorization: string;
  readonly objection: string | undefined;
  redirected: URL | undefined;

  constructor(
    readonly subscription: Subscription,
    { deliveryAllow }: TransportSettings,
  ) {
    this.configured = new URL(subscription.url);
    this.origin = this.configured.origin;
    this.authorization = basicHeader(subscription.user, subscription.password);
    // It was checked when it was saved, but the server may have been restarted with a narrower list.
    this.objection = urlObjection(subscription.url, deliveryAllow);
  }
}

/** Makes one try at delivering one file. It decides nothing about what comes after. */
export class Courier {
  readonly #buffered: BufferedTransport;
  readonly #streaming: StreamingTransport;

  constructor(
    private readonly bodies: BodyStore,
    private readonly settings: TransportSettings,
  ) {
    const { deliveryTimeoutMs: timeoutMs, deliveryAllow, deliveryCa } = settings;
    const secureContext = deliveryCa ? createSecureContext({ ca: [...rootCertificates, deliveryCa] }) : undefined;
    const options = { timeoutMs, lookup: guardedLookup(deliveryAllow), secureContext };
    this.#buffered = new BufferedTransport(options);
    this.#streaming = new StreamingTransport(options);
  }

  /** Never rejects. Resolves to the requests made, of which the last decides. */
  async deliver(route: Route, file: StoredFile, signal: AbortSignal): Promise<Attempt[]> {
    const { subscription } = route;
    const attempts: Attempt[] = [];
    let target = targetOf(route.redirected ?? route.configured, file.encodedName, file.query);
    try {
      if (route.objection) throw new Error(`the delivery URL ${route.objection}`);
      const payload = await payloadFor(subscription, file, this.bodies, signal);
      const name = deliveredName(file, payload);
      if (name !== file.encodedName) target = targetOf(target.url, name, file.query);

      for (;;) {
        const headers = headersFor(
          subscription,
          file,
          payload,
          target.origin === route.origin ? route.authorization : undefined,
        );
        const answer = await this.#send({ target, method: file.method, headers, signal }, payload, subscription.use100);
        const { status, location, retryAfter } = answer;
        attempts.push({ url: targetHref(target), status, retryAfter });

        const mayFollow = subscription.followRedirect && status >= 300 && status < 400;
        if (!mayFollow || location === undefined) return attempts;
        const next = attempts.length <= MAX_REDIRECTS ? redirection(target, location, name) : undefined;
        if (!next || urlObjection(next.base.href, this.settings.deliveryAllow)) return attempts;
        route.redirected = next.base;
        target = targetOf(next.base, name, next.query || file.query);
      }
    } catch (cause) {
      route.redirected = undefined;
      const error = errorMessage(cause).slice(0, MAX_ERROR_CHARACTERS);
      return [
        ...attempts,
        { url: targetHref(target), status: NO_ANSWER, error, bodyIsLost: cause instanceof BodyMissing },
      ];
    }
  }

  async close(): Promise<void> {
    this.#streaming.close();
    await this.#buffered.close();
  }

  #send(request: OutgoingRequest, payload: Payload | undefined, use100: boolean): Promise<Answer> {
    const content = payload?.content;
    if (content === undefined || (Buffer.isBuffer(content) && !use100)) return this.#buffered.send(request, content);
    return this.#streaming.send(request, content, use100 && content.length > 0);
  }
}
