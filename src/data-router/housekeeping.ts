import { pruneOldest } from '../storage/prune.js';
import type { Platform } from '../storage/storage.js';
import { sweepIntervalMs } from '../support/background-tasks.js';
import { HOUR_MS } from '../support/units.js';
import { SUBSCRIPTION_CHANGED } from './channels.js';
import { Retention } from './files/retention.js';
import type { DataRouterSettings } from './settings.js';
import type { Feeds } from './store/feed-cache.js';
import type { Files } from './store/files.js';
import type { Subscriptions } from './store/subscription-cache.js';
import type { DeadLetters } from './subscriptions/dead-letters.js';

const PAGE = 500;
const RETENTION_EVERY_MS = 1000;

/** A body that has not been written to for this long belongs to no upload in progress, on any node. */
const STRAY_AFTER_MS = 24 * HOUR_MS;

interface Services {
  platform: Platform;
  settings: DataRouterSettings;
  feeds: Feeds;
  subscriptions: Subscriptions;
  files: Files;
  deadLetters: DeadLetters;
}

async function pruneDeadLetters({ settings, subscriptions, deadLetters }: Services): Promise<boolean> {
  if (await deadLetters.prune(settings.deadLetterMaxAgeMs)) return true;
  await subscriptions.deleteEmptyRetired();
  return false;
}

async function pruneLogs({ platform: { db, clock }, settings, subscriptions }: Services): Promise<boolean> {
  const cutoff = clock.nowForExpiry() - settings.feedLogMaxAgeMs;
  const morePublishes = await pruneOldest(db, 'publish_log', 'logged_at', cutoff);
  const moreDeliveries = await pruneOldest(db, 'delivery_log', 'logged_at', cutoff);
  if (morePublishes || moreDeliveries) return true;
  await subscriptions.purgeDeleted(cutoff);
  return false;
}

/** Makes the step that removes the bodies which a crash left without a file, a page at a time. */
function straySweep({ platform, files }: Services): () => Promise<boolean> {
  let keys: AsyncIterator<string> | undefined;
  return async () => {
    const cutoff = Math.min(Date.now(), platform.clock.nowForExpiry()) - STRAY_AFTER_MS;
    keys ??= platform.bodies.keysOfEndedUploads(cutoff)[Symbol.asyncIterator]();
    const page = [];
    while (keys && page.length < PAGE) {
      const next: IteratorResult<string> = await keys.next();
      if (next.done) keys = undefined;
      else page.push(next.value);
    }
    if (page.length > 0) await files.removeStrayBodies(page);
    return keys !== undefined;
  };
}

export function startHousekeeping(services: Services): void {
  const { settings, platform } = services;
  const { tasks, notifier } = platform;
  const deadLetterIntervalMs = sweepIntervalMs(settings.deadLetterMaxAgeMs);
  const pruneNow = tasks.every('dead letter pruning', deadLetterIntervalMs, () => pruneDeadLetters(services));
  notifier.subscribe(SUBSCRIPTION_CHANGED, pruneNow);
  tasks.every('feed log pruning', sweepIntervalMs(settings.feedLogMaxAgeMs), () => pruneLogs(services));
  const retention = new Retention(platform, services.feeds, services.files);
  tasks.every('pruning kept files', RETENTION_EVERY_MS, () => retention.prune());
  tasks.every('the sweep for stray bodies', HOUR_MS, straySweep(services));
}
