import type { Socket } from 'node:net';
import { ACCESS_CHANGED, wrongLogin, type Access } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { TRAIL_HEADER_KEY } from '../../outbound/trail.js';
import type { Notifier } from '../../storage/notifier.js';
import { isInNetworks } from '../../support/networks.js';
import { certificateReader } from '../rules/certificate.js';
import type { Rights } from '../rules/rights.js';
import { chainedIdentity, ensureMayRunAs } from '../rules/user-chain.js';
import type { AafSettings } from '../settings.js';
import type { Login, Logins } from './logins.js';
import type { RightsCache } from './rights-cache.js';

/** Whom a connection's credentials last stood for. */
interface Known {
  authorization: string;
  rights: Promise<Rights>;
  validUntil: number;
}

/** Finds out who is calling: by certificate, else by Basic credentials, and then as `USER_CHAIN` says. */
export class Authenticator implements Access {
  readonly enforced: boolean;
  readonly #certificateId: (socket: Socket) => string | undefined;
  /** A connection that has shown a password is not slowed by someone else's guessing. */
  readonly #proven = new WeakMap<Socket, Login & { authorization: string }>();
  /** Spares a connection's later requests every lookup. Any change of access starts it anew. */
  #known = new WeakMap<Socket, Known>();

  constructor(
    private readonly settings: AafSettings,
    private readonly logins: Logins,
    private readonly rights: RightsCache,
    private readonly notifier: Notifier,
  ) {
    notifier.subscribe(ACCESS_CHANGED, () => (this.#known = new WeakMap()));
    this.enforced = settings.auth === 'aaf';
    this.#certificateId = certificateReader({
      issuers: settings.tlsClientIssuers ?? [],
      environment: settings.aafEnvironment,
    });
  }

  identify(exchange: Exchange): Promise<Rights | undefined> {
    const known = this.#known.get(exchange.req.socket);
    const isAsBefore =
      known !== undefined &&
      known.authorization === exchange.header('authorization') &&
      exchange.header('user_chain') === undefined;
    return isAsBefore && Date.now() < known.validUntil && this.notifier.isCurrent
      ? known.rights
      : this.#lookUp(exchange);
  }

  async #lookUp(exchange: Exchange): Promise<Rights | undefined> {
    // Taken first, so that what is found goes nowhere if access changes meanwhile.
    const known = this.#known;
    const id = await this.authenticate(exchange);
    if (id === undefined) return undefined;
    const own = await this.rights.of(id);
    const login = this.#proven.get(exchange.req.socket);
    if (login && this.#certificateId(exchange.req.socket) === undefined && login.id === id) {
      const validUntil = Math.min(await this.logins.expiryOf(login), own.validUntil);
      known.set(exchange.req.socket, { authorization: login.authorization, rights: Promise.resolve(own), validUntil });
    }
    const chained = chainedIdentity(exchange.header('user_chain'), id);
    if (chained === undefined) return own;
    const { trustPermission } = this.settings;
    ensureMayRunAs(chained, trustPermission !== undefined && own.holds(trustPermission));
    return this.rights.of(chained);
  }

  /** Who sent the request, whatever `USER_CHAIN` says. */
  authenticate(exchange: Exchange): string | Promise<string | undefined> {
    return this.#certificateId(exchange.req.socket) ?? this.basicIdentity(exchange);
  }

  async basicIdentity(exchange: Exchange): Promise<string | undefined> {
    const authorization = exchange.header('authorization');
    if (authorization === undefined) return undefined;
    const proven = this.#proven.get(exchange.req.socket);
    if (proven?.authorization === authorization && (await this.logins.isStillValid(proven))) return proven.id;

    const given = exchange.basicCredentials;
    if (!given) return undefined;
    const login = await this.#verify(given.user, given.password, exchange);
    if (!login) throw wrongLogin();
    this.#proven.set(exchange.req.socket, { ...login, authorization });
    return login.id;
  }

  /** Whoever may subscribe can make a server send requests from its own address, so those are never trusted. */
  isTrustedSource(exchange: Exchange): boolean {
    const isDelivery = exchange.header(TRAIL_HEADER_KEY) !== undefined;
    return !isDelivery && isInNetworks(exchange.clientAddress, this.settings.trustedNetworks);
  }

  async isPasswordOf(id: string, password: string, exchange: Exchange): Promise<boolean> {
    return (await this.#verify(id, password, exchange)) !== undefined;
  }

  #verify(name: string, password: string, { clientAddress }: Exchange): Promise<Login | undefined> {
    return this.logins.verify(
      name.includes('@') ? name : `${name}@${this.settings.defaultRealm}`,
      password,
      clientAddress,
    );
  }
}
