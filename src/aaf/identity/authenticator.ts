import type { Socket } from 'node:net';
import { ACCESS_CHANGED, wrongLogin, type Access, type AuthMode, type Teams } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { TRAIL_HEADER_KEY } from '../../outbound/trail.js';
import type { Notifier } from '../../storage/notifier.js';
import type { Awaitable } from '../../support/awaitable.js';
import { isInNetworks } from '../../support/networks.js';
import { needsPassword } from '../errors.js';
import { certificateReader } from '../rules/certificate.js';
import type { Rights } from '../rules/rights.js';
import { chainedIdentity, ensureMayRunAs } from '../rules/user-chain.js';
import type { AafSettings } from '../settings.js';
import type { BearerTokens } from './bearer-tokens.js';
import type { Login, Logins } from './logins.js';
import type { Proof } from './proof.js';
import type { RightsCache } from './rights-cache.js';

/**
 * The last good `Authorization` header that a connection sent. Its later requests with that password skip the throttle,
 * so others' guessing cannot slow them.
 */
interface ConnectionLogin {
  authorization: string;
  proof: Proof;
  /** Lets later requests skip every lookup, until `validUntil` or until `accessVersion` is outdated. */
  cached?: { rights: Rights; validUntil: number; accessVersion: number };
}

/** Finds out who is calling: by certificate, else by a password or a token, and then as `USER_CHAIN` says. */
export class Authenticator implements Access {
  readonly mode: AuthMode;
  readonly enforced: boolean;
  readonly #certificateId: (socket: Socket) => string | undefined;
  readonly #connections = new WeakMap<Socket, ConnectionLogin>();
  /** Rises with every change of anyone's access. */
  #accessVersion = 0;

  constructor(
    private readonly settings: AafSettings,
    private readonly logins: Logins,
    private readonly tokens: BearerTokens,
    private readonly rights: RightsCache,
    private readonly notifier: Notifier,
    readonly teams: Teams,
  ) {
    notifier.subscribe(ACCESS_CHANGED, () => this.#accessVersion++);
    this.mode = settings.auth ?? 'open';
    this.enforced = this.mode !== 'open';
    this.#certificateId = certificateReader({
      issuers: settings.tlsClientIssuers ?? [],
      environment: settings.aafEnvironment,
    });
  }

  identify(exchange: Exchange): Awaitable<Rights | undefined> {
    const { socket, headers } = exchange.req;
    const connection = this.#connections.get(socket);
    const cached = connection?.cached;
    const now = Date.now();
    const isUsable =
      cached?.accessVersion === this.#accessVersion &&
      connection?.authorization === headers.authorization &&
      headers.user_chain === undefined &&
      now < cached.validUntil &&
      this.notifier.isCurrent;
    if (!isUsable || !connection) return this.#lookUp(exchange).then((rights) => (exchange.identified = rights));
    this.#recordUse(connection.proof, now);
    exchange.accessEndsAt = cached.validUntil;
    return (exchange.identified = cached.rights);
  }

  async #lookUp(exchange: Exchange): Promise<Rights | undefined> {
    // Read before the lookups, so that a change of access during them outdates what they find.
    const accessVersion = this.#accessVersion;
    const proof = await this.authenticate(exchange);
    if (!proof) return undefined;
    const own = await this.rights.of(proof.id, proof.roles);
    const validUntil = Math.min(proof.endsAt, own.validUntil);
    exchange.accessEndsAt = validUntil;
    const connection = this.#connections.get(exchange.req.socket);
    if (connection?.proof === proof) connection.cached = { rights: own, validUntil, accessVersion };
    const chained = chainedIdentity(exchange.header('user_chain'), proof.id);
    if (chained === undefined) return own;
    const { trustPermission } = this.settings;
    ensureMayRunAs(chained, trustPermission !== undefined && own.holds(trustPermission));
    return this.rights.of(chained);
  }

  /** Who sent the request, whatever `USER_CHAIN` says. */
  async authenticate(exchange: Exchange): Promise<Proof | undefined> {
    const id = this.#certificateId(exchange.req.socket);
    return id === undefined ? this.proofInHeader(exchange) : { method: 'certificate', id, endsAt: Infinity };
  }

  /** What the `Authorization` header proves. */
  async proofInHeader(exchange: Exchange): Promise<Proof | undefined> {
    const authorization = exchange.header('authorization');
    if (authorization === undefined) return undefined;
    const connection = this.#connections.get(exchange.req.socket);
    const earlier = connection?.authorization === authorization ? connection.proof : undefined;
    const remembered = earlier?.method === 'password' ? await this.#proofOfLogin(earlier.login) : undefined;
    const proof = remembered ?? (await this.#checkHeader(authorization, exchange));
    if (!proof) return undefined;
    this.#connections.set(exchange.req.socket, { authorization, proof });
    this.#recordUse(proof, Date.now());
    return proof;
  }

  /**
   * Call it before `id` is given a password or a token, or one of its passwords more time. A token that could do that
   * for its own identity would outlive its expiry and its revocation.
   */
  async ensureMayGiveLoginTo(id: string, exchange: Exchange): Promise<void> {
    const proof = await this.authenticate(exchange);
    if (proof?.id === id && proof.method !== 'password' && proof.method !== 'certificate') throw needsPassword(id);
  }

  /** A delivery is never trusted: any subscriber can choose its URL, and it comes from the server's own address. */
  isTrustedSource(exchange: Exchange): boolean {
    const isDelivery = exchange.header(TRAIL_HEADER_KEY) !== undefined;
    return !isDelivery && isInNetworks(exchange.clientAddress, this.settings.trustedNetworks);
  }

  /** An API token counts as a password. A session or a provider's token does not: what it opened would outlive it. */
  async checkPassword(id: string, password: string, exchange: Exchange): Promise<{ apiTokenId?: number } | undefined> {
    const proof = await this.#proofOfPassword(id, password, exchange);
    if (proof) this.#recordUse(proof, Date.now());
    if (proof?.method === 'token') return { apiTokenId: proof.tokenId };
    return proof?.method === 'password' ? {} : undefined;
  }

  isApiTokenValid(id: string, apiTokenId: number): Promise<boolean> {
    return this.tokens.issued.isValid(id, apiTokenId);
  }

  async #checkHeader(authorization: string, exchange: Exchange): Promise<Proof | undefined> {
    const token = /^bearer(?: +|$)(.*)$/i.exec(authorization)?.[1];
    if (token !== undefined) return this.tokens.proofOf(token);
    const given = exchange.basicCredentials;
    if (!given) return undefined;
    const proof = await this.#proofOfPassword(given.user, given.password, exchange);
    if (!proof) throw wrongLogin();
    return proof;
  }

  async #proofOfPassword(name: string, password: string, { clientAddress }: Exchange): Promise<Proof | undefined> {
    const id = name.includes('@') ? name : `${name}@${this.settings.defaultRealm}`;
    const byToken = await this.tokens.proofInPassword(id, password);
    if (byToken) return byToken;
    const login = await this.logins.verify(id, password, clientAddress);
    return login && this.#proofOfLogin(login);
  }

  async #proofOfLogin(login: Login): Promise<Proof | undefined> {
    const endsAt = await this.logins.expiryOf(login);
    return endsAt === 0 ? undefined : { method: 'password', id: login.id, login, endsAt };
  }

  #recordUse(proof: Proof, now: number): void {
    if (proof.method === 'token') this.tokens.uses.record(proof.tokenId, now);
  }
}
