import { Cache } from '../../storage/cache.js';
import { applyChange } from '../../storage/change.js';
import { pagesById } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { SUBSCRIPTION_CHANGED } from '../channels.js';
import { noSuch } from '../errors.js';
import {
  deleteSubscription,
  insertSubscription,
  liveSubscriptionRows,
  markChanged,
  subscriptionsTable,
  toSubscription,
  updateSubscription,
  type NewSubscription,
  type Subscription,
  type SubscriptionFields,
  type SubscriptionRow,
} from './subscriptions.js';

const MAX_CACHED = 20_000;

export class Subscriptions {
  readonly #cache: Cache<Subscription | undefined>;

  constructor(private readonly storage: Storage) {
    this.#cache = new Cache(storage.notifier, SUBSCRIPTION_CHANGED, MAX_CACHED, async (id) => {
      const row = await subscriptionsTable(storage.db.read).where('id', Number(id)).first();
      return row && toSubscription(row);
    });
  }

  /** Deleted subscriptions too, for as long as their log is kept. */
  find(id: number): Promise<Subscription | undefined> {
    return this.#cache.get(String(id));
  }

  async getLive(id: number, statusIfUnknown?: number): Promise<Subscription> {
    const subscription = await this.find(id);
    if (!subscription || subscription.deleted) throw noSuch('subscription', id, statusIfUnknown);
    return subscription;
  }

  async liveIdsOfFeed(feedId: number): Promise<number[]> {
    return liveSubscriptionRows(this.storage.db.read).where('feed_id', feedId).orderBy('id').pluck('id');
  }

  async *pages(feedId?: number): AsyncGenerator<Subscription[]> {
    const query = liveSubscriptionRows(this.storage.db.read).where(feedId === undefined ? {} : { feed_id: feedId });
    for await (const rows of pagesById<SubscriptionRow>(query)) yield rows.map(toSubscription);
  }

  create(subscription: NewSubscription): Promise<Subscription> {
    return applyChange(this.storage, (change) => insertSubscription(change, subscription));
  }

  update(id: number, fields: SubscriptionFields): Promise<Subscription> {
    return applyChange(this.storage, (change) => updateSubscription(change, id, fields));
  }

  resume(id: number): Promise<void> {
    return applyChange(this.storage, (change) => markChanged(change, id));
  }

  delete(id: number): Promise<void> {
    return applyChange(this.storage, (change) => deleteSubscription(change, id));
  }

  /** Forgets the subscriptions that were deleted before `cutoff` and have nothing left to clean up. */
  async purgeDeleted(cutoff: number): Promise<void> {
    const { db } = this.storage;
    const ids = await subscriptionsTable(db.read)
      .where('deleted_at', '<', cutoff)
      .whereNotExists(db.read('deliveries').whereRaw('subscription_id = subscriptions.id'))
      .whereNotExists(db.read('dead_letters').whereRaw('subscription_id = subscriptions.id'))
      .limit(1000)
      .pluck('id');
    if (ids.length === 0) return;
    await applyChange(this.storage, async ({ trx, announce }) => {
      await trx('delivery_leases').whereIn('subscription_id', ids).delete();
      await subscriptionsTable(trx).whereIn('id', ids).delete();
      for (const id of ids) announce(SUBSCRIPTION_CHANGED, String(id));
    });
  }
}
