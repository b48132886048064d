import type { Schemas } from '../../generated/dr-provisioning/bindings.js';
import { distinctLogins, type Feed } from './store/feeds.js';
import { shownOwner } from './owner-names.js';
import type { Subscription } from './store/subscription-types.js';

type Audience = 'owner' | 'anyone';

export const feedUrl = (baseUrl: string, id: number): string => `${baseUrl}/feed/${id}`;

export const subscriptionUrl = (baseUrl: string, id: number): string => `${baseUrl}/subs/${id}`;

export function showFeed(feed: Feed, baseUrl: string, audience: Audience): Schemas['Feed'] {
  return {
    name: feed.name,
    version: feed.version,
    description: feed.description,
    business_description: feed.businessDescription,
    authorization: {
      classification: feed.classification,
      endpoint_ids: distinctLogins(feed.endpointIds).map(({ id, password }) =>
        audience === 'owner' ? { password, id } : { id },
      ),
      endpoint_addrs: feed.endpointAddrs,
    },
    suspend: feed.suspended,
    groupid: feed.groupId,
    aaf_instance: feed.aafInstance,
    publisher: shownOwner(feed.owner),
    links: {
      self: feedUrl(baseUrl, feed.id),
      publish: `${baseUrl}/publish/${feed.id}`,
      subscribe: `${baseUrl}/subscribe/${feed.id}`,
      log: `${baseUrl}/feedlog/${feed.id}`,
    },
  };
}

export function showSubscription(subscription: Subscription, baseUrl: string, audience: Audience) {
  const { id, use100, password, user, url } = subscription;
  return {
    // ONAP's test suite looks for `"password":"…","user":"…"` as text, so the order counts.
    delivery: audience === 'owner' ? { use100, password, user, url } : { use100, user, url },
    metadataOnly: subscription.metadataOnly,
    suspend: subscription.suspended,
    decompress: subscription.decompress,
    privilegedSubscriber: subscription.privileged,
    follow_redirect: subscription.followRedirect,
    groupid: subscription.groupId,
    aaf_instance: subscription.aafInstance,
    subscriber: shownOwner(subscription.owner),
    links: {
      self: subscriptionUrl(baseUrl, id),
      log: `${baseUrl}/sublog/${id}`,
      feed: feedUrl(baseUrl, subscription.feedId),
    },
  } satisfies Schemas['Subscription'];
}
