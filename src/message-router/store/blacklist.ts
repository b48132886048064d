import type { Knex } from 'knex';
import { invalidInput } from '../../http/errors.js';
import { Cache } from '../../storage/cache.js';
import { applyChange } from '../../storage/change.js';
import type { Storage } from '../../storage/storage.js';
import type { Awaitable } from '../../support/awaitable.js';
import { parseAddress } from '../../support/networks.js';
import { BLACKLIST_CHANGED } from '../channels.js';
import { limitReached } from '../errors.js';
import { BLACKLIST_SCOPE } from './scopes.js';

const MAX_ADDRESSES = 10_000;

const table = (db: Knex) => db<{ address: string }>('blacklist');

export class Blacklist {
  readonly #cache: Cache<ReadonlySet<string>>;

  constructor(private readonly storage: Storage) {
    this.#cache = new Cache<ReadonlySet<string>>(storage.notifier, BLACKLIST_CHANGED, 1, async () => {
      return new Set(await table(storage.db.read).orderBy('address').pluck('address'));
    });
  }

  addresses(): Awaitable<ReadonlySet<string>> {
    return this.#cache.get('');
  }

  async setListed(text: string, listed: boolean): Promise<void> {
    // In one spelling, which is also the one that sockets report.
    const address = parseAddress(text)?.toString();
    if (address === undefined) throw invalidInput('Path parameter ip must be an IPv4 or IPv6 address.');
    await applyChange(
      this.storage,
      async ({ trx, announce }) => {
        announce(BLACKLIST_CHANGED, '');
        await table(trx).where({ address }).delete();
        if (!listed) return;
        const [all] = await table(trx).count({ count: '*' });
        if (Number(all?.count) >= MAX_ADDRESSES) throw limitReached('addresses on the blacklist', MAX_ADDRESSES);
        await table(trx).insert({ address });
      },
      [BLACKLIST_SCOPE],
    );
  }
}
