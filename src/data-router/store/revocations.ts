import type { Knex } from 'knex';
import type { Readership } from '../../http/teams.js';
import type { Change } from '../../storage/change.js';
import { pagesById, type SqlBoolean } from '../../storage/sql.js';
import { liveSubscriptionRows, markChanged } from './subscriptions.js';

export interface Dependent extends Readership {
  id: number;
  feedId: number;
  revoked: boolean;
}

interface Row {
  id: number;
  feed_id: number;
  team: string;
  creator: string;
  is_for_team: SqlBoolean;
  revoked: SqlBoolean;
}

/** Those of one feed, those that rest on any of some identities' or teams' rights, or all. */
export type DependentFilter = { feedId: number } | { holders: string[] } | 'all';

/** The subscriptions that may lose their right, or have lost it. A team's own to its own feed never does. */
export async function* dependentSubscriptions(db: Knex, filter: DependentFilter): AsyncGenerator<Dependent[]> {
  const isOwn = 'is_for_team and team = (select f.team from feeds f where f.id = feed_id)';
  const query = liveSubscriptionRows(db)
    .select('id', 'feed_id', 'team', 'creator', 'is_for_team', 'revoked')
    .whereRaw(`(revoked or (team <> '' and not (${isOwn})))`);
  if (filter !== 'all' && 'feedId' in filter) query.where('feed_id', filter.feedId);
  else if (filter !== 'all')
    query.where((either) => void either.whereIn('team', filter.holders).orWhereIn('creator', filter.holders));
  for await (const rows of pagesById<Row>(query)) {
    yield rows.map(({ id, feed_id: feedId, team, creator, is_for_team: isForTeam, revoked }) => {
      return { id, feedId, team, creator, isForTeam: Boolean(isForTeam), revoked: Boolean(revoked) };
    });
  }
}

/**
 * Resolves to false if another process had already stored this. The time without the right does not count towards the
 * age of a waiting file.
 */
export async function setRevoked(change: Change, id: number, revoked: boolean, now: number): Promise<boolean> {
  const changedRows = await liveSubscriptionRows(change.trx)
    .where({ id, revoked: !revoked })
    .update({ revoked, resumed_at: now, updated_at: Date.now() });
  // In either case, because the other process's notice may not have reached this one's cache yet.
  await markChanged(change, id);
  return changedRows > 0;
}
