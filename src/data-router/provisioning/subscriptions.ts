import type { Knex } from 'knex';
import { Cache } from '../../storage/cache.js';
import { pagesById, type SqlBoolean } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import type { Guarded } from '../access.js';
import { SUBSCRIPTION_CHANGED } from '../channels.js';
import { limitReached, noSuch } from '../errors.js';

const MAX_LIVE_SUBSCRIPTIONS = 100_000;
const MAX_CACHED = 20_000;

/** What an update may change. */
export interface SubscriptionFields {
  url: string;
  user: string;
  password: string;
  use100: boolean;
  metadataOnly: boolean;
  suspended: boolean;
  decompress: boolean;
  privileged: boolean;
  followRedirect: boolean;
  groupId: number;
  owner: string;
}

export interface Subscription extends SubscriptionFields, Guarded {
  id: number;
  feedId: number;
  olderSpelling: boolean;
  deleted: boolean;
  createdAt: number;
  updatedAt: number;
}

interface SubscriptionRow {
  id: number;
  feed_id: number;
  url: string;
  delivery_user: string;
  delivery_password: string;
  use100: SqlBoolean;
  metadata_only: SqlBoolean;
  suspended: SqlBoolean;
  decompress: SqlBoolean;
  privileged: SqlBoolean;
  follow_redirect: SqlBoolean;
  older_spelling: SqlBoolean;
  group_id: number;
  owner: string;
  aaf_instance: string;
  creator: string;
  created_at: number;
  updated_at: number;
  deleted_at: number | null;
}

const table = (db: Knex) => db<SubscriptionRow>('subscriptions');
const live = (db: Knex) => table(db).whereNull('deleted_at');

function toColumns(fields: SubscriptionFields): Partial<SubscriptionRow> {
  return {
    url: fields.url,
    delivery_user: fields.user,
    delivery_password: fields.password,
    use100: fields.use100,
    metadata_only: fields.metadataOnly,
    suspended: fields.suspended,
    decompress: fields.decompress,
    privileged: fields.privileged,
    follow_redirect: fields.followRedirect,
    group_id: fields.groupId,
    owner: fields.owner,
    updated_at: Date.now(),
  };
}

function toSubscription(row: SubscriptionRow): Subscription {
  return {
    id: row.id,
    feedId: row.feed_id,
    url: row.url,
    user: row.delivery_user,
    password: row.delivery_password,
    use100: Boolean(row.use100),
    metadataOnly: Boolean(row.metadata_only),
    suspended: Boolean(row.suspended),
    decompress: Boolean(row.decompress),
    privileged: Boolean(row.privileged),
    followRedirect: Boolean(row.follow_redirect),
    olderSpelling: Boolean(row.older_spelling),
    groupId: row.group_id,
    owner: row.owner,
    aafInstance: row.aaf_instance,
    creator: row.creator,
    deleted: row.deleted_at !== null,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  };
}

export class Subscriptions {
  readonly #cache: Cache<Subscription | undefined>;

  constructor(private readonly storage: Storage) {
    this.#cache = new Cache(storage.notifier, SUBSCRIPTION_CHANGED, MAX_CACHED, async (id) => {
      const row = await table(storage.db.read).where('id', Number(id)).first();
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
    return live(this.storage.db.read).where('feed_id', feedId).orderBy('id').pluck('id');
  }

  async *pages(feedId?: number): AsyncGenerator<Subscription[]> {
    const query = live(this.storage.db.read).where(feedId === undefined ? {} : { feed_id: feedId });
    for await (const rows of pagesById<SubscriptionRow>(query)) yield rows.map(toSubscription);
  }

  create(feedId: number, olderSpelling: boolean, fields: SubscriptionFields & Guarded): Promise<Subscription> {
    return this.#change(async (trx) => {
      if (!(await trx('feeds').where('id', feedId).whereNull('deleted_at').first('id'))) throw noSuch('feed', feedId);
      const [all] = await live(trx).count({ count: '*' });
      if (Number(all?.count) >= MAX_LIVE_SUBSCRIPTIONS) throw limitReached('subscriptions', MAX_LIVE_SUBSCRIPTIONS);
      const row = {
        feed_id: feedId,
        older_spelling: olderSpelling,
        ...toColumns(fields),
        aaf_instance: fields.aafInstance,
        creator: fields.creator,
        created_at: Date.now(),
      };
      return present((await table(trx).insert(row, '*'))[0]);
    });
  }

  update(id: number, fields: SubscriptionFields): Promise<Subscription> {
    return this.#updateLive(id, toColumns(fields));
  }

  /** Delivery takes any change as one that may have mended the subscription. */
  endBackOff(id: number): void {
    this.storage.notifier.publish(SUBSCRIPTION_CHANGED, String(id));
  }

  async delete(id: number): Promise<void> {
    await this.#updateLive(id, { deleted_at: Date.now(), delivery_password: '' });
  }

  /** Forgets the subscriptions that were deleted before `cutoff` and have nothing left to clean up. */
  async purgeDeleted(cutoff: number): Promise<void> {
    const { db, notifier } = this.storage;
    const ids = await table(db.read)
      .where('deleted_at', '<', cutoff)
      .whereNotExists(db.read('deliveries').whereRaw('subscription_id = subscriptions.id'))
      .whereNotExists(db.read('dead_letters').whereRaw('subscription_id = subscriptions.id'))
      .limit(1000)
      .pluck('id');
    if (ids.length === 0) return;
    await db.write(async (trx) => {
      await trx('delivery_leases').whereIn('subscription_id', ids).delete();
      await table(trx).whereIn('id', ids).delete();
    });
    for (const id of ids) notifier.publish(SUBSCRIPTION_CHANGED, String(id));
  }

  #updateLive(id: number, columns: Partial<SubscriptionRow>): Promise<Subscription> {
    return this.#change(async (trx) => {
      const [row] = await live(trx).where({ id }).update(columns, '*');
      if (!row) throw noSuch('subscription', id);
      return row;
    });
  }

  async #change(work: (trx: Knex) => Promise<SubscriptionRow>): Promise<Subscription> {
    const subscription = toSubscription(await this.storage.db.write(work));
    this.storage.notifier.publish(SUBSCRIPTION_CHANGED, String(subscription.id));
    return subscription;
  }
}
