import { requireIdentity, type Access } from '../../http/access.js';
import { afterId, pageReply, pageSize, type OperatorHandlers } from '../../http/operations.js';
import { applyChange } from '../../storage/change.js';
import type { Platform } from '../../storage/storage.js';
import type { Network } from '../../support/networks.js';
import { guardedBy } from '../access.js';
import { feedScope, liveFeed } from '../store/feeds.js';
import { visibleSubscriptionIds } from '../store/reports.js';
import type { SubscriptionFields } from '../store/subscription-types.js';
import {
  deleteSubscription,
  insertSubscription,
  liveSubscription,
  updateSubscription,
} from '../store/subscriptions.js';
import { rightsToSubscription } from '../team-access.js';
import { changedFields } from './changes.js';
import type { Lookup } from './lookup.js';
import type { Replays } from './replays.js';
import { reportSubscription, reportSubscriptions } from './reports.js';

const DEFAULTS: Omit<SubscriptionFields, 'url' | 'owner'> = {
  user: '',
  password: '',
  groupId: 0,
  use100: false,
  metadataOnly: false,
  decompress: false,
  privileged: false,
  followRedirect: false,
  suspended: false,
};

interface Services {
  platform: Platform;
  access: Access;
  lookup: Lookup;
  replays: Replays;
}

/** No reply shows a secret. */
export function subscriptionHandlers(
  { platform, access, lookup, replays }: Services,
  deliveryAllow: readonly Network[],
) {
  const { db, clock } = platform;

  return {
    async pageSubscriptions({ query }, caller) {
      const ids = await visibleSubscriptionIds(
        db.read,
        lookup.member(caller),
        query,
        afterId(query),
        pageSize(query) + 1,
      );
      return pageReply(
        query,
        ids,
        (id) => id,
        (shown) => reportSubscriptions(db.read, shown),
      );
    },

    async addSubscription(request, caller) {
      const { feedId, from, team: named, ...given } = await request.json();
      const fields = changedFields({ ...DEFAULTS, url: given.url, owner: caller.id }, given, deliveryAllow);
      const feed = await lookup.feed(caller, 'subscribe', feedId);
      const reader = await access.teams.teamForReader(caller, { kind: 'subscription', named, source: feed });
      const backfill = from === undefined ? undefined : await replays.find(feed, { from });
      const { id } = await applyChange(platform, async (change) => {
        const guard = guardedBy(caller, feed.aafInstance);
        const made = await insertSubscription(change, { ...fields, ...guard, ...reader, feedId, olderSpelling: false });
        if (backfill) await replays.begin(change.trx, made, backfill);
        return made;
      });
      if (backfill) replays.begun(id);
      return { status: 201, body: await reportSubscription(db.read, id) };
    },

    async inspectSubscription({ path }, caller) {
      const subscription = await lookup.subscription(caller, 'view', path.subId);
      const rights = rightsToSubscription(lookup.member(caller), subscription, await lookup.feedOf(subscription));
      return { status: 200, body: { ...(await reportSubscription(db.read, path.subId)), rights } };
    },

    async editSubscription(request) {
      const { subId } = request.path;
      const given = await request.json();
      // The caller is identified again, because its rights may have ended while a slow body was arriving.
      await lookup.subscription(await requireIdentity(access, request.exchange), 'change', subId);
      await applyChange(platform, async (change) => {
        const stored = await liveSubscription(change.trx, subId);
        await updateSubscription(change, subId, changedFields(stored, given, deliveryAllow), clock.now());
      });
      return { status: 200, body: await reportSubscription(db.read, subId) };
    },

    async removeSubscription({ path }, caller) {
      await lookup.subscription(caller, 'end', path.subId);
      await applyChange(platform, (change) => deleteSubscription(change, path.subId));
      return { status: 204 };
    },

    async replaySubscription(request, caller) {
      const { id, feedId } = await lookup.subscription(caller, 'change', request.path.subId);
      const range = await replays.find(await liveFeed(db.read, feedId), await request.json());
      await db.write(async (trx) => replays.begin(trx, await liveSubscription(trx, id), range), [feedScope(feedId)]);
      replays.begun(id);
      return { status: 202, body: { count: range.count } };
    },
  } satisfies Partial<OperatorHandlers>;
}
