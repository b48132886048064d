import type { Access, Identity } from '../../http/access.js';
import { underTeams, type Action, type Member } from '../../http/teams.js';
import { present } from '../../support/collections.js';
import type { Feeds } from '../store/feed-cache.js';
import type { Feed } from '../store/feeds.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Subscription } from '../store/subscription-types.js';
import { ensureMayUseFeed, ensureMayUseSubscription, type SubscriptionUse } from '../team-access.js';

/** Finds the live feed or subscription that a request names. Under `--auth teams` it also checks the caller's right. */
export class Lookup {
  constructor(
    private readonly access: Access,
    private readonly feeds: Feeds,
    private readonly subscriptions: Subscriptions,
  ) {}

  member(caller: Identity | undefined): Member {
    return underTeams(this.access, caller);
  }

  async feed(caller: Identity | undefined, action: Action, id: number): Promise<Feed> {
    const feed = await this.feeds.getLive(id);
    ensureMayUseFeed(this.member(caller), action, feed);
    return feed;
  }

  async subscription(
    caller: Identity | undefined,
    use: SubscriptionUse,
    id: number,
    statusIfUnknown?: number,
  ): Promise<Subscription> {
    const subscription = await this.subscriptions.getLive(id, statusIfUnknown);
    const member = this.member(caller);
    if (member) ensureMayUseSubscription(member, use, subscription, await this.feedOf(subscription), statusIfUnknown);
    return subscription;
  }

  /** It may be deleted. */
  async feedOf({ feedId }: { feedId: number }): Promise<Feed> {
    return present(await this.feeds.find(feedId));
  }
}
