import { createSender } from '../../outbound/settings.js';
import { Leases, SUBSCRIPTION_LEASES } from '../../outbound/store/leases.js';
import type { Platform } from '../../storage/storage.js';
import { Pacer } from '../../support/pacer.js';
import type { DataRouterSettings } from '../settings.js';
import type { Feeds } from '../store/feed-cache.js';
import type { Files } from '../store/files.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { Revocations } from '../subscriptions/revocations.js';
import { Dispatcher } from './dispatcher.js';
import { Outcomes } from './outcomes.js';
import { Payloads } from './payloads.js';
import { WorkerStorage } from './worker-storage.js';

/** Each statement of a commit needs a turn of the event loop. In short turns the next commit runs while these are sent. */
const SENDS_PER_TURN = 8;

interface Stores {
  feeds: Feeds;
  subscriptions: Subscriptions;
  files: Files;
  revocations: Revocations;
}

export function createDelivery(platform: Platform, settings: DataRouterSettings, stores: Stores, leaseHolder: string) {
  const { db, bodies, clock, installation, logger } = platform;
  const allow = settings.deliveryAllow;
  const pacer = new Pacer(SENDS_PER_TURN);
  const outcomes = new Outcomes(platform, stores.files, pacer, leaseHolder);
  const sender = createSender(settings);
  const dispatcher = new Dispatcher(platform, {
    settings,
    clock,
    installation,
    logger,
    allow,
    sender,
    outcomes,
    payloads: new Payloads(bodies, settings.deliveryUnzipLimitBytes),
    storage: new WorkerStorage(
      platform,
      stores,
      stores.files,
      new Leases(db, SUBSCRIPTION_LEASES, leaseHolder, platform.workers),
    ),
    pacer,
  });
  return { dispatcher, outcomes };
}
