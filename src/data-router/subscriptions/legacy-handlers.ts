import type { Schemas } from '../../../generated/dr-provisioning/bindings.js';
import { invalidInput } from '../../http/errors.js';
import type { Network } from '../../support/networks.js';
import { ensureMay, ensureMaySubscribe, guardedBy } from '../access.js';
import { urlObjection } from '../../outbound/destinations.js';
import { usesOlderSpelling } from '../spelling.js';
import { ensureMayManage, ownerAfterUpdate } from '../groups/ownership.js';
import { showSubscription, subscriptionUrl } from '../representations.js';
import type { LegacyHandlers } from '../legacy-caller.js';
import type { Feeds } from '../store/feed-cache.js';
import type { OwnerGroups } from '../store/owner-groups.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Subscription, SubscriptionFields } from '../store/subscriptions.js';

interface Services {
  feeds: Feeds;
  subscriptions: Subscriptions;
  groups: OwnerGroups;
  deliveryAllow: readonly Network[];
}

function readFields(
  body: Schemas['SubscriptionRequest'],
  allow: readonly Network[],
): Omit<SubscriptionFields, 'owner'> {
  const objection = urlObjection(body.delivery.url, allow);
  if (objection) throw invalidInput(`Field delivery.url ${objection}.`);
  return {
    ...body.delivery,
    metadataOnly: body.metadataOnly,
    suspended: body.suspend ?? false,
    decompress: body.decompress ?? false,
    privileged: body.privilegedSubscriber ?? false,
    followRedirect: body.follow_redirect ?? false,
    groupId: body.groupid ?? 0,
  };
}

const showSaved = (subscription: Subscription, baseUrl: string): Schemas['Subscription'] => ({
  ...showSubscription(subscription, baseUrl, 'owner'),
  created_date: subscription.createdAt,
});

export function legacySubscriptionHandlers({ feeds, subscriptions, groups, deliveryAllow }: Services) {
  return {
    async createSubscription(request, caller) {
      const { path, exchange } = request;
      const feed = await feeds.getLive(path.feedId);
      const given = await request.json();
      const fields = {
        ...readFields(given, deliveryAllow),
        ...guardedBy(caller.identity, given.aaf_instance),
        owner: caller.name,
      };
      ensureMaySubscribe(caller.identity, request.headers['x-exclude-aaf'], feed, fields);
      const body = showSaved(
        await subscriptions.create({ ...fields, feedId: feed.id, olderSpelling: usesOlderSpelling(exchange) }),
        exchange.baseUrl,
      );
      return { status: 201, headers: { Location: body.links.self }, body };
    },

    async listSubscriptions({ path, exchange: { baseUrl } }) {
      await feeds.getLive(path.feedId);
      const ids = await subscriptions.liveIdsOfFeed(path.feedId);
      return { status: 200, body: ids.map((id) => subscriptionUrl(baseUrl, id)) };
    },

    async getSubscription({ path, exchange }, caller) {
      const subscription = await subscriptions.getLive(path.subId);
      ensureMay(caller.identity, 'sub', subscription, 'read');
      await ensureMayManage(groups, caller, subscription);
      return { status: 200, body: showSubscription(subscription, exchange.baseUrl, 'owner') };
    },

    async updateSubscription(request, caller) {
      const { subId } = request.path;
      ensureMay(caller.identity, 'sub', await subscriptions.getLive(subId), 'edit');
      const body = await request.json();
      const fields = readFields(body, deliveryAllow);
      // Read again, because a slow body must not carry an old owner's rights past a change.
      const subscription = await subscriptions.getLive(subId);
      await ensureMayManage(groups, caller, subscription, 400);
      const owner = ownerAfterUpdate(caller, subscription, body.changeowner);
      const updated = await subscriptions.update(subId, { ...fields, owner });
      return { status: 200, body: showSaved(updated, request.exchange.baseUrl) };
    },

    async controlSubscription(request, caller) {
      const subscription = await subscriptions.getLive(request.path.subId, 400);
      ensureMay(caller.identity, 'sub', subscription, 'read');
      const { failed } = await request.json();
      await ensureMayManage(groups, caller, subscription);
      if (!failed) await subscriptions.endBackOff(subscription.id);
      return { status: 202 };
    },

    async deleteSubscription({ path }, caller) {
      const subscription = await subscriptions.getLive(path.subId);
      ensureMay(caller.identity, 'sub', subscription, 'delete');
      await ensureMayManage(groups, caller, subscription);
      await subscriptions.delete(path.subId);
      return { status: 204 };
    },
  } satisfies LegacyHandlers;
}
