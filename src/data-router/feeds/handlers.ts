import type { Knex } from 'knex';
import { invalidInput } from '../../http/errors.js';
import { afterId, pageReply, pageSize, type OperatorHandlers, type OperatorSchemas } from '../../http/operations.js';
import { applyChange } from '../../storage/change.js';
import { whereContains } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import type { Network } from '../../support/networks.js';
import { guardedBy } from '../access.js';
import { readAddresses } from './legacy-handlers.js';
import {
  deleteFeed,
  distinctLogins,
  feedsTable,
  insertFeed,
  liveFeed,
  toFeed,
  updateFeed,
  type EndpointLogin,
  type Feed,
} from '../store/feeds.js';
import {
  deleteSubscription,
  insertSubscription,
  liveSubscriptions,
  updateSubscription,
} from '../store/subscriptions.js';
import { urlObjection } from '../../outbound/destinations.js';
import { noSuch } from '../errors.js';
import { reportFeeds, reportSubscriptions, type SubscriptionReport } from '../subscriptions/reports.js';

const PLAIN_SUBSCRIPTION = {
  ...{ user: '', password: '', groupId: 0, olderSpelling: false },
  ...{
    use100: false,
    metadataOnly: false,
    decompress: false,
    privileged: false,
    followRedirect: false,
    suspended: false,
  },
};

function withPasswords(
  logins: OperatorSchemas['NewFeed']['logins'],
  stored: readonly EndpointLogin[],
): EndpointLogin[] {
  return logins.flatMap(({ id, password }, index) => {
    const kept = stored.filter((login) => login.id === id);
    if (password === undefined && kept.length === 0)
      throw invalidInput(`Field logins[${index}].password is required, because the login is new.`);
    return password === undefined ? kept : [{ id, password }];
  });
}

export async function reportSubscription(db: Knex, id: number): Promise<SubscriptionReport> {
  const [report] = await reportSubscriptions(db, 's.id = ?', [id]);
  if (!report) throw noSuch('subscription', id);
  return report;
}

/** An operator manages every feed and subscription, whoever owns it, and is shown no password. */
export function catalogHandlers(storage: Storage, deliveryAllow: readonly Network[]) {
  const { read } = storage.db;
  const reportFeed = async (feed: Feed) => present((await reportFeeds(read, [feed]))[0]);

  function ensureDeliverable(url: string | undefined): void {
    const objection = url !== undefined && urlObjection(url, deliveryAllow);
    if (objection) throw invalidInput(`Field url ${objection}.`);
  }

  return {
    async pageFeeds({ query }) {
      const rows = await feedsTable(read)
        .whereNull('deleted_at')
        .where(whereContains('live_name', query.search))
        .where('id', '>', afterId(query))
        .orderBy('id')
        .limit(pageSize(query) + 1);
      return pageReply(
        query,
        rows.map(toFeed),
        ({ id }) => id,
        (feeds) => reportFeeds(read, feeds),
      );
    },

    async addFeed(request, caller) {
      const {
        name,
        version = 'v1',
        description = '',
        owner = caller.id,
        logins,
        addresses = [],
        aafInstance,
      } = await request.json();
      if (name.trim() === '') throw invalidInput('Field name must not be blank.');
      const fields = {
        ...{ name, version, description, owner, ...guardedBy(caller, aafInstance) },
        ...{ businessDescription: '', classification: 'unclassified', suspended: false, groupId: 0 },
        endpointIds: distinctLogins(withPasswords(logins, [])),
        endpointAddrs: readAddresses(addresses, 'addresses'),
      };
      return {
        status: 201,
        body: await reportFeed(await applyChange(storage, (change) => insertFeed(change, fields))),
      };
    },

    inspectFeed: async ({ path }) => ({ status: 200, body: await reportFeed(await liveFeed(read, path.feedId)) }),

    async editFeed(request) {
      const { logins, addresses, ...fields } = await request.json();
      const edited = await applyChange(storage, (change) =>
        updateFeed(change, request.path.feedId, (feed) => ({
          ...feed,
          ...fields,
          endpointIds: logins ? withPasswords(logins, feed.endpointIds) : feed.endpointIds,
          endpointAddrs: addresses ? readAddresses(addresses, 'addresses') : feed.endpointAddrs,
        })),
      );
      return { status: 200, body: await reportFeed(edited) };
    },

    async removeFeed({ path }) {
      await applyChange(storage, (change) => deleteFeed(change, path.feedId));
      return { status: 204 };
    },

    async pageSubscriptions({ query }) {
      const ofFeed = query.feedId === undefined ? [] : [query.feedId];
      const condition = `${ofFeed.map(() => 's.feed_id = ? and').join()} s.id > ? order by s.id limit ?`;
      const reports = await reportSubscriptions(read, condition, [...ofFeed, afterId(query), pageSize(query) + 1]);
      return pageReply(
        query,
        reports,
        ({ id }) => id,
        (shown) => shown,
      );
    },

    async addSubscription(request, caller) {
      const fields = await request.json();
      ensureDeliverable(fields.url);
      const { id } = await applyChange(storage, async (change) => {
        const { aafInstance } = await liveFeed(change.trx, fields.feedId);
        const defaults = { ...PLAIN_SUBSCRIPTION, ...guardedBy(caller, aafInstance), owner: caller.id };
        return insertSubscription(change, { ...defaults, ...fields });
      });
      return { status: 201, body: await reportSubscription(read, id) };
    },

    inspectSubscription: async ({ path }) => ({ status: 200, body: await reportSubscription(read, path.subId) }),

    async editSubscription(request) {
      const [{ subId }, fields] = [request.path, await request.json()];
      ensureDeliverable(fields.url);
      await applyChange(storage, async (change) => {
        const [stored] = await liveSubscriptions(change.trx, { id: subId });
        if (!stored) throw noSuch('subscription', subId);
        await updateSubscription(change, subId, { ...stored, ...fields });
      });
      return { status: 200, body: await reportSubscription(read, subId) };
    },

    async removeSubscription({ path }) {
      await applyChange(storage, (change) => deleteSubscription(change, path.subId));
      return { status: 204 };
    },
  } satisfies Partial<OperatorHandlers>;
}
