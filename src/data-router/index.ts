import type { Access } from '../http/access.js';
import type { Feature } from '../http/api.js';
import type { Platform } from '../storage/storage.js';
import type { AnnouncementTopics } from './announcement-topics.js';
import { operatorHandlers, provisioningApi, publishingApi, type Services } from './api.js';
import { createDelivery } from './delivery/index.js';
import { silentFeeds } from './feeds/announcing.js';
import { startHousekeeping } from './housekeeping.js';
import { Parameters } from './internal/parameters.js';
import { PublishIds } from './publishing/publish-ids.js';
import { Publisher } from './publishing/publisher.js';
import type { DataRouterSettings } from './settings.js';
import { Feeds } from './store/feed-cache.js';
import { Files } from './store/files.js';
import { fileSampler } from './store/history.js';
import { nodeNames } from './store/node.js';
import { OwnerGroups } from './store/owner-groups.js';
import { Subscriptions } from './store/subscription-cache.js';
import { createFileCounts } from './subscriptions/counts.js';
import { DeadLetters } from './subscriptions/dead-letters.js';
import { Lookup } from './subscriptions/lookup.js';
import { Replays } from './subscriptions/replays.js';
import { clientCertificates, reportsNeedingAttention } from './subscriptions/reports.js';
import { Revocations } from './subscriptions/revocations.js';

export async function createDataRouter(
  platform: Platform,
  settings: DataRouterSettings & { publicUrl: string | undefined },
  access: Access,
  topics: AnnouncementTopics,
) {
  const node = nodeNames(platform, settings.nodeName);
  if (node.isInCluster) platform.logger.info({ node: node.leaseHolder }, 'joined the cluster');
  const feeds = new Feeds(platform);
  const revocations = new Revocations(platform, access, feeds);
  const stores = { feeds, subscriptions: new Subscriptions(platform), files: new Files(platform), revocations };
  const { dispatcher, outcomes } = createDelivery(platform, settings, stores, node.leaseHolder);
  const ids = await PublishIds.resume(platform.db.read, node.inPublishIds, platform.workers);
  const services: Services = {
    platform,
    settings,
    access,
    outcomes,
    topics,
    ...stores,
    lookup: new Lookup(access, feeds, stores.subscriptions),
    groups: new OwnerGroups(platform.db, platform.quotas),
    parameters: new Parameters(platform.db, settings),
    publisher: new Publisher(platform, {
      ...stores,
      topics,
      publicUrl: settings.publicUrl,
      ids,
      onDue: (due) => dispatcher.take(due),
    }),
    deadLetters: new DeadLetters(platform, stores.files),
    replays: new Replays(platform),
  };

  const feature: Feature = {
    apis: [provisioningApi(services), publishingApi(services)],
    start() {
      revocations.start();
      dispatcher.start();
      services.replays.start();
      startHousekeeping(services);
    },
    stop: (graceMs) => dispatcher.stop(graceMs),
  };
  const forQuotas = { findFeed: (id: number) => stores.feeds.find(id) };
  const { read } = platform.db;
  const forNotices = {
    subscriptions: () => reportsNeedingAttention(read),
    silentFeeds: () => silentFeeds(read, topics),
    certificates: () => clientCertificates(stores.subscriptions),
  };
  return {
    ...feature,
    forQuotas,
    forNotices,
    sampler: fileSampler(read),
    operations: operatorHandlers(services),
    countFiles: createFileCounts(platform),
  };
}
