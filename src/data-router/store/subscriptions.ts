import type { Knex } from 'knex';
import { NO_TEAM, type Member } from '../../http/teams.js';
import { clearStoredHealth, SUBSCRIPTION_LEASES } from '../../outbound/store/leases.js';
import type { Change } from '../../storage/change.js';
import { whereInScope } from '../../storage/team-scope.js';
import { present } from '../../support/collections.js';
import { SUBSCRIPTION_CHANGED, SUBSCRIPTIONS_OF_FEED_CHANGED } from '../channels.js';
import { limitReached, noSuch } from '../errors.js';
import { liveFeed } from './feeds.js';
import { retryFailedNow } from './queue.js';
import { newSubscriptionRow, toColumns, toSubscription, type SubscriptionRow } from './subscription-rows.js';
import type { NewSubscription, Subscription, SubscriptionFields } from './subscription-types.js';

export const MAX_LIVE_SUBSCRIPTIONS = 100_000;

export const subscriptionsTable = (db: Knex) => db<SubscriptionRow>('subscriptions');
export const liveSubscriptionRows = (db: Knex) => subscriptionsTable(db).whereNull('deleted_at');

/** Narrows a query of `subscriptions` to those among which `member` may see some. */
export const whereMaySeeSubscription = (member: Member) => (query: Knex.QueryBuilder) => {
  const scope = member?.scope('subscription');
  if (!member || !scope || scope.isEverything) return;
  query
    .where(whereInScope(scope, 'subscriptions.team'))
    .orWhere('subscriptions.creator', member.id)
    .orWhereIn('subscriptions.feed_id', (feeds) => void feeds.select('id').from('feeds').where(whereInScope(scope)));
};

/** A condition on a row of `subscriptions`. */
export const HOLDS_FILES = `(exists (select 1 from deliveries where subscription_id = subscriptions.id)
  or exists (select 1 from dead_letters where subscription_id = subscriptions.id)
  or exists (select 1 from replays where subscription_id = subscriptions.id))`;

export async function liveSubscriptions(db: Knex, where: Partial<SubscriptionRow> = {}): Promise<Subscription[]> {
  return (await liveSubscriptionRows(db).where(where).orderBy('id')).map(toSubscription);
}

export async function liveSubscription(db: Knex, id: number): Promise<Subscription> {
  const [subscription] = await liveSubscriptions(db, { id });
  if (!subscription) throw noSuch('subscription', id);
  return subscription;
}

export async function insertSubscription(
  { trx, announce, ensureQuota }: Change,
  subscription: NewSubscription,
): Promise<Subscription> {
  await liveFeed(trx, subscription.feedId);
  await ensureQuota(subscription.team ?? NO_TEAM, 'subscriptions');
  const [all] = await liveSubscriptionRows(trx).count({ count: '*' });
  if (Number(all?.count) >= MAX_LIVE_SUBSCRIPTIONS) throw limitReached('subscriptions', MAX_LIVE_SUBSCRIPTIONS);
  const [row] = await subscriptionsTable(trx).insert(newSubscriptionRow(subscription), '*');
  announce(SUBSCRIPTION_CHANGED, String(present(row).id));
  announce(SUBSCRIPTIONS_OF_FEED_CHANGED, String(subscription.feedId));
  return toSubscription(present(row));
}

/** Delivery takes any change as one that may have mended the subscription. */
export async function markChanged({ trx, announce }: Change, id: number): Promise<void> {
  await clearStoredHealth(trx, SUBSCRIPTION_LEASES, id);
  await retryFailedNow(trx, id);
  announce(SUBSCRIPTION_CHANGED, String(id));
}

async function updateLive(change: Change, id: number, columns: Partial<SubscriptionRow>): Promise<Subscription> {
  const [row] = await liveSubscriptionRows(change.trx).where({ id }).update(columns, '*');
  if (!row) throw noSuch('subscription', id);
  await markChanged(change, id);
  return toSubscription(row);
}

export async function updateSubscription(
  change: Change,
  id: number,
  fields: SubscriptionFields,
  now = Date.now(),
): Promise<Subscription> {
  const before = await liveSubscription(change.trx, id);
  const wasHeld = before.paused || before.suspended;
  return updateLive(change, id, { ...toColumns(fields), ...(wasHeld && { resumed_at: now }) });
}

export async function deleteSubscription(change: Change, id: number): Promise<void> {
  const { feedId } = await updateLive(change, id, { deleted_at: Date.now(), delivery_password: '', secrets: '{}' });
  change.announce(SUBSCRIPTIONS_OF_FEED_CHANGED, String(feedId));
  await change.trx('replays').where('subscription_id', id).delete();
}

/** For a subscription that goes together with its feed. Returns whether it stays for now, for the sake of its files. */
export async function retireSubscription(change: Change, id: number): Promise<boolean> {
  const holdsFiles = await subscriptionsTable(change.trx).where({ id }).whereRaw(HOLDS_FILES).first('id');
  if (holdsFiles) await updateLive(change, id, { retired: true });
  else await deleteSubscription(change, id);
  return holdsFiles !== undefined;
}
