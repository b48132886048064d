import type { Socket } from 'node:net';
import {
  admitToArea,
  ensureHolds,
  noIdentity,
  requireIdentity,
  type Access,
  type Permission,
} from '../../http/access.js';
import { ApiError } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { LoginThrottle, throttleKey } from '../../http/login-throttle.js';
import { isInNetworks } from '../../support/networks.js';
import { isSameSecret } from '../../support/secrets.js';
import { LEGACY, permissionOn } from '../access.js';
import { mayNotPublish, noSuch } from '../errors.js';
import type { Feed } from '../store/feeds.js';
import type { Feeds } from '../store/feed-cache.js';
import { ensureMayUseFeed } from '../team-access.js';

export interface Endpoint {
  feed: Feed;
  id: string;
}

/** What each connection last logged in with. A feed that changes is another object, so its logins are checked again. */
const proven = new WeakMap<Socket, { feed: Feed; authorization: string | undefined; id: string }>();

const throttle = new LoginThrottle('feed logins');

/** Resolves to the login's id if its password is right. That is told slowly to an address that has been guessing at it. */
export async function checkEndpointLogin(feed: Feed, exchange: Exchange): Promise<string | undefined> {
  const before = proven.get(exchange.req.socket);
  const authorization = exchange.header('authorization');
  if (before?.feed === feed && before.authorization === authorization) return before.id;
  const login = exchange.basicCredentials;
  const named = feed.endpointIds.filter(({ id }) => id === login?.user);
  if (!login || named.length === 0) return undefined;
  const isRight = named.some(({ password }) => isSameSecret(login.password, password));
  const key = throttleKey(exchange.clientAddress, `${feed.id} ${login.user}`);
  if (!(await throttle.tell(key, login.password, isRight))) return undefined;
  proven.set(exchange.req.socket, { feed, authorization, id: login.user });
  return login.user;
}

const takesIdentities = (access: Access, feed: Feed): boolean => access.enforced && feed.aafInstance !== LEGACY;

const publishPermission = (feed: Feed): Permission => permissionOn('feed', feed.aafInstance, 'publish');

async function publisherId(access: Access, feed: Feed, exchange: Exchange): Promise<string> {
  if (takesIdentities(access, feed)) {
    const identity = await requireIdentity(access, exchange);
    ensureHolds(identity, publishPermission(feed));
    return identity.id.split('@', 1)[0] ?? '';
  }
  const id = await checkEndpointLogin(feed, exchange);
  if (id === undefined) throw mayNotPublish("Publishing needs Basic credentials from the feed's endpoint_ids.");
  return id;
}

/** One of the feed's logins, or an identity with the right. No refusal shows whether the feed exists. */
async function teamPublisherId(access: Access, feedId: number, feed: Feed | undefined, exchange: Exchange) {
  const login = feed && (await checkEndpointLogin(feed, exchange));
  if (login !== undefined) return login;
  const identity = await Promise.resolve(access.identify(exchange)).catch((error: unknown) => {
    // The older clients expect 403 for a wrong password.
    if (error instanceof ApiError && error.code === 'wrong_login') return undefined;
    throw error;
  });
  if (!identity && exchange.header('authorization') === undefined) throw noIdentity();
  if (!identity) throw mayNotPublish("Publishing needs one of the feed's logins, or an identity that may publish.");
  if (!feed) throw noSuch('feed', feedId);
  ensureMayUseFeed(identity, 'publish', feed);
  return identity.id;
}

/** Publishers ask a feed's log what they have sent already, with the credentials that they publish with. */
export async function admitToFeedLog(access: Access, feed: Feed | undefined, exchange: Exchange): Promise<undefined> {
  if (!access.enforced || access.isTrustedSource(exchange)) return;
  const isPublisher =
    feed &&
    (takesIdentities(access, feed)
      ? (await access.identify(exchange))?.holds(publishPermission(feed))
      : (await checkEndpointLogin(feed, exchange)) !== undefined);
  if (!isPublisher) await admitToArea(access, exchange, 'logs');
}

/** The state of a feed is only told to a caller who could publish to it. */
export async function admitPublisher(
  access: Access,
  feeds: Feeds,
  feedId: number,
  exchange: Exchange,
): Promise<Endpoint> {
  const feed = await feeds.find(feedId);
  const memberId = access.mode === 'teams' ? await teamPublisherId(access, feedId, feed, exchange) : undefined;
  if (!feed) throw noSuch('feed', feedId);
  const id = memberId ?? (await publisherId(access, feed, exchange));
  if (feed.endpointNetworks.length > 0 && !isInNetworks(exchange.clientAddress, feed.endpointNetworks)) {
    throw mayNotPublish(`The address ${exchange.clientAddress} is not among the feed's endpoint_addrs.`);
  }
  if (feed.deleted || feed.suspended)
    throw mayNotPublish(`Feed ${feedId} is ${feed.deleted ? 'deleted' : 'suspended'}.`);
  return { feed, id };
}
