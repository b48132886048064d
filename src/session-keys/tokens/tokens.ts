import { hash, randomBytes } from 'node:crypto';
import type { Knex } from 'knex';
import { Cache } from '../../storage/cache.js';
import { applyChange, type Change } from '../../storage/change.js';
import { selectRows, skippingLocked } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { sweepIntervalMs } from '../../support/background-tasks.js';
import { refused } from '../errors.js';
import type { SessionKeySettings } from '../settings.js';

/** The key is the token's digest. */
const TOKEN_CHANGED = 'token-changed';
const MAX_CACHED = 50_000;
const PRUNE_PAGE = 500;

export interface TokenOwner {
  realm: string;
  user_name: string;
  source: string;
  /** What follows the source line, such as `uid=7\n`. */
  extra_lines: string;
}

export interface Token extends TokenOwner {
  digest: string;
  issued_at: number;
  superseded_at: number | null;
}

const table = (db: Knex) => db<Token>('session_tokens');

const digestOf = (realm: string, token: string): string => hash('sha256', `${realm}\0${token}`, 'base64');

const newToken = (): string => randomBytes(20).toString('hex');

/** A user has one current token in a realm, so changes to those tokens take turns. */
const scopeOf = ({ realm, user_name: user }: TokenOwner): string => `tokens ${realm} ${user}`;

/** A token that a caller chose may belong to another user so far, whose scope is not known beforehand. */
const CHOSEN_TOKENS = 'chosen tokens';

/** Returns how many it deleted. */
async function deleteTokens({ trx, announce }: Change, selectDigests: Knex.QueryBuilder): Promise<number> {
  const digests = await selectDigests.pluck<string[]>('digest');
  await table(trx).whereIn('digest', digests).delete();
  for (const digest of digests) announce(TOKEN_CHANGED, digest);
  return digests.length;
}

async function makeCurrent({ trx, announce }: Change, owner: TokenOwner, token: string, now: number): Promise<void> {
  const { realm, user_name: user, source, extra_lines: extraLines } = owner;
  const digest = digestOf(realm, token);
  const earlier = await table(trx)
    .where({ realm, user_name: user })
    .whereNull('superseded_at')
    .update({ superseded_at: now }, ['digest']);
  const row = { digest, realm, user_name: user, source, extra_lines: extraLines, issued_at: now, superseded_at: null };
  await table(trx).insert(row).onConflict('digest').merge();
  for (const changed of [...earlier, row]) announce(TOKEN_CHANGED, changed.digest);
}

/** Only digests are stored, so a copy of the data lets nobody in. */
export class Tokens {
  readonly #cache: Cache<Token | undefined>;

  constructor(
    private readonly platform: Platform,
    private readonly settings: SessionKeySettings,
  ) {
    this.#cache = new Cache(platform.notifier, TOKEN_CHANGED, MAX_CACHED, async (digest) => {
      return (await selectRows<Token>(platform.db.read, 'select * from session_tokens where digest = ?', [digest]))[0];
    });
  }

  async find(realm: string, token: string | undefined): Promise<Token | undefined> {
    const found = token ? await this.#cache.get(digestOf(realm, token)) : undefined;
    const { tokenMaxAgeMs = Infinity } = this.settings;
    return found && this.platform.clock.now() - found.issued_at < tokenMaxAgeMs ? found : undefined;
  }

  /** Resolves to the token, which is a new random one unless it is given. */
  async issue(owner: TokenOwner, chosen?: string): Promise<string> {
    const token = chosen ?? newToken();
    const scopes = chosen === undefined ? [scopeOf(owner)] : [scopeOf(owner), CHOSEN_TOKENS];
    await applyChange(this.platform, (change) => makeCurrent(change, owner, token, this.platform.clock.now()), scopes);
    return token;
  }

  async replace(old: Token): Promise<string> {
    const token = newToken();
    const swap = async (change: Change): Promise<void> => {
      // Of several calls at once, only one deletes it.
      const unchanged = { digest: old.digest, user_name: old.user_name, source: old.source };
      if ((await table(change.trx).where(unchanged).whereNull('superseded_at').delete()) === 0) throw refused();
      change.announce(TOKEN_CHANGED, old.digest);
      await makeCurrent(change, old, token, this.platform.clock.now());
    };
    await applyChange(this.platform, swap, [scopeOf(old)]);
    return token;
  }

  async revoke(token: Token): Promise<boolean> {
    const remove = (change: Change) => deleteTokens(change, table(change.trx).where('digest', token.digest));
    return (await applyChange(this.platform, remove, [scopeOf(token)])) > 0;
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
    const outdated = (from: Knex) =>
      table(from)
        .where('superseded_at', '<', now - supersededTokenMaxAgeMs)
        .orWhere('issued_at', '<', now - tokenMaxAgeMs);
    if (!(await outdated(db.read).first('digest'))) return false;
    // It holds no user's scope, so it leaves the rows that a login is changing for the next time.
    const prune = (change: Change) =>
      deleteTokens(change, skippingLocked(change.trx, outdated(change.trx).limit(PRUNE_PAGE)));
    return (await applyChange(this.platform, prune, ['token pruning'])) > 0;
  }
}
