// Bus Controller's lists, a page at a time. A scope only narrows them, so each row must still be checked.
import type { Knex } from 'knex';
import { feedsTable, toFeed, type Feed, type FeedRow } from '../../data-router/store/feeds.js';
import type { SubscriptionRow } from '../../data-router/store/subscription-rows.js';
import { liveSubscriptionRows } from '../../data-router/store/subscriptions.js';
import { pagesById } from '../../storage/sql.js';
import { whereInScope, type TeamScope } from '../../storage/team-scope.js';
import { present } from '../../support/collections.js';

export const feedPages = (db: Knex, scope: TeamScope, filter: Partial<FeedRow> = {}) =>
  pagesById<FeedRow>(feedsTable(db).whereNotNull('live_name').where(filter).where(whereInScope(scope)));

/**
 * Bus Controller's subscribers are Data Router's subscriptions, without the retired ones. These are the ones in the
 * scope, those to feeds in the scope, and those that `creator` made.
 */
export function subscriberPages(db: Knex, scope: TeamScope, creator: string) {
  const feedTeam = db('feeds').where('feeds.id', db.ref('subscriptions.feed_id')).select('feeds.team');
  const query = liveSubscriptionRows(db).where('retired', false).select('*', feedTeam.as('feed_team'));
  const feedsInScope = feedsTable(db).where(whereInScope(scope)).select('id');
  if (!scope.isEverything)
    query.where((any) => void any.where(whereInScope(scope)).orWhere({ creator }).orWhereIn('feed_id', feedsInScope));
  return pagesById<SubscriptionRow & { feed_team: string }>(query);
}

/** The feed may have been deleted. */
export const feedOf = async (db: Knex, { feedId }: { feedId: number }): Promise<Feed> =>
  toFeed(present(await feedsTable(db).where({ id: feedId }).first()));

/** Topics that Bus Controller shows, without their settings. */
export const busTopicPages = (db: Knex, scope: TeamScope) =>
  pagesById<{ id: number; team: string; name: string; annotations: string }>(
    db('topics')
      .whereNotNull('name')
      .whereNotNull('annotations')
      .where(whereInScope(scope))
      .select('id', 'team', 'name', 'annotations'),
  );
