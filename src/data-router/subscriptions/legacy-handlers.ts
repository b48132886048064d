import type { Schemas } from '../../../generated/dr-provisioning/bindings.js';
import { requireIdentity, type Access } from '../../http/access.js';
import { invalidInput } from '../../http/errors.js';
import type { Network } from '../../support/networks.js';
import { ensureMay, ensureMaySubscribe, guardedBy } from '../access.js';
import { urlObjection } from '../../outbound/destinations.js';
import { usesOlderSpelling } from '../spelling.js';
import { ensureMayManage, ownerAfterUpdate } from '../groups/ownership.js';
import { showSubscription, subscriptionUrl } from '../representations.js';
import type { LegacyHandlers } from '../legacy-caller.js';
import type { OwnerGroups } from '../store/owner-groups.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Subscription, SubscriptionFields } from '../store/subscription-types.js';
import { ensureTeamUnchanged, mayChangeSubscription } from '../team-access.js';
import type { Lookup } from './lookup.js';

interface Services {
  access: Access;
  lookup: Lookup;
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

export function legacySubscriptionHandlers({ access, lookup, subscriptions, groups, deliveryAllow }: Services) {
  return {
    async createSubscription(request, caller) {
      const { path, exchange } = request;
      const feed = await lookup.feed(caller.member, 'subscribe', path.feedId);
      const given = await request.json();
      const creator = caller.identity ?? caller.member;
      const fields = {
        ...readFields(given, deliveryAllow),
        ...guardedBy(creator, given.aaf_instance),
        ...(await access.teams.teamForReader(creator, { kind: 'subscription', named: given.team, source: feed })),
        owner: caller.name,
      };
      ensureMaySubscribe(caller.identity, request.headers['x-exclude-aaf'], feed, fields);
      const body = showSaved(
        await subscriptions.create({ ...fields, feedId: feed.id, olderSpelling: usesOlderSpelling(exchange) }),
        exchange.baseUrl,
      );
      return { status: 201, headers: { Location: body.links.self }, body };
    },

    async listSubscriptions({ path, exchange: { baseUrl } }, { member }) {
      await lookup.feed(member, 'view', path.feedId);
      const ids = await subscriptions.liveIdsOfFeed(path.feedId, member);
      return { status: 200, body: ids.map((id) => subscriptionUrl(baseUrl, id)) };
    },

    async getSubscription({ path, exchange }, caller) {
      const subscription = await lookup.subscription(caller.member, 'view', path.subId);
      ensureMay(caller.identity, 'sub', subscription, 'read');
      await ensureMayManage(groups, caller, subscription);
      const mayChange = mayChangeSubscription(caller.member, subscription, await lookup.feedOf(subscription));
      return { status: 200, body: showSubscription(subscription, exchange.baseUrl, mayChange ? 'owner' : 'anyone') };
    },

    async updateSubscription(request, caller) {
      const { subId } = request.path;
      ensureMay(caller.identity, 'sub', await lookup.subscription(caller.member, 'change', subId), 'edit');
      const body = await request.json();
      const fields = readFields(body, deliveryAllow);
      // Read again, because a slow body must not carry an old owner's rights past a change.
      const member = caller.member && (await requireIdentity(access, request.exchange));
      const subscription = await lookup.subscription(member, 'change', subId);
      ensureTeamUnchanged(body.team, subscription.team);
      await ensureMayManage(groups, caller, subscription, 400);
      const owner = ownerAfterUpdate(caller, subscription, body.changeowner);
      const updated = await subscriptions.update(subId, { ...fields, owner });
      return { status: 200, body: showSaved(updated, request.exchange.baseUrl) };
    },

    async controlSubscription(request, caller) {
      const subscription = await lookup.subscription(caller.member, 'change', request.path.subId, 400);
      ensureMay(caller.identity, 'sub', subscription, 'read');
      const { failed } = await request.json();
      await ensureMayManage(groups, caller, subscription);
      if (!failed) await subscriptions.endBackOff(subscription.id);
      return { status: 202 };
    },

    async deleteSubscription({ path }, caller) {
      const subscription = await lookup.subscription(caller.member, 'end', path.subId);
      ensureMay(caller.identity, 'sub', subscription, 'delete');
      await ensureMayManage(groups, caller, subscription);
      await subscriptions.delete(path.subId);
      return { status: 204 };
    },
  } satisfies LegacyHandlers;
}
