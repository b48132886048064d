import { contract, type Operations } from '../../../generated/dr-publishing/bindings.js';
import { admitToArea, type Access } from '../../http/access.js';
import { defineApi, type Api } from '../../http/api.js';
import { noSuchRoute, problemReply, type ApiError, type ErrorReply } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import type { RequestBody } from '../../http/request-body.js';
import type { Database } from '../../storage/database.js';
import type { Outcomes } from '../delivery/outcomes.js';
import { noSuch, notPrivileged } from '../errors.js';
import { logHandlers } from '../logs/handlers.js';
import type { Feeds } from '../store/feed-cache.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import { admitPublisher, admitToFeedLog, type Endpoint } from './endpoint-login.js';
import type { Publisher } from './publisher.js';
import { readSubmission, type PublishRequest } from './submission.js';

export interface PublishingServices {
  access: Access;
  db: Database;
  feeds: Feeds;
  subscriptions: Subscriptions;
  publisher: Publisher;
  outcomes: Outcomes;
}

function renderError(error: ApiError, { method, rawPath }: Exchange): ErrorReply {
  // Files cannot be fetched. The original says so with 404, and keeps 405 for the other methods.
  const isFetch = error.status === 405 && method === 'GET' && rawPath.startsWith('/publish/');
  return problemReply(isFetch ? noSuchRoute(method) : error);
}

export function publishingApi({ access, db, feeds, subscriptions, publisher, outcomes }: PublishingServices): Api {
  async function submit(request: PublishRequest, endpoint: Endpoint, body?: RequestBody) {
    const publishId = await publisher.publish(readSubmission(request, endpoint), body);
    return { status: 204, headers: { 'X-DMAAP-DR-PUBLISH-ID': publishId, 'X-ATT-DR-PUBLISH-ID': publishId } } as const;
  }

  return defineApi<
    Operations,
    { 'endpoint-login': Endpoint } & Record<'feed-log-reader' | 'log-reader' | 'releaser', undefined>
  >({
    contract,
    renderError,
    guards: {
      'endpoint-login': ({ path, exchange }) => admitPublisher(access, feeds, path.feedId, exchange),
      'feed-log-reader': async ({ path, exchange }) => admitToFeedLog(access, await feeds.find(path.feedId), exchange),
      'log-reader': ({ exchange }) => admitToArea(access, exchange, 'logs'),
      releaser: ({ exchange }) => admitToArea(access, exchange, 'releases'),
    },
    handlers: {
      publishFile: (request, endpoint) => submit(request, endpoint, request.exchange.body),

      retractFile: (request, endpoint) => submit(request, endpoint),

      async releaseFile({ path: { subId, publishId } }) {
        if (!/^\d{1,15}$/.test(subId)) throw noSuch('subscription', subId);
        const { id, privileged, suspended } = await subscriptions.getLive(Number(subId));
        if (!privileged) throw notPrivileged(id);
        if (suspended || !(await outcomes.release(id, publishId))) throw noSuch('file to release with id', publishId);
        return { status: 200 };
      },

      ...logHandlers(db, subscriptions),
    },
  });
}
