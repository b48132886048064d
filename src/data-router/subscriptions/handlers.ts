import { afterId, pageReply, pageSize, type OperatorHandlers } from '../../http/operations.js';
import { applyChange } from '../../storage/change.js';
import type { Platform } from '../../storage/storage.js';
import type { Network } from '../../support/networks.js';
import { guardedBy } from '../access.js';
import { feedScope, liveFeed } from '../store/feeds.js';
import { pageOfReports } from '../store/reports.js';
import {
  deleteSubscription,
  insertSubscription,
  liveSubscription,
  updateSubscription,
  type SubscriptionFields,
} from '../store/subscriptions.js';
import { changedFields } from './changes.js';
import type { Replays } from './replays.js';
import { reportSubscription, toReport } from './reports.js';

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

/** An operator manages every subscription, whoever owns it, and is shown no secret. */
export function subscriptionHandlers(platform: Platform, replays: Replays, deliveryAllow: readonly Network[]) {
  const { db, clock } = platform;

  return {
    async pageSubscriptions({ query }) {
      const rows = await pageOfReports(db.read, query.feedId, afterId(query), pageSize(query) + 1);
      return pageReply(
        query,
        rows,
        ({ id }) => id,
        (shown) => shown.map(toReport),
      );
    },

    async addSubscription(request, caller) {
      const { feedId, from, ...given } = await request.json();
      const fields = changedFields({ ...DEFAULTS, url: given.url, owner: caller.id }, given, deliveryAllow);
      const feed = await liveFeed(db.read, feedId);
      const backfill = from === undefined ? undefined : await replays.find(feed, { from });
      const { id } = await applyChange(platform, async (change) => {
        const guard = guardedBy(caller, feed.aafInstance);
        const made = await insertSubscription(change, { ...fields, ...guard, feedId, olderSpelling: false });
        if (backfill) await replays.begin(change.trx, made, backfill);
        return made;
      });
      if (backfill) replays.begun(id);
      return { status: 201, body: await reportSubscription(db.read, id) };
    },

    inspectSubscription: async ({ path }) => ({ status: 200, body: await reportSubscription(db.read, path.subId) }),

    async editSubscription(request) {
      const { subId } = request.path;
      const given = await request.json();
      await applyChange(platform, async (change) => {
        const stored = await liveSubscription(change.trx, subId);
        await updateSubscription(change, subId, changedFields(stored, given, deliveryAllow), clock.now());
      });
      return { status: 200, body: await reportSubscription(db.read, subId) };
    },

    async removeSubscription({ path }) {
      await applyChange(platform, (change) => deleteSubscription(change, path.subId));
      return { status: 204 };
    },

    async replaySubscription(request) {
      const { id, feedId } = await liveSubscription(db.read, request.path.subId);
      const range = await replays.find(await liveFeed(db.read, feedId), await request.json());
      await db.write(async (trx) => replays.begin(trx, await liveSubscription(trx, id), range), [feedScope(feedId)]);
      replays.begun(id);
      return { status: 202, body: { count: range.count } };
    },
  } satisfies Partial<OperatorHandlers>;
}
