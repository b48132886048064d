import { toFeed, updateFeed, type Feed } from '../../data-router/store/feeds.js';
import { toSubscription } from '../../data-router/store/subscription-rows.js';
import { deleteSubscription, updateSubscription } from '../../data-router/store/subscriptions.js';
import { ensureTeamUnchanged, maySeeSubscription } from '../../data-router/team-access.js';
import { invalidInput } from '../../http/errors.js';
import { streamJsonArray } from '../../http/reply.js';
import { feedPages, subscriberPages } from '../store/lists.js';
import { deleted, eachShown, picked, type SomeHandlers } from './caller.js';
import type { BusView } from './context.js';
import * as feeds from './feeds.js';
import * as subscribers from './subscribers.js';

function nameMatches(name: string, wanted: string | undefined, match: string | undefined): boolean {
  if (!wanted) return true;
  if (match === 'startsWith') return name.startsWith(wanted);
  return match === 'contains' ? name.includes(wanted) : name === wanted;
}

const visibleFeeds = ({ db, rights }: BusView): AsyncGenerator<Feed[]> =>
  picked(feedPages(db, rights.scope('feed')), (row) =>
    rights.may('view', { kind: 'feed', team: row.team, name: row.name }) ? toFeed(row) : undefined,
  );

export const feedHandlers = {
  listBusFeeds({ query: { feedName, version, match } }, caller) {
    const isWanted = (feed: Feed): boolean =>
      nameMatches(feed.name, feedName, match) && (!version || feed.version === version);
    const found = picked(visibleFeeds(caller), (feed) => (isWanted(feed) ? feed : undefined));
    return { status: 200, body: streamJsonArray(eachShown(found, (feed) => feeds.showFeed(caller, feed))) };
  },

  async addBusFeed(request, caller) {
    const body = await request.json();
    return caller.edit(async (edit) => ({
      status: 200,
      body: await feeds.showFeed(edit, await feeds.addFeed(edit, body, request.query.useExisting)),
    }));
  },

  getBusFeed: async ({ path }, caller) => ({
    status: 200,
    body: await feeds.showFeed(caller, await feeds.getFeed(caller, path.feedId, 'view')),
  }),

  async updateBusFeed(request, caller) {
    const { feedDescription, suspended, formatUuid } = await request.json();
    return caller.edit(async (edit) => {
      const { id } = await feeds.getFeed(edit, request.path.feedId, 'manage');
      const updated = await updateFeed(edit.change, id, (feed) => ({
        ...feed,
        description: feedDescription ?? feed.description,
        suspended: suspended ?? feed.suspended,
        annotations: { ...feed.annotations, ...(formatUuid !== undefined && { formatUuid }) },
      }));
      return { status: 200, body: await feeds.showFeed(edit, updated) };
    });
  },

  deleteBusFeed: ({ path }, caller) =>
    deleted(caller, async (edit) => feeds.removeFeed(edit, await feeds.getFeed(edit, path.feedId, 'manage'))),

  listPublishers(_request, caller) {
    const publishersOf = (feed: Feed) => feed.endpointIds.map((login) => feeds.showPublisher(caller, feed, login));
    return { status: 200, body: streamJsonArray(picked(visibleFeeds(caller), publishersOf)) };
  },

  async addPublisher(request, caller) {
    const body = await request.json();
    return {
      status: 201,
      body: await caller.edit(async (edit) =>
        feeds.addPublisher(edit, await feeds.feedReferredTo(edit, body, 'publisher'), body),
      ),
    };
  },

  async getPublisher({ path }, caller) {
    const { feed, login } = await feeds.getPublisher(caller, path.pubId, 'view');
    return { status: 200, body: feeds.showPublisher(caller, feed, login) };
  },

  async updatePublisher(request, caller) {
    const { username, userpwd, dcaeLocationName: location } = await request.json();
    return caller.edit(async (edit) => {
      const { feed, login } = await feeds.getPublisher(edit, request.path.pubId, 'manage');
      const changed = { ...login, id: username || login.id, password: userpwd || login.password, location };
      const updated = await feeds.changeLogins(edit, feed, (logins) =>
        logins.map((other) => (other.label === login.label ? changed : other)),
      );
      return { status: 200, body: feeds.showPublisher(edit, updated, changed) };
    });
  },

  deletePublisher: ({ path }, caller) =>
    deleted(caller, async (edit) => {
      const { feed, login } = await feeds.getPublisher(edit, path.pubId, 'manage');
      await feeds.changeLogins(edit, feed, (logins) => logins.filter(({ label }) => label !== login.label));
    }),

  listSubscribers(_request, caller) {
    const { db, rights } = caller;
    const shown = picked(subscriberPages(db, rights.scope('subscription'), rights.identity?.id ?? ''), (row) => {
      const subscription = toSubscription(row);
      const isVisible = maySeeSubscription(rights.member, subscription, row.feed_team);
      return isVisible ? subscribers.showSubscriber(caller, subscription) : undefined;
    });
    return { status: 200, body: streamJsonArray(shown) };
  },

  async addSubscriber(request, caller) {
    const body = await request.json();
    const added = await caller.edit(async (edit) =>
      subscribers.addSubscriber(edit, await feeds.feedReferredTo(edit, body, 'subscriber'), body),
    );
    return { status: 201, body: subscribers.showSubscriber(caller, added) };
  },

  getSubscriber: async ({ path }, caller) => ({
    status: 200,
    body: subscribers.showSubscriber(caller, await subscribers.getSubscriber(caller, path.subId, 'view')),
  }),

  async updateSubscriber(request, caller) {
    const body = await request.json();
    const updated = await caller.edit(async (edit) => {
      const { id, feedId, team, owner, groupId } = await subscribers.getSubscriber(edit, request.path.subId, 'change');
      ensureTeamUnchanged(body.team, team);
      if (body.feedId !== String(feedId)) throw invalidInput(`Field feedId is required, and must stay ${feedId}.`);
      return updateSubscription(edit.change, id, { ...subscribers.subscriberFields(edit, body, owner), groupId });
    });
    return { status: 200, body: subscribers.showSubscriber(caller, updated) };
  },

  deleteSubscriber: ({ path }, caller) =>
    deleted(caller, async (edit) =>
      deleteSubscription(edit.change, (await subscribers.getSubscriber(edit, path.subId, 'end')).id),
    ),
} satisfies SomeHandlers;
