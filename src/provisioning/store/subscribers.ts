import type { Knex } from 'knex';
import { liveSubscriptionRows, type SubscriptionRow } from '../../data-router/store/subscriptions.js';
import { pagesById } from '../../storage/sql.js';

/** Bus Controller's subscribers are Data Router's subscriptions, without the retired ones. */
export const subscriberPages = (db: Knex) =>
  pagesById<SubscriptionRow>(liveSubscriptionRows(db).where('retired', false));
