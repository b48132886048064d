// Who may read the logs and release files under `--auth teams`. The originals' clients send a feed's or a
// subscription's own login there, so those count beside an identity's rights.
import { requireIdentity, type Access, type Identity } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { LoginThrottle, throttleKey } from '../../http/login-throttle.js';
import { present } from '../../support/collections.js';
import { isSameSecret } from '../../support/secrets.js';
import { noSuch } from '../errors.js';
import { checkEndpointLogin } from '../publishing/endpoint-login.js';
import type { Feeds } from '../store/feed-cache.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Subscription } from '../store/subscription-types.js';
import { ensureMayUseFeed, ensureMayUseSubscription, maySeeAllSubscriptions } from '../team-access.js';

/** Which records of a log a caller is shown. */
export interface LogView {
  showsPublishes: boolean;
  showsDeliveries: boolean;
}

export const WHOLE_LOG: LogView = { showsPublishes: true, showsDeliveries: true };

const throttle = new LoginThrottle('subscription logins');

async function hasOwnLogin({ id, user, password }: Subscription, exchange: Exchange): Promise<boolean> {
  const login = exchange.basicCredentials;
  if (password === '' || login?.user !== user) return false;
  const key = throttleKey(exchange.clientAddress, `${id} ${user}`);
  return throttle.tell(key, login.password, isSameSecret(login.password, password));
}

export class TeamLogAccess {
  constructor(
    private readonly access: Access,
    private readonly feeds: Feeds,
    private readonly subscriptions: Subscriptions,
  ) {}

  /** The records of deliveries name other teams' subscribers, so only the feed's own team gets them. */
  async admitToFeedLog(feedId: number, exchange: Exchange): Promise<LogView> {
    const feed = await this.feeds.find(feedId);
    if (feed && (await checkEndpointLogin(feed, exchange)) !== undefined)
      return { showsPublishes: true, showsDeliveries: false };
    const identity = await requireIdentity(this.access, exchange);
    if (!feed) throw noSuch('feed', feedId);
    ensureMayUseFeed(identity, 'view', feed);
    return { showsPublishes: true, showsDeliveries: maySeeAllSubscriptions(identity, feed.team) };
  }

  /** The records of publishes are the feed's, and go with the right to it. */
  async admitToSubscriptionLog(id: number, exchange: Exchange): Promise<LogView> {
    const { subscription, feed, identity } = await this.#admit(id, exchange, 'view');
    return { showsPublishes: identity?.maySee(feed) ?? !subscription.revoked, showsDeliveries: true };
  }

  async admitReleaser(id: string, exchange: Exchange): Promise<undefined> {
    await this.#admit(/^\d{1,15}$/.test(id) ? Number(id) : 0, exchange, 'change');
  }

  async #admit(id: number, exchange: Exchange, use: 'view' | 'change') {
    const subscription = await this.subscriptions.find(id);
    let identity: Identity | undefined;
    if (!subscription || !(await hasOwnLogin(subscription, exchange)))
      identity = await requireIdentity(this.access, exchange);
    if (!subscription) throw noSuch('subscription', id);
    const feed = present(await this.feeds.find(subscription.feedId));
    ensureMayUseSubscription(identity, use, subscription, feed);
    return { subscription, feed, identity };
  }
}
