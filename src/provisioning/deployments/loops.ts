import { liveFeeds } from '../../data-router/store/feeds.js';
import { liveSubscriptions, type Subscription } from '../../data-router/store/subscriptions.js';
import { toId, type BusView } from '../bus/context.js';

/** This server goes by many names, so a login that one of its feeds takes also shows that a URL leads back to it. */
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
