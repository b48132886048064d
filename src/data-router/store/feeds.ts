import type { Knex } from 'knex';
import type { Change } from '../../storage/change.js';
import type { SqlBoolean } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import { parseNetwork, type Network } from '../../support/networks.js';
import { randomText } from '../../support/secrets.js';
import type { Guarded } from '../access.js';
import { FEED_CHANGED } from '../channels.js';
import { duplicate, limitReached, noSuch } from '../errors.js';

export const MAX_LIVE_FEEDS = 10_000;

export type Annotations = Record<string, string | boolean | undefined>;

export const newLoginLabel = (): string => randomText(5);

export interface EndpointLogin {
  id: string;
  password: string;
  /** Tells a feed's logins apart without their secrets. It is given when the login is stored. */
  label?: string | undefined;
  location?: string | undefined;
}

export const distinctLogins = (logins: readonly EndpointLogin[]): EndpointLogin[] => [
  ...new Map(logins.map((login) => [JSON.stringify([login.id, login.password]), login])).values(),
];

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
  /** What other APIs keep with it, to no effect. Left as they are if absent. */
  annotations?: Annotations;
}

export interface NewFeed extends FeedFields, Guarded {
  name: string;
  version: string;
}

export interface Feed extends NewFeed {
  id: number;
  annotations: Annotations;
  endpointNetworks: Network[];
  deleted: boolean;
  createdAt: number;
  updatedAt: number;
}

export interface FeedRow {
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
  annotations: string;
  created_at: number;
  updated_at: number;
  deleted_at: number | null;
}

export const feedsTable = (db: Knex) => db<FeedRow>('feeds');

export const liveKey = (name: string, version: string) => ({
  live_name: name.toLowerCase(),
  live_version: version.toLowerCase(),
});

/** A client that sends a feed back whole knows nothing of labels, and must not lose them. */
function labelled(logins: readonly EndpointLogin[], before: readonly EndpointLogin[] = []): EndpointLogin[] {
  return logins.flatMap((login) => {
    const same =
      login.label === undefined
        ? before.filter(({ id, password }) => id === login.id && password === login.password)
        : [login];
    return same.length > 0 ? same : [{ ...login, label: newLoginLabel() }];
  });
}

function toColumns(fields: FeedFields, before?: Feed): Partial<FeedRow> {
  return {
    description: fields.description,
    business_description: fields.businessDescription,
    classification: fields.classification,
    endpoint_ids: JSON.stringify(labelled(fields.endpointIds, before?.endpointIds)),
    annotations: JSON.stringify(fields.annotations ?? before?.annotations ?? {}),
    endpoint_addrs: JSON.stringify(fields.endpointAddrs),
    suspended: fields.suspended,
    group_id: fields.groupId,
    owner: fields.owner,
    updated_at: Date.now(),
  };
}

export function toFeed(row: FeedRow): Feed {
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
    annotations: JSON.parse(row.annotations) as Annotations,
    deleted: row.deleted_at !== null,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  };
}

export async function liveFeeds(db: Knex, where: Partial<FeedRow> = {}): Promise<Feed[]> {
  return (await feedsTable(db).where(where).whereNull('deleted_at').orderBy('id')).map(toFeed);
}

export async function liveFeed(db: Knex, id: number): Promise<Feed> {
  const [feed] = await liveFeeds(db, { id });
  if (!feed) throw noSuch('feed', id);
  return feed;
}

export function newFeedRow(feed: NewFeed): Partial<FeedRow> {
  const { name, version, aafInstance, creator } = feed;
  const fixed = { name, version, aaf_instance: aafInstance, creator, created_at: Date.now() };
  return { ...fixed, ...liveKey(name, version), ...toColumns(feed) };
}

export async function insertFeed({ trx, announce }: Change, feed: NewFeed): Promise<Feed> {
  const { name, version } = feed;
  if (await feedsTable(trx).where(liveKey(name, version)).first('id')) {
    throw duplicate(`A feed named ${name} with version ${version} exists already.`);
  }
  const [live] = await feedsTable(trx).count({ count: 'live_name' });
  if (Number(live?.count) >= MAX_LIVE_FEEDS) throw limitReached('feeds', MAX_LIVE_FEEDS);
  const stored = toFeed(present((await feedsTable(trx).insert(newFeedRow(feed), '*'))[0]));
  announce(FEED_CHANGED, String(stored.id));
  return stored;
}

export async function updateFeed(
  { trx, announce }: Change,
  id: number,
  fieldsFor: (feed: Feed) => FeedFields,
): Promise<Feed> {
  const before = await liveFeed(trx, id);
  announce(FEED_CHANGED, String(id));
  return toFeed(
    present(
      (
        await feedsTable(trx)
          .where({ id })
          .update(toColumns(fieldsFor(before), before), '*')
      )[0],
    ),
  );
}

export async function deleteFeed({ trx, announce }: Change, id: number): Promise<void> {
  await liveFeed(trx, id);
  await feedsTable(trx)
    .where({ id })
    .update({ live_name: null, live_version: null, deleted_at: Date.now(), updated_at: Date.now() });
  announce(FEED_CHANGED, String(id));
}
