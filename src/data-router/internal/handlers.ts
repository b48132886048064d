import type { Schemas } from '../../../generated/dr-provisioning/bindings.js';
import { Encoded, jsonArrayText, mapPages } from '../../http/reply.js';
import type { Feed } from '../store/feeds.js';
import { showFeed, showSubscription } from '../representations.js';
import type { LegacyHandlers } from '../legacy-caller.js';
import type { Feeds } from '../store/feed-cache.js';
import type { OwnerGroups } from '../store/owner-groups.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Parameters } from './parameters.js';
import type { Subscription } from '../store/subscription-types.js';

interface Services {
  feeds: Feeds;
  subscriptions: Subscriptions;
  groups: OwnerGroups;
  parameters: Parameters;
}

const dates = ({ createdAt, updatedAt }: Feed | Subscription) => ({ created_date: createdAt, last_mod: updatedAt });

/** Streamed, because 100,000 subscriptions make some 50 MB. */
async function* dumpText(services: Services, baseUrl: string): AsyncGenerator<string> {
  const dumpFeed = (feed: Feed): Schemas['DumpedFeed'] => ({
    feedid: feed.id,
    ...showFeed(feed, baseUrl, 'anyone'),
    deleted: feed.deleted,
    ...dates(feed),
  });
  const dumpSubscription = (subscription: Subscription): Schemas['DumpedSubscription'] => ({
    subid: subscription.id,
    feedid: subscription.feedId,
    ...showSubscription(subscription, baseUrl, 'anyone'),
    ...dates(subscription),
  });
  const parameters = JSON.stringify(await services.parameters.all());
  yield '{"feeds":';
  yield* jsonArrayText(mapPages(services.feeds.pages(), dumpFeed));
  yield ',"groups":';
  yield* jsonArrayText(services.groups.pages());
  yield ',"subscriptions":';
  yield* jsonArrayText(mapPages(services.subscriptions.pages(), dumpSubscription));
  yield `,"parameters":${parameters},"ingress":[],"egress":{},"routing":[]}`;
}

export function internalHandlers(services: Services) {
  const { parameters } = services;
  return {
    dumpProvisioning({ exchange }) {
      return { status: 200, body: new Encoded<Schemas['ProvisioningDump']>(dumpText(services, exchange.baseUrl)) };
    },

    // Every change is in force before it is answered, so there is nothing to reload.
    fetchProvisioning: () => ({ status: 204 }),

    async getParameter({ path }) {
      return { status: 200, body: `${await parameters.get(path.name)}\n` };
    },

    async createParameter({ path, query }) {
      await parameters.create(path.name, query.val.join('|'));
      return { status: 200 };
    },

    async updateParameter({ path, query }) {
      await parameters.update(path.name, query.val.join('|'));
      return { status: 200 };
    },

    async deleteParameter({ path }) {
      await parameters.delete(path.name);
      return { status: 200 };
    },
  } satisfies LegacyHandlers;
}
