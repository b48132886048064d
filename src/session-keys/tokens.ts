import { hash, randomBytes } from 'node:crypto';
import type { Knex } from 'knex';
import { Cache } from '../storage/cache.js';
import { applyChange, type Change } from '../storage/change.js';
import { selectRows } from '../storage/sql.js';
import type { Platform } from '../storage/storage.js';
import { sweepIntervalMs } from '../support/chores.js';
import { refused } from './errors.js';
import type { SessionKeySettings } from './settings.js';

/** The key is the token's digest. */
const TOKEN_CHANGED = 'token-changed';
const MAX_CACHED = 50_000;
const PRUNE_PAGE = 500;

export interface Holder {
  realm: string;
  user_name: string;
  source: string;
  /** What follows the source line, such as `uid=7\n`. */
  extra_lines: string;
}

export interface Token extends Holder {
  digest: string;
  issued_at: number;
  superseded_at: number | null;
}

const table = (db: Knex) => db<Token>('session_tokens');

const digestOf = (realm: string, token: string): string => hash('sha256', `${realm}\0${token}`, 'base64');

async function makeCurrent({ trx, announce }: Change, holder: Holder, token: string): Promise<void> {
  const { realm, user_name: user, source, extra_lines: extraLines } = holder;
  const [digest, now] = [digestOf(realm, token), Date.now()];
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
    return found && Date.now() - found.issued_at < (this.settings.tokenMaxAgeMs ?? Infinity) ? found : undefined;
  }

  /** Resolves to the token, which is a new random one unless it is given. */
  async issue(holder: Holder, token = randomBytes(20).toString('hex')): Promise<string> {
    await applyChange(this.platform, (change) => makeCurrent(change, holder, token));
    return token;
  }

  async replace(old: Token): Promise<string> {
    const token = randomBytes(20).toString('hex');
    await applyChange(this.platform, async (change) => {
      // Of several calls at once, only one deletes it.
      const unchanged = { digest: old.digest, user_name: old.user_name, source: old.source };
      if ((await table(change.trx).where(unchanged).whereNull('superseded_at').delete()) === 0) throw refused();
      change.announce(TOKEN_CHANGED, old.digest);
      await makeCurrent(change, old, token);
    });
    return token;
  }

  async revoke({ digest }: Token): Promise<boolean> {
    return (await this.#delete((trx) => table(trx).where({ digest }))) > 0;
  }

  startPruning(): void {
    const { tokenMaxAgeMs = Date.now(), supersededTokenMaxAgeMs } = this.settings;
    const { chores, db } = this.platform;
    const outdated = (from: Knex) =>
      table(from)
        .where('superseded_at', '<', Date.now() - supersededTokenMaxAgeMs)
        .orWhere('issued_at', '<', Date.now() - tokenMaxAgeMs);
    chores.every('token pruning', sweepIntervalMs(Math.min(tokenMaxAgeMs, supersededTokenMaxAgeMs)), async () => {
      if (!(await outdated(db.read).first('digest'))) return false;
      return (
        (await this.#delete((trx) => table(trx).whereIn('digest', outdated(trx).select('digest').limit(PRUNE_PAGE)))) >
        0
      );
    });
  }

  #delete(select: (trx: Knex) => Knex.QueryBuilder): Promise<number> {
    return applyChange(this.platform, async ({ trx, announce }) => {
      const digests = await select(trx).pluck<string[]>('digest');
      await table(trx).whereIn('digest', digests).delete();
      for (const digest of digests) announce(TOKEN_CHANGED, digest);
      return digests.length;
    });
  }
}
