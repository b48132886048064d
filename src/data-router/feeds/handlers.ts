import { invalidInput } from '../../http/errors.js';
import { afterId, pageReply, pageSize, type OperatorHandlers, type OperatorSchemas } from '../../http/operations.js';
import { applyChange } from '../../storage/change.js';
import type { Platform } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import { guardedBy } from '../access.js';
import {
  deleteFeed,
  distinctLogins,
  insertFeed,
  liveFeed,
  pageOfFeeds,
  updateFeed,
  type EndpointLogin,
  type Feed,
} from '../store/feeds.js';
import { readAddresses } from './addresses.js';
import { reportFeeds } from './reports.js';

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

/** An operator manages every feed, whoever owns it, and is shown no password. */
export function feedHandlers(platform: Platform) {
  const { read } = platform.db;
  const reportFeed = async (feed: Feed) => present((await reportFeeds(read, [feed]))[0]);

  return {
    async pageFeeds({ query }) {
      return pageReply(
        query,
        await pageOfFeeds(read, query.search, afterId(query), pageSize(query) + 1),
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
        keep,
        checkMd5,
      } = await request.json();
      if (name.trim() === '') throw invalidInput('Field name must not be blank.');
      const fields = {
        name,
        version,
        description,
        owner,
        ...guardedBy(caller, aafInstance),
        businessDescription: '',
        classification: 'unclassified',
        suspended: false,
        groupId: 0,
        endpointIds: distinctLogins(withPasswords(logins, [])),
        endpointAddrs: readAddresses(addresses, 'addresses'),
        keep: { maxAgeMs: 0, maxBytes: 0, ...keep },
        checkMd5,
      };
      return {
        status: 201,
        body: await reportFeed(await applyChange(platform, (change) => insertFeed(change, fields))),
      };
    },

    inspectFeed: async ({ path }) => ({ status: 200, body: await reportFeed(await liveFeed(read, path.feedId)) }),

    async editFeed(request) {
      const { logins, addresses, keep, ...fields } = await request.json();
      const changed = (feed: Feed) => ({
        ...feed,
        ...fields,
        keep: { ...feed.keep, ...keep },
        endpointIds: logins ? withPasswords(logins, feed.endpointIds) : feed.endpointIds,
        endpointAddrs: addresses ? readAddresses(addresses, 'addresses') : feed.endpointAddrs,
      });
      const edited = await applyChange(platform, (change) =>
        updateFeed(change, request.path.feedId, changed, platform.clock.now()),
      );
      return { status: 200, body: await reportFeed(edited) };
    },

    async removeFeed({ path }) {
      await applyChange(platform, (change) => deleteFeed(change, path.feedId));
      return { status: 204 };
    },
  } satisfies Partial<OperatorHandlers>;
}
