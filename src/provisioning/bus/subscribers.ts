import type { Schemas } from '../../../generated/bus-controller/bindings.js';
import type { Feed } from '../../data-router/store/feeds.js';
import type { Subscription, SubscriptionFields } from '../../data-router/store/subscription-types.js';
import { insertSubscription, liveSubscriptions } from '../../data-router/store/subscriptions.js';
import {
  ensureMayUseSubscription,
  maySeeSubscription,
  ownedSubscription,
  type SubscriptionUse,
} from '../../data-router/team-access.js';
import { invalidInput } from '../../http/errors.js';
import { NO_TEAM, type Readership } from '../../http/teams.js';
import { urlObjection } from '../../outbound/destinations.js';
import { noSuch } from '../errors.js';
import { feedOf } from '../store/lists.js';
import { accessFields, shownTeam, storedAt, textOf, toId, type BusEdit, type BusView } from './context.js';

type NewSubscriber = Partial<Schemas['SubscriberRequest']> & { deliveryURL: string };

/** The password is empty for a caller who may not manage the subscription. */
export function showSubscriber({ baseUrl, rights }: BusView, subscription: Subscription): Schemas['Subscriber'] {
  const { id, annotations, owner, use100, suspended, decompress } = subscription;
  return {
    subId: String(id),
    feedId: String(subscription.feedId),
    dcaeLocationName: textOf(annotations.location),
    deliveryURL: subscription.url,
    username: subscription.user,
    userpwd: rights.may('manage', ownedSubscription(subscription)) ? subscription.password : '',
    team: shownTeam(subscription),
    logURL: `${baseUrl}/sublog/${id}`,
    owner,
    use100,
    suspended,
    decompress,
    privilegedSubscriber: subscription.privileged,
    guaranteedDelivery: annotations.guaranteedDelivery === true,
    guaranteedSequence: annotations.guaranteedSequence === true,
    ...storedAt(subscription.updatedAt),
  };
}

export async function getSubscriber(
  { db, rights }: BusView,
  subId: string,
  use: SubscriptionUse,
): Promise<Subscription> {
  const [subscription] = await liveSubscriptions(db, { id: toId(subId), retired: false });
  const feed = subscription && (await feedOf(db, subscription));
  if (!subscription || !feed || !maySeeSubscription(rights.member, subscription, feed.team))
    throw noSuch('subscriber', subId);
  ensureMayUseSubscription(rights.member, use, subscription, feed);
  return subscription;
}

export function subscriberFields({ settings }: BusEdit, request: NewSubscriber, owner: string): SubscriptionFields {
  const {
    deliveryURL: url,
    use100 = false,
    suspended = false,
    decompress = false,
    guaranteedDelivery,
    guaranteedSequence,
  } = request;
  const objection = urlObjection(url, settings.deliveryAllow);
  if (objection) throw invalidInput(`Field deliveryURL ${objection}.`);
  return {
    url,
    use100,
    suspended,
    decompress,
    metadataOnly: false,
    followRedirect: true,
    groupId: 0,
    user: request.username ?? '',
    password: request.userpwd ?? '',
    privileged: request.privilegedSubscriber ?? false,
    owner: request.owner || owner,
    annotations: { location: request.dcaeLocationName, guaranteedDelivery, guaranteedSequence },
  };
}

async function readershipFor({ db, rights, deployment }: BusEdit, source: Feed, named?: string): Promise<Readership> {
  if (deployment && !rights.keepsTeamsApart)
    return { team: deployment.team, creator: rights.identity?.id ?? '', isForTeam: deployment.team !== NO_TEAM };
  return rights.teamForReader({ kind: 'subscription', source, named: named ?? (deployment?.team || undefined) }, db);
}

export async function addSubscriber(edit: BusEdit, feed: Feed, request: NewSubscriber): Promise<Subscription> {
  edit.rights.ensureMay('subscribe', feed, () => noSuch('feed', feed.id));
  return insertSubscription(edit.change, {
    ...subscriberFields(edit, request, feed.owner),
    ...accessFields(edit),
    ...(await readershipFor(edit, feed, request.team)),
    feedId: feed.id,
    olderSpelling: false,
  });
}
