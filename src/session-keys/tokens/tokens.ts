import { hash, randomBytes } from 'node:crypto';
import { ACCESS_CHANGED, type Access } from '../../http/access.js';
import { Cache } from '../../storage/cache.js';
import { applyChange, type Change } from '../../storage/change.js';
import { EVERY_KEY } from '../../storage/notifier.js';
import type { Platform } from '../../storage/storage.js';
import { andThen, type Awaitable } from '../../support/awaitable.js';
import { sweepIntervalMs } from '../../support/background-tasks.js';
import { refused } from '../errors.js';
import type { SessionKeySettings } from '../settings.js';
import { moduleOfSource } from '../sources.js';
import { identityExists, linkOlderTokens, sourcesOfOlderTokens } from '../store/identities.js';
import { hasKeysUnder } from '../store/keys.js';
import {
  deleteIfCurrent,
  deleteOutdatedTokens,
  deleteToken,
  findToken,
  hasOutdatedTokens,
  putCurrentToken,
  supersedeTokensOf,
  type Token,
  type TokenOwner,
} from '../store/tokens.js';

/** The channel for notices that a token changed. Each notice carries the token's digest. */
const TOKEN_CHANGED = 'token-changed';
const MAX_CACHED = 50_000;
const PRUNE_PAGE = 500;

const digestOf = (realm: string, token: string): string => hash('sha256', `${realm}\0${token}`, 'base64');

const newToken = (): string => randomBytes(20).toString('hex');

/** A user has one current token in a realm, so changes to a user's tokens run one at a time. */
const scopeOf = ({ realm, user_name: user }: TokenOwner): string => `tokens ${realm} ${user}`;

/** A token that a caller chose may already belong to some other user, so all such writes share this scope too. */
const CHOSEN_TOKENS = 'chosen tokens';

async function makeCurrent({ trx, announce }: Change, owner: TokenOwner, token: string, now: number): Promise<void> {
  // The identity may have been deleted since its password was checked.
  if (owner.identity && !(await identityExists(trx, owner.identity))) throw refused();
  const digest = digestOf(owner.realm, token);
  const superseded = await supersedeTokensOf(trx, owner, now);
  await putCurrentToken(trx, owner, digest, now);
  for (const changed of [...superseded, digest]) announce(TOKEN_CHANGED, changed);
}

/** Only digests are stored, so a copy of the data lets nobody in. */
export class Tokens {
  readonly #cache: Cache<Token | undefined>;

  constructor(
    private readonly platform: Platform,
    private readonly settings: SessionKeySettings,
    private readonly access: Access,
  ) {
    this.#cache = new Cache(platform.notifier, TOKEN_CHANGED, MAX_CACHED, (digest) =>
      findToken(platform.db.read, digest),
    );
    // An identity's tokens are deleted with it, and the notice of that does not say which they were.
    platform.notifier.subscribe(ACCESS_CHANGED, () => platform.notifier.publishHere(TOKEN_CHANGED, EVERY_KEY));
  }

  /** Makes the tokens of release 0.1.0 end with their identities too. */
  async linkOlderOnes(): Promise<void> {
    const { settings, platform } = this;
    const sources = await sourcesOfOlderTokens(platform.db.read);
    const aafSources = sources.filter((source) => moduleOfSource(settings, source) === 'aaf');
    if (sources.length > 0) await platform.db.write((trx) => linkOlderTokens(trx, aafSources, settings.defaultRealm));
  }

  /** Release 0.1.0 made a user of each spelling of a name. One that has keys stays a user, or they would be lost. */
  async underAccountName(asTyped: TokenOwner, accountName: string): Promise<TokenOwner> {
    const staysAsTyped = accountName === asTyped.user_name || (await hasKeysUnder(this.platform.db.read, asTyped));
    return staysAsTyped ? asTyped : { ...asTyped, user_name: accountName };
  }

  find(realm: string, token: string | undefined): Awaitable<Token | undefined> {
    return token
      ? andThen(this.#cache.get(digestOf(realm, token)), (found) => found && this.#ifValid(found))
      : undefined;
  }

  #ifValid(token: Token): Awaitable<Token | undefined> {
    const { tokenMaxAgeMs } = this.settings;
    if (tokenMaxAgeMs !== undefined && this.platform.clock.now() - token.issued_at >= tokenMaxAgeMs) return undefined;
    if (!token.api_token_id) return token;
    return this.access
      .isApiTokenValid(token.identity, token.api_token_id)
      .then((isValid) => (isValid ? token : undefined));
  }

  /** Returns the token: `chosen` if it is given, or else a new random one. */
  async issue(owner: TokenOwner, chosen?: string): Promise<string> {
    const token = chosen ?? newToken();
    const scopes = chosen === undefined ? [scopeOf(owner)] : [scopeOf(owner), CHOSEN_TOKENS];
    await applyChange(this.platform, (change) => makeCurrent(change, owner, token, this.platform.clock.now()), scopes);
    return token;
  }

  async replace(old: Token): Promise<string> {
    const token = newToken();
    const swap = async (change: Change): Promise<void> => {
      // If several requests replace one token at once, only the first finds it still current.
      if (!(await deleteIfCurrent(change.trx, old))) throw refused();
      change.announce(TOKEN_CHANGED, old.digest);
      await makeCurrent(change, old, token, this.platform.clock.now());
    };
    await applyChange(this.platform, swap, [scopeOf(old)]);
    return token;
  }

  async revoke(token: Token): Promise<boolean> {
    const remove = async ({ trx, announce }: Change): Promise<boolean> => {
      const existed = await deleteToken(trx, token.digest);
      if (existed) announce(TOKEN_CHANGED, token.digest);
      return existed;
    };
    return applyChange(this.platform, remove, [scopeOf(token)]);
  }

  startPruning(): void {
    const { tokenMaxAgeMs = Infinity, supersededTokenMaxAgeMs } = this.settings;
    const intervalMs = sweepIntervalMs(Math.min(tokenMaxAgeMs, supersededTokenMaxAgeMs));
    this.platform.tasks.every('token pruning', intervalMs, () => this.#pruneSome());
  }

  /** Returns whether there may be more. */
  async #pruneSome(): Promise<boolean> {
    const { db, clock } = this.platform;
    const now = clock.nowForExpiry();
    const { tokenMaxAgeMs = now, supersededTokenMaxAgeMs } = this.settings;
    const cutoffs = { supersededBefore: now - supersededTokenMaxAgeMs, issuedBefore: now - tokenMaxAgeMs };
    if (!(await hasOutdatedTokens(db.read, cutoffs))) return false;
    const prune = async ({ trx, announce }: Change): Promise<boolean> => {
      const digests = await deleteOutdatedTokens(trx, cutoffs, PRUNE_PAGE);
      for (const digest of digests) announce(TOKEN_CHANGED, digest);
      return digests.length > 0;
    };
    return applyChange(this.platform, prune, ['token pruning']);
  }
}
