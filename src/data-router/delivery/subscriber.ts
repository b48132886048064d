import { urlObjection } from '../../outbound/destinations.js';
import { Endpoint } from '../../outbound/endpoint.js';
import { isSuccess, resultOf } from '../../outbound/retry-policy.js';
import type { Attempt, HttpSender } from '../../outbound/sender.js';
import { signatureHeaders } from '../../outbound/signing.js';
import { hrefOf, originOf, type Target } from '../../outbound/target.js';
import type { Installation } from '../../storage/installation.js';
import type { Clock } from '../../support/clock.js';
import { present } from '../../support/collections.js';
import type { Network } from '../../support/networks.js';
import type { FileInfo, StoredFile } from '../store/files.js';
import type { AttemptRecord } from '../store/outcomes.js';
import type { Subscription } from '../store/subscription-types.js';
import { trailMarkOf } from '../trail.js';
import { fileHeaders, SIGNED_HEADERS, trailOf } from './file-headers.js';
import { baseUrlOf, readRedirect, targetIn, unzippedName, type BaseUrl, type Redirect } from './file-urls.js';
import type { Payload, Payloads } from './payloads.js';

const MAX_REDIRECTS = 5;
const MAX_LOCATION_CHARACTERS = 150;

export interface SubscriberServices {
  sender: HttpSender;
  payloads: Payloads;
  clock: Clock;
  installation: Installation;
  allow: readonly Network[];
}

export interface SendControl {
  signal: AbortSignal;
  maySend: () => boolean;
}

export type DeliveryAttempt = Attempt & AttemptRecord;

/** One file on its way. */
interface Sending extends SendControl {
  file: StoredFile;
  payload: Payload;
  encodedName: string;
  attempts: DeliveryAttempt[];
}

/**
 * The far end of one subscription. It makes one try at a file, and decides nothing about what comes after. It is made
 * anew when the subscription changes, which forgets a token and a redirect.
 */
export class Subscriber {
  readonly #configured: BaseUrl;
  readonly #trailMark: string;
  readonly #endpoint: Endpoint;
  /** Where a permanent redirect has led. */
  #movedTo: BaseUrl | undefined;

  constructor(
    readonly subscription: Subscription,
    private readonly services: SubscriberServices,
  ) {
    const { url, user, password, feedId, secrets } = subscription;
    this.#configured = baseUrlOf(new URL(url));
    this.#trailMark = trailMarkOf(services.installation, feedId);
    this.#endpoint = new Endpoint(originOf(new URL(url)), secrets, { user, password }, services.sender);
  }

  urlOf(file: FileInfo): string {
    return hrefOf(targetIn(this.#configured, file.encodedName, file.query));
  }

  /** Resolves to the requests made, of which the last decides. It rejects only if the stored body cannot be read. */
  async send(file: StoredFile, { signal, maySend }: SendControl): Promise<DeliveryAttempt[]> {
    const payload = await this.services.payloads.of(file, this.subscription);
    const encodedName = payload.decompression === 'SUCCESS' ? unzippedName(file.encodedName) : file.encodedName;
    const sending: Sending = { file, payload, encodedName, attempts: [], signal, maySend };
    const movedTo = this.#movedTo;
    if (movedTo) {
      const last = await this.#sendFollowingRedirects(sending, movedTo);
      if (last.failure !== 'unreachable' && resultOf(last) !== 'refused') return sending.attempts;
      // The move may have been undone, which only the configured URL can say.
      this.#movedTo = undefined;
    }
    await this.#sendFollowingRedirects(sending, this.#configured);
    return sending.attempts;
  }

  async #sendFollowingRedirects(sending: Sending, start: BaseUrl): Promise<Attempt> {
    const { file, encodedName } = sending;
    let target = targetIn(start, encodedName, file.query);
    let movedTo: BaseUrl | undefined;
    let isMovedForGood = true;
    for (let redirects = 0; ; redirects++) {
      const last = await this.#sendTo(sending, target);
      if (movedTo && isSuccess(last.status)) this.#movedTo = movedTo;
      if (last.location === undefined || last.status < 300 || last.status > 399) return last;
      const next = this.#permitted(readRedirect(target, last.status, last.location, encodedName), redirects);
      if (typeof next === 'string') {
        // The query is left out, since it may hold a signature.
        const place = last.location.replace(/[?#].*/s, '').slice(0, MAX_LOCATION_CHARACTERS);
        last.error = `HTTP ${last.status} to ${place} was not followed, because ${next}`;
        return last;
      }
      // A query of its own, such as a signature, may fit this file alone.
      isMovedForGood &&= next.isPermanent && (next.query === '' || next.query === file.query);
      if (isMovedForGood) movedTo = next.base;
      target = targetIn(next.base, encodedName, next.query || file.query);
    }
  }

  /** Like `readRedirect`, it returns the reason if the redirect must not be followed. */
  #permitted(redirect: Redirect | string, redirectsSoFar: number): Redirect | string {
    if (typeof redirect === 'string') return redirect;
    if (!this.subscription.followRedirect) return 'the subscription does not follow redirects';
    if (redirectsSoFar === MAX_REDIRECTS) return `${MAX_REDIRECTS} have been followed already`;
    const objection = urlObjection(redirect.url.href, this.services.allow);
    return objection ? `its Location ${objection}` : redirect;
  }

  async #sendTo({ file, payload, attempts, signal, maySend }: Sending, target: Target): Promise<Attempt> {
    const { olderSpelling, use100, secrets } = this.subscription;
    const secret = secrets.signingSecret;
    const made = await this.#endpoint.send({
      target,
      method: file.method,
      headers: () => fileHeaders(file, payload, olderSpelling),
      sign: secret === undefined ? undefined : (headers) => this.#signature(file, target, headers, secret),
      body: payload.body,
      trail: trailOf(file, this.#trailMark),
      expectContinue: use100,
      signal,
      maySend,
    });
    attempts.push(...made);
    return present(made.at(-1));
  }

  #signature({ method }: StoredFile, target: Target, headers: readonly string[], secret: string): string[] {
    const key = { id: `subscription-${this.subscription.id}`, secret };
    return signatureHeaders({ method, target, headers, covered: SIGNED_HEADERS }, key, this.services.clock.now());
  }
}
