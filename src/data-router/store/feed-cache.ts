import type { Knex } from 'knex';
import type { Member } from '../../http/teams.js';
import { Cache } from '../../storage/cache.js';
import { applyChange } from '../../storage/change.js';
import { pagesById } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import type { Awaitable } from '../../support/awaitable.js';
import { FEED_CHANGED } from '../channels.js';
import { noSuch } from '../errors.js';
import { importedOwner, SHOWN_OWNER_CHARACTERS, shownOwner } from '../owner-names.js';
import { feedsInScope, isVisible, visibleFeedIds } from './feed-lists.js';
import {
  deleteFeed,
  feedsTable,
  insertFeed,
  liveKey,
  MAX_LIVE_FEEDS,
  toFeed,
  updateFeed,
  type Feed,
  type FeedFields,
  type FeedRow,
  type NewFeed,
} from './feeds.js';
import { whereMaySeeSubscription } from './subscriptions.js';

export interface FeedFilter {
  team?: string | undefined;
  name?: string | undefined;
  publisher?: string | undefined;
  subscriber?: string | undefined;
}

/** A search may use the whole name or the shown one. */
const whereOwnerIs = (name: string) => (query: Knex.QueryBuilder) =>
  void query
    .whereIn('owner', [name, importedOwner(shownOwner(name))])
    .orWhereRaw(`substr(owner, 1, ${SHOWN_OWNER_CHARACTERS}) = ?`, [name]);

/** Feeds by id are answered from memory. */
export class Feeds {
  readonly #cache: Cache<Feed | undefined>;

  constructor(private readonly storage: Platform) {
    this.#cache = new Cache(storage.notifier, FEED_CHANGED, MAX_LIVE_FEEDS, async (id) => {
      const row = await feedsTable(storage.db.read).where('id', Number(id)).first();
      return row && toFeed(row);
    });
  }

  /** Deleted feeds too. */
  find(id: number): Awaitable<Feed | undefined> {
    return this.#cache.get(String(id));
  }

  async getLive(id: number): Promise<Feed> {
    const feed = await this.find(id);
    if (!feed || feed.deleted) throw noSuch('feed', id);
    return feed;
  }

  /** Several teams may have one each. */
  async findByName(name: string, version: string, member: Member): Promise<Feed[]> {
    const rows = await feedsInScope(this.storage.db.read, member).where(liveKey(name, version)).orderBy('id');
    return rows.filter((row) => isVisible(member, row)).map(toFeed);
  }

  /** Beside `team`, only the first filter that is given applies. */
  async liveIds({ team, name, publisher, subscriber }: FeedFilter, member: Member): Promise<number[]> {
    const { read } = this.storage.db;
    const query = feedsInScope(read, member).where(team === undefined ? {} : { team });
    if (name !== undefined) query.where('live_name', name.toLowerCase());
    else if (publisher !== undefined) query.where(whereOwnerIs(publisher));
    else if (subscriber !== undefined) {
      query.whereIn(
        'id',
        read('subscriptions')
          .select('feed_id')
          .whereNull('deleted_at')
          .where(whereOwnerIs(subscriber))
          .where(whereMaySeeSubscription(member)),
      );
    }
    return visibleFeedIds(query, member);
  }

  /** Deleted feeds too. */
  async *pages(): AsyncGenerator<Feed[]> {
    for await (const rows of pagesById<FeedRow>(feedsTable(this.storage.db.read))) yield rows.map(toFeed);
  }

  create(feed: NewFeed): Promise<Feed> {
    return applyChange(this.storage, (change) => insertFeed(change, feed));
  }

  update(id: number, fields: FeedFields): Promise<Feed> {
    return applyChange(this.storage, (change) => updateFeed(change, id, () => fields, this.storage.clock.now()));
  }

  delete(id: number): Promise<void> {
    return applyChange(this.storage, (change) => deleteFeed(change, id));
  }
}
