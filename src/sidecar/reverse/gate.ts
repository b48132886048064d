import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { noIdentity } from '../../http/access.js';
import { ApiError, invalidInput } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import { Properties } from '../config/properties.js';
import type { SidecarSettings } from '../config/stores.js';
import { valuesOf } from '../../outbound/header-lists.js';
import { belongsToConnection } from '../relay/headers.js';
import type { CallingTls } from '../relay/upstreams.js';
import { aafAuthority } from './aaf-authority.js';
import { cacheTimeMs, callerReader, type Caller, type CallerReader } from './callers.js';
import { credentialHandOver, TransactionIds, type HandOver } from './hand-over.js';
import { checkedPath } from './paths.js';
import { isAllowed, isOpenToAnyone, readRules, refusalCause, type Rule } from './rules.js';

export type Gateway = 'nginx' | 'caddy' | 'envoy';

export interface ReverseSettings extends SidecarSettings {
  userHeader: string;
  forwardAuth: Gateway | undefined;
}

/** The request that is decided on. With forward auth it is not the one that the proxy itself received. */
export interface Asked {
  method: string;
  /** The path and query, as on the wire. */
  target: string;
}

const notAllowed = (): ApiError => new ApiError(403, 'not_allowed', 'Sorry, the request is not allowed');

/** CGI, WSGI, Rack and PHP read `X_User`, and some of them `X.User`, as `X-User`. `key` is in lower case. */
const spellingOf = (key: string): string => key.replace(/[^a-z\d]/g, '-');

/** Refuses repeated identity headers, because the service might use a different copy than the one that was checked. */
function ensureOneIdentity({ req }: Exchange): void {
  for (const key of ['authorization', 'user_chain', 'host']) {
    if (valuesOf(req.rawHeaders, key).length > 1) throw invalidInput(`Header ${key} is given more than once.`);
  }
}

/** Decides on requests, in the same way whether the proxy relays them or a gateway asks about them. */
export class Gate {
  /** For how long a decision may rest on what AAF said earlier. */
  readonly cacheTimeMs: number;
  readonly #rules: Rule[];
  readonly #callerOf: CallerReader;
  readonly #handOver: HandOver | undefined;
  readonly #transactionIds = new TransactionIds();
  readonly #userHeader: string;
  readonly #transactionHeader: string;
  /** In lower case. */
  readonly #ownHeaders: string[];
  readonly #guardedSpellings: Set<string>;
  /** Each is logged once above the debug level, so that callers cannot fill the log. */
  readonly #loggedCauses = new Set<string>();

  constructor(
    settings: ReverseSettings,
    cadi: Properties,
    tls: CallingTls,
    private readonly logger: Logger,
  ) {
    const pathOf = (name: string): string => join(settings.config, `${name}.properties`);
    this.#rules = readRules(join(settings.config, 'auth', 'uri-authorization.json'), (text) => logger.warn(text));
    this.cacheTimeMs = cacheTimeMs(cadi);
    // On a gateway's connection, a certificate is the gateway's own, and says nothing about its caller.
    this.#callerOf = callerReader(cadi, aafAuthority(cadi, tls), { takesCertificates: !settings.forwardAuth });
    const hasForwardProxy = existsSync(pathOf('forward-proxy'));
    this.#handOver = hasForwardProxy
      ? credentialHandOver(new Properties(pathOf('forward-proxy'), { logger }), tls)
      : undefined;
    this.#userHeader = settings.userHeader;
    this.#transactionHeader = new Properties(pathOf('reverse-proxy'), { mayBeMissing: true, logger }).transactionHeader;
    this.#ownHeaders = [this.#userHeader.toLowerCase(), this.#transactionHeader.toLowerCase()];
    this.#guardedSpellings = new Set([...this.#ownHeaders, 'user_chain'].map(spellingOf));
    const isTaken =
      ['user_chain', this.#transactionHeader.toLowerCase()].includes(this.#userHeader.toLowerCase()) ||
      belongsToConnection(this.#userHeader);
    if (isTaken) throw new UsageError(`--user-header cannot be ${this.#userHeader}, which has another meaning.`);
  }

  /** Throws the refusal, if there is one. Resolves to undefined for a caller without credentials whom a rule admits. */
  async check(exchange: Exchange, { method, target }: Asked): Promise<Caller | undefined> {
    const path = checkedPath(target);
    ensureOneIdentity(exchange);
    const caller = await this.#callerOf(exchange);
    if (!caller && !isOpenToAnyone(this.#rules, method, path)) throw noIdentity();
    if (caller && !isAllowed(this.#rules, method, path, caller.grants.meets)) {
      this.#explainRefusal(caller, method, path);
      throw notAllowed();
    }
    return caller;
  }

  /** The caller is told no reason, so the operator needs one. */
  #explainRefusal({ id }: Caller, method: string, path: string): void {
    const cause = refusalCause(this.#rules, method, path);
    const level = this.#loggedCauses.has(cause) ? 'debug' : 'info';
    this.#loggedCauses.add(cause);
    this.logger[level]({ user: id, method, path, cause }, 'refused a request');
  }

  /** Hands the credential to the forward proxy, and resolves to the headers for the service, as names and values. */
  async admit(exchange: Exchange, caller: Caller | undefined): Promise<string[]> {
    const given = exchange.header(this.#transactionHeader.toLowerCase());
    const transactionId = caller
      ? this.#transactionIds.claim(given, caller.senderId)
      : this.#transactionIds.unclaimed();
    const authorization = exchange.header('authorization');
    if (this.#handOver && authorization !== undefined) await this.#handOver(transactionId, authorization);
    return [this.#transactionHeader, transactionId, this.#userHeader, caller?.id ?? ''];
  }

  /** Whether `admit` sets this header. `key` is in lower case. */
  isOwnHeader(key: string): boolean {
    return this.#ownHeaders.includes(key);
  }

  /** Whether a service might take this header for one that says who called, although it was not checked as that. */
  isLookAlike(key: string): boolean {
    return key !== 'user_chain' && !this.isOwnHeader(key) && this.#guardedSpellings.has(spellingOf(key));
  }
}
