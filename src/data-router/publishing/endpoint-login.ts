import type { Exchange } from '../../http/exchange.js';
import { isInNetworks } from '../../support/networks.js';
import { isSameSecret } from '../../support/secrets.js';
import { mayNotPublish, noSuch } from '../errors.js';
import type { Feed, Feeds } from '../provisioning/feeds.js';

export interface Endpoint {
  feed: Feed;
  id: string;
}

/** The state of a feed is only told to a caller who could publish to it. */
export async function admitPublisher(feeds: Feeds, feedId: number, exchange: Exchange): Promise<Endpoint> {
  const feed = await feeds.find(feedId);
  if (!feed) throw noSuch('feed', feedId);
  const login = exchange.basicCredentials;
  if (!login) throw mayNotPublish("Publishing needs Basic credentials from the feed's endpoint_ids.");
  if (!feed.endpointIds.some(({ id, password }) => id === login.user && isSameSecret(login.password, password))) {
    throw mayNotPublish("These credentials are not among the feed's endpoint_ids.");
  }
  if (feed.endpointNetworks.length > 0 && !isInNetworks(exchange.clientAddress, feed.endpointNetworks)) {
    throw mayNotPublish(`The address ${exchange.clientAddress} is not among the feed's endpoint_addrs.`);
  }
  if (feed.deleted || feed.suspended)
    throw mayNotPublish(`Feed ${feedId} is ${feed.deleted ? 'deleted' : 'suspended'}.`);
  return { feed, id: login.user };
}
