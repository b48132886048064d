import type { Knex } from 'knex';
import type { Member } from '../../http/teams.js';
import { Cache } from '../../storage/cache.js';
import { applyChange } from '../../storage/change.js';
import { pagesById } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import type { Awaitable } from '../../support/awaitable.js';
import { SUBSCRIPTION_CHANGED, SUBSCRIPTIONS_OF_FEED_CHANGED } from '../channels.js';
import { noSuch } from '../errors.js';
import { visibleSubscriptionIds } from './reports.js';
import { toSubscription, type SubscriptionRow } from './subscription-rows.js';
import type { NewSubscription, Subscription, SubscriptionFields } from './subscription-types.js';
import {
  deleteSubscription,
  HOLDS_FILES,
  insertSubscription,
  liveSubscriptionRows,
  markChanged,
  subscriptionsTable,
  updateSubscription,
} from './subscriptions.js';

const MAX_CACHED = 20_000;
const PAGE = 1000;

/** Subscriptions by id are answered from memory. */
export class Subscriptions {
  readonly #cache: Cache<Subscription | undefined>;
  readonly #counts: Cache<number>;

  constructor(private readonly storage: Platform) {
    this.#cache = new Cache(storage.notifier, SUBSCRIPTION_CHANGED, MAX_CACHED, async (id) => {
      const row = await subscriptionsTable(storage.db.read).where('id', Number(id)).first();
      return row && toSubscription(row);
    });
    this.#counts = new Cache(storage.notifier, SUBSCRIPTIONS_OF_FEED_CHANGED, MAX_CACHED, async (feedId) => {
      const [row] = await liveSubscriptionRows(storage.db.read).where('feed_id', Number(feedId)).count({ count: '*' });
      return Number(row?.count);
    });
  }

  countOfFeed(feedId: number): Awaitable<number> {
    return this.#counts.get(String(feedId));
  }

  /** Deleted subscriptions too, for as long as their log is kept. */
  find(id: number): Awaitable<Subscription | undefined> {
    return this.#cache.get(String(id));
  }

  async getLive(id: number, statusIfUnknown?: number): Promise<Subscription> {
    const subscription = await this.find(id);
    if (!subscription || subscription.deleted) throw noSuch('subscription', id, statusIfUnknown);
    return subscription;
  }

  liveIdsOfFeed(feedId: number, member: Member): Promise<number[]> {
    return visibleSubscriptionIds(this.storage.db.read, member, { feedId });
  }

  async *pages(feedId?: number): AsyncGenerator<Subscription[]> {
    const query = liveSubscriptionRows(this.storage.db.read).where(feedId === undefined ? {} : { feed_id: feedId });
    for await (const rows of pagesById<SubscriptionRow>(query)) yield rows.map(toSubscription);
  }

  create(subscription: NewSubscription): Promise<Subscription> {
    return applyChange(this.storage, (change) => insertSubscription(change, subscription));
  }

  update(id: number, fields: SubscriptionFields): Promise<Subscription> {
    return applyChange(this.storage, (change) => updateSubscription(change, id, fields, this.storage.clock.now()));
  }

  endBackOff(id: number): Promise<void> {
    return applyChange(this.storage, (change) => markChanged(change, id));
  }

  delete(id: number): Promise<void> {
    return applyChange(this.storage, (change) => deleteSubscription(change, id));
  }

  /** Deletes the retired subscriptions that have nothing left to redeliver. */
  async deleteEmptyRetired(): Promise<void> {
    const empty = (db: Knex) => liveSubscriptionRows(db).where('retired', true).whereRaw(`not ${HOLDS_FILES}`);
    if (!(await empty(this.storage.db.read).first('id'))) return;
    await applyChange(this.storage, async (change) => {
      for (const id of await empty(change.trx).limit(PAGE).pluck('id')) await deleteSubscription(change, id);
    });
  }

  /** Forgets the subscriptions that were deleted before `cutoff` and have nothing left to clean up. */
  async purgeDeleted(cutoff: number): Promise<void> {
    const deleted = subscriptionsTable(this.storage.db.read).where('deleted_at', '<', cutoff);
    const ids = await deleted.whereRaw(`not ${HOLDS_FILES}`).limit(PAGE).pluck('id');
    if (ids.length === 0) return;
    await applyChange(this.storage, async ({ trx, announce }) => {
      await trx('delivery_leases').whereIn('subscription_id', ids).delete();
      await subscriptionsTable(trx).whereIn('id', ids).delete();
      for (const id of ids) announce(SUBSCRIPTION_CHANGED, String(id));
    });
  }
}
