import { pruneOldest } from '../storage/prune.js';
import { selectRows } from '../storage/sql.js';
import type { Platform } from '../storage/storage.js';
import { sweepIntervalMs } from '../support/chores.js';
import { HOUR_MS } from '../support/units.js';
import { SUBSCRIPTION_CHANGED } from './channels.js';
import { deleteUnneededFiles, type Files } from './store/files.js';
import type { Subscriptions } from './store/subscription-cache.js';
import type { DataRouterSettings } from './settings.js';

const PAGE = 500;

/** A body that has not been written to for this long belongs to no upload in progress, on any node. */
const STRAY_AFTER_MS = 24 * HOUR_MS;

interface Services {
  platform: Platform;
  settings: DataRouterSettings;
  subscriptions: Subscriptions;
  files: Files;
}

/** Removes dead letters that are too old, or whose subscription is deleted. */
async function pruneDeadLetters({ platform: { db }, settings, files }: Services): Promise<boolean> {
  const sql = `select id, file_id from dead_letters where given_up_at < ?
    union all select id, file_id from dead_letters
      where subscription_id in (select id from subscriptions where deleted_at > 0)
    limit ${PAGE}`;
  const rows = await selectRows<{ id: number; file_id: number }>(db.read, sql, [
    Date.now() - settings.deadLetterMaxAgeMs,
  ]);
  if (rows.length === 0) return false;
  const [ids, fileIds] = [rows.map((row) => row.id), rows.map((row) => row.file_id)];
  const deleted = await db.write(async (trx) => {
    await trx('dead_letters').whereIn('id', ids).delete();
    return deleteUnneededFiles(trx, fileIds);
  });
  await files.forget(deleted);
  return true;
}

async function pruneLogs({ platform: { db }, settings, subscriptions }: Services): Promise<boolean> {
  const cutoff = Date.now() - settings.feedLogMaxAgeMs;
  const morePublishes = await pruneOldest(db, 'publish_log', 'logged_at', cutoff);
  const moreDeliveries = await pruneOldest(db, 'delivery_log', 'logged_at', cutoff);
  if (morePublishes || moreDeliveries) return true;
  await subscriptions.purgeDeleted(cutoff);
  return false;
}

/** Makes the step that removes the bodies which a crash left without a file, a page at a time. */
function straySweep({ platform: { db, bodies }, files }: Services): () => Promise<boolean> {
  // File times are coarse, so the margin keeps an upload that begins right after the start out of the first sweep.
  const startedAt = Date.now() - 20;
  let keys: AsyncIterator<string> | undefined;
  return async () => {
    const cutoff = Math.max(db.exclusive ? startedAt : 0, Date.now() - STRAY_AFTER_MS);
    keys ??= bodies.keysOlderThan(cutoff)[Symbol.asyncIterator]();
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
  const { chores, notifier } = platform;
  const deadLetterIntervalMs = sweepIntervalMs(settings.deadLetterMaxAgeMs);
  const pruneNow = chores.every('dead letter pruning', deadLetterIntervalMs, () => pruneDeadLetters(services));
  notifier.subscribe(SUBSCRIPTION_CHANGED, pruneNow);
  chores.every('feed log pruning', sweepIntervalMs(settings.feedLogMaxAgeMs), () => pruneLogs(services));
  chores.every('the sweep for stray bodies', HOUR_MS, straySweep(services));
}
