import type { Knex } from 'knex';
import type { Change } from '../../storage/change.js';
import type { SqlBoolean } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import type { Guarded } from '../access.js';
import { SUBSCRIPTION_CHANGED } from '../channels.js';
import { endBackOff } from './queue.js';
import { limitReached, noSuch } from '../errors.js';
import { liveFeed, type Annotations } from './feeds.js';

export const MAX_LIVE_SUBSCRIPTIONS = 100_000;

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
  annotations?: Annotations;
}

export interface NewSubscription extends SubscriptionFields, Guarded {
  feedId: number;
  olderSpelling: boolean;
}

export interface Subscription extends NewSubscription {
  id: number;
  annotations: Annotations;
  deleted: boolean;
  createdAt: number;
  updatedAt: number;
}

export interface SubscriptionRow {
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
  annotations: string;
  created_at: number;
  updated_at: number;
  deleted_at: number | null;
}

export const subscriptionsTable = (db: Knex) => db<SubscriptionRow>('subscriptions');
export const liveSubscriptionRows = (db: Knex) => subscriptionsTable(db).whereNull('deleted_at');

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
    ...(fields.annotations && { annotations: JSON.stringify(fields.annotations) }),
    updated_at: Date.now(),
  };
}

export function toSubscription(row: SubscriptionRow): Subscription {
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
    annotations: JSON.parse(row.annotations) as Annotations,
    deleted: row.deleted_at !== null,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  };
}

export async function liveSubscriptions(db: Knex, where: Partial<SubscriptionRow> = {}): Promise<Subscription[]> {
  return (await liveSubscriptionRows(db).where(where).orderBy('id')).map(toSubscription);
}

export function newSubscriptionRow(subscription: NewSubscription): Partial<SubscriptionRow> {
  const { feedId, olderSpelling, aafInstance, creator } = subscription;
  const fixed = { feed_id: feedId, older_spelling: olderSpelling, aaf_instance: aafInstance, creator };
  return { ...fixed, annotations: '{}', ...toColumns(subscription), created_at: Date.now() };
}

export async function insertSubscription(
  { trx, announce }: Change,
  subscription: NewSubscription,
): Promise<Subscription> {
  await liveFeed(trx, subscription.feedId);
  const [all] = await liveSubscriptionRows(trx).count({ count: '*' });
  if (Number(all?.count) >= MAX_LIVE_SUBSCRIPTIONS) throw limitReached('subscriptions', MAX_LIVE_SUBSCRIPTIONS);
  const [row] = await subscriptionsTable(trx).insert(newSubscriptionRow(subscription), '*');
  announce(SUBSCRIPTION_CHANGED, String(present(row).id));
  return toSubscription(present(row));
}

/** Delivery takes any change as one that may have mended the subscription. */
export async function markChanged({ trx, announce }: Change, id: number): Promise<void> {
  await endBackOff(trx, id);
  announce(SUBSCRIPTION_CHANGED, String(id));
}

async function updateLive(change: Change, id: number, columns: Partial<SubscriptionRow>): Promise<Subscription> {
  const [row] = await liveSubscriptionRows(change.trx).where({ id }).update(columns, '*');
  if (!row) throw noSuch('subscription', id);
  await markChanged(change, id);
  return toSubscription(row);
}

export const updateSubscription = (change: Change, id: number, fields: SubscriptionFields): Promise<Subscription> =>
  updateLive(change, id, toColumns(fields));

export async function deleteSubscription(change: Change, id: number): Promise<void> {
  await updateLive(change, id, { deleted_at: Date.now(), delivery_password: '' });
}
