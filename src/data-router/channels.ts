/** The key of each notice is the id of the feed or the subscription. */
export const FEED_CHANGED = 'feed-changed';
export const SUBSCRIPTION_CHANGED = 'subscription-changed';
export const SUBSCRIPTIONS_OF_FEED_CHANGED = 'subscriptions-of-feed-changed';
export const DELIVERIES_DUE = 'deliveries-due';
export const DELIVERY_RELEASED = 'delivery-released';
