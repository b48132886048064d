import type { Knex } from 'knex';
import { Cache } from '../../storage/cache.js';
import { pagesById, type SqlBoolean } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import { parseNetwork, type Network } from '../../support/networks.js';
import type { Guarded } from '../access.js';
import { FEED_CHANGED } from '../channels.js';
import { duplicate, limitReached, noSuch } from '../errors.js';
import { whereOwnerIs } from './ownership.js';

const MAX_LIVE_FEEDS = 10_000;

export interface EndpointLogin {
  id: string;
  password: string;
}

/** What an update may change. */
export interface FeedFields {
  description: string;
  businessDescription: string;
  classification: string;
  endpointIds: EndpointLogin[];
  endpointAddrs: string[];
  suspended: boolean;
  groupId: number;
  owner: string;
}

export interface Feed extends FeedFields, Guarded {
  id: number;
  name: string;
  version: string;
  endpointNetworks: Network[];
  deleted: boolean;
  createdAt: number;
  updatedAt: number;
}

export interface FeedFilter {
  name?: string | undefined;
  publisher?: string | undefined;
  subscriber?: string | undefined;
}

interface FeedRow {
  id: number;
  name: string;
  version: string;
  live_name: string | null;
  live_version: string | null;
  description: string;
  business_description: string;
  classification: string;
  endpoint_ids: string;
  endpoint_addrs: string;
  suspended: SqlBoolean;
  group_id: number;
  owner: string;
  aaf_instance: string;
  creator: string;
  created_at: number;
  updated_at: number;
  deleted_at: number | null;
}

const table = (db: Knex) => db<FeedRow>('feeds');

const liveKey = (name: string, version: string) => ({
  live_name: name.toLowerCase(),
  live_version: version.toLowerCase(),
});

function toColumns(fields: FeedFields): Partial<FeedRow> {
  return {
    description: fields.description,
    business_description: fields.businessDescription,
    classification: fields.classification,
    endpoint_ids: JSON.stringify(fields.endpointIds),
    endpoint_addrs: JSON.stringify(fields.endpointAddrs),
    suspended: fields.suspended,
    group_id: fields.groupId,
    owner: fields.owner,
    updated_at: Date.now(),
  };
}

function toFeed(row: FeedRow): Feed {
  const endpointAddrs = JSON.parse(row.endpoint_addrs) as string[];
  return {
    id: row.id,
    name: row.name,
    version: row.version,
    description: row.description,
    businessDescription: row.business_description,
    classification: row.classification,
    endpointIds: JSON.parse(row.endpoint_ids) as EndpointLogin[],
    endpointAddrs,
    endpointNetworks: endpointAddrs.map((text) => present(parseNetwork(text))),
    suspended: Boolean(row.suspended),
    groupId: row.group_id,
    owner: row.owner,
    aafInstance: row.aaf_instance,
    creator: row.creator,
    deleted: row.deleted_at !== null,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  };
}

export class Feeds {
  readonly #cache: Cache<Feed | undefined>;

  constructor(private readonly storage: Storage) {
    this.#cache = new Cache(storage.notifier, FEED_CHANGED, MAX_LIVE_FEEDS, async (id) => {
      const row = await table(storage.db.read).where('id', Number(id)).first();
      return row && toFeed(row);
    });
  }

  /** Deleted feeds too. */
  find(id: number): Promise<Feed | undefined> {
    return this.#cache.get(String(id));
  }

  async getLive(id: number): Promise<Feed> {
    const feed = await this.find(id);
    if (!feed || feed.deleted) throw noSuch('feed', id);
    return feed;
  }

  async findByName(name: string, version: string): Promise<Feed | undefined> {
    const row = await table(this.storage.db.read).where(liveKey(name, version)).first();
    return row && toFeed(row);
  }

  /** Only the first filter that is given applies. */
  async liveIds({ name, publisher, subscriber }: FeedFilter): Promise<number[]> {
    const { read } = this.storage.db;
    const query = table(read).whereNull('deleted_at').orderBy('id');
    if (name !== undefined) query.where('live_name', name.toLowerCase());
    else if (publisher !== undefined) query.where(whereOwnerIs(publisher));
    else if (subscriber !== undefined) {
      query.whereIn(
        'id',
        read('subscriptions').select('feed_id').whereNull('deleted_at').where(whereOwnerIs(subscriber)),
      );
    }
    return query.pluck('id');
  }

  /** Deleted feeds too. */
  async *pages(): AsyncGenerator<Feed[]> {
    for await (const rows of pagesById<FeedRow>(table(this.storage.db.read))) yield rows.map(toFeed);
  }

  create(name: string, version: string, fields: FeedFields & Guarded): Promise<Feed> {
    return this.#change(async (trx) => {
      if (await table(trx).where(liveKey(name, version)).first('id')) {
        throw duplicate(`A feed named ${name} with version ${version} exists already.`);
      }
      const [live] = await table(trx).count({ count: 'live_name' });
      if (Number(live?.count) >= MAX_LIVE_FEEDS) throw limitReached('feeds', MAX_LIVE_FEEDS);
      const row = {
        name,
        version,
        ...liveKey(name, version),
        ...toColumns(fields),
        aaf_instance: fields.aafInstance,
        creator: fields.creator,
        created_at: Date.now(),
      };
      return present((await table(trx).insert(row, '*'))[0]);
    });
  }

  update(id: number, fields: FeedFields): Promise<Feed> {
    return this.#updateLive(id, toColumns(fields));
  }

  async delete(id: number): Promise<void> {
    const now = Date.now();
    await this.#updateLive(id, { live_name: null, live_version: null, deleted_at: now, updated_at: now });
  }

  #updateLive(id: number, columns: Partial<FeedRow>): Promise<Feed> {
    return this.#change(async (trx) => {
      const [row] = await table(trx).where({ id }).whereNull('deleted_at').update(columns, '*');
      if (!row) throw noSuch('feed', id);
      return row;
    });
  }

  async #change(work: (trx: Knex) => Promise<FeedRow>): Promise<Feed> {
    const feed = toFeed(await this.storage.db.write(work));
    this.storage.notifier.publish(FEED_CHANGED, String(feed.id));
    return feed;
  }
}
