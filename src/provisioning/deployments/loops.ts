import { liveFeeds } from '../../data-router/store/feeds.js';
import type { Subscription } from '../../data-router/store/subscription-types.js';
import { liveSubscriptions } from '../../data-router/store/subscriptions.js';
import { toId, type BusView } from '../bus/context.js';

/**
 * Returns the feed of this server that a subscription delivers to, if any. The server may have host names that it does
 * not know, so a URL also counts as its own if the subscription's login is one of that feed's.
 */
async function feedDeliveredTo(
  { db, baseUrl }: BusView,
  { url, user, password }: Subscription,
): Promise<number | undefined> {
  const [, id = ''] = /\/publish\/(\d+)\/*$/.exec(new URL(url).pathname) ?? [];
  const [feed] = await liveFeeds(db, { id: toId(id) });
  const isOwn =
    url.startsWith(`${baseUrl}/`) ||
    feed?.endpointIds.some((login) => login.id === user && login.password === password);
  return isOwn ? feed?.id : undefined;
}

/** Whether the files that this subscription delivers come back to its feed, through any subscriptions at all. */
export async function formsLoop(view: BusView, bridge: Subscription): Promise<boolean> {
  const reached = new Set([await feedDeliveredTo(view, bridge)]);
  for (const feedId of reached) {
    if (feedId === bridge.feedId) return true;
    if (feedId === undefined) continue;
    for (const subscription of await liveSubscriptions(view.db, { feed_id: feedId }))
      reached.add(await feedDeliveredTo(view, subscription));
  }
  return false;
}
