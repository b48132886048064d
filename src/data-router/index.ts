import type { Access } from '../http/access.js';
import type { Feature } from '../http/api.js';
import type { Platform } from '../storage/storage.js';
import { Courier } from './delivery/courier.js';
import { DeadLetters } from './subscriptions/dead-letters.js';
import { Dispatcher } from './delivery/dispatcher.js';
import { Files } from './store/files.js';
import { Leases } from './store/leases.js';
import { Outcomes } from './delivery/outcomes.js';
import { startHousekeeping } from './housekeeping.js';
import { provisioningApi } from './api.js';
import { Feeds } from './store/feed-cache.js';
import { Groups } from './store/owner-groups.js';
import { Parameters } from './internal/parameters.js';
import { Subscriptions } from './store/subscription-cache.js';
import { catalogHandlers } from './feeds/handlers.js';
import { createFileCensus } from './subscriptions/counts.js';
import { fileHandlers } from './files/handlers.js';
import { importHandlers } from './importing/handlers.js';
import { queueHandlers } from './subscriptions/queue-handlers.js';
import { publishingApi } from './publishing/handlers.js';
import { PublishIds } from './publishing/publish-ids.js';
import { Publisher } from './publishing/publisher.js';
import type { DataRouterSettings } from './settings.js';

export async function createDataRouter(platform: Platform, settings: DataRouterSettings, access: Access) {
  const { db } = platform;
  // Nodes may all have one name, and their publish ids must still differ.
  const node = `${settings.nodeName}.${platform.installation.startNumber}`;
  const nodeName = db.exclusive ? settings.nodeName : node;
  if (!db.exclusive) platform.logger.info({ node }, 'joined the cluster');
  const feeds = new Feeds(platform);
  const subscriptions = new Subscriptions(platform);
  const files = new Files(platform);
  const leases = new Leases(db, node);
  const outcomes = new Outcomes(platform, files, leases);
  const courier = new Courier(platform.bodies, settings);
  const dispatcher = new Dispatcher({ platform, settings, feeds, subscriptions, files, leases, outcomes, courier });
  const publisher = new Publisher(platform, files, await PublishIds.resume(db.read, nodeName), (due) =>
    dispatcher.take(due),
  );
  const groups = new Groups(db);
  const parameters = new Parameters(db, settings);

  const feature: Feature = {
    apis: [
      provisioningApi({ access, feeds, subscriptions, groups, parameters, deliveryAllow: settings.deliveryAllow }),
      publishingApi({ access, db, feeds, subscriptions, publisher, outcomes }),
    ],
    start() {
      dispatcher.start();
      startHousekeeping({ platform, settings, subscriptions, files });
    },
    stop: (graceMs) => dispatcher.stop(graceMs),
  };
  const operations = {
    ...catalogHandlers(platform, settings.deliveryAllow),
    ...queueHandlers(db.read, subscriptions, new DeadLetters(platform, files)),
    ...fileHandlers(db.read, feeds, publisher),
    ...importHandlers(platform, settings),
  };
  return { ...feature, operations, census: createFileCensus(platform) };
}
