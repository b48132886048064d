import { applyChange } from '../../storage/change.js';
import type { Platform } from '../../storage/storage.js';
import { distinct } from '../../support/collections.js';
import { DELIVERIES_DUE } from '../channels.js';
import {
  deleteDeadLetters,
  newestDeadFileId,
  obsoleteDeadLetters,
  pageOfDeadLetters,
  type DeadLetter,
  type DeadLetterPage,
} from '../store/dead-letters.js';
import { queueStoredFiles } from '../store/enqueue.js';
import { feedScope } from '../store/feeds.js';
import type { Files } from '../store/files.js';
import type { Subscription } from '../store/subscription-types.js';
import { liveSubscription, markChanged } from '../store/subscriptions.js';

/** Other writes get their turn between pages. */
const PAGE = 500;

/** What can be done with a subscription's dead letters: with the one of a publish id, or else with all. */
export class DeadLetters {
  constructor(
    private readonly platform: Platform,
    private readonly files: Files,
  ) {}

  redeliver({ id, feedId }: Subscription, publishId?: string): Promise<number> {
    let isFirstPage = true;
    return this.#inPages(id, publishId, (page) =>
      applyChange(
        this.platform,
        async (change) => {
          await liveSubscription(change.trx, id);
          const taken = await pageOfDeadLetters(change.trx, page);
          if (taken.length === 0) return taken;
          // Only once, or a subscriber that still refuses would get a new run of dead letters for every page.
          if (isFirstPage) await markChanged(change, id);
          isFirstPage = false;
          const files = taken.map(({ fileId, encodedName }) => ({ id: fileId, encodedName, isReplayed: true }));
          await queueStoredFiles(change.trx, id, files, { now: this.platform.clock.now(), filtersByName: false });
          change.announce(DELIVERIES_DUE, String(id));
          return taken;
        },
        [feedScope(feedId)],
      ),
    );
  }

  discard({ id, feedId }: Subscription, publishId?: string): Promise<number> {
    return this.#inPages(id, publishId, async (page) => {
      const { taken, deleted } = await this.platform.db.write(
        async (trx) => {
          const found = await pageOfDeadLetters(trx, page);
          return { taken: found, deleted: await deleteDeadLetters(trx, found) };
        },
        [feedScope(feedId)],
      );
      await this.files.forget(deleted);
      return taken;
    });
  }

  /** Removes some of those that are too old, or whose subscription is deleted. Returns whether there were any. */
  async prune(maxAgeMs: number): Promise<boolean> {
    const { db, clock } = this.platform;
    const obsolete = await obsoleteDeadLetters(db.read, clock.nowForExpiry() - maxAgeMs, PAGE);
    if (obsolete.length === 0) return false;
    const scopes = distinct(obsolete.map(({ feedId }) => feedScope(feedId)));
    await this.files.forget(await db.write((trx) => deleteDeadLetters(trx, obsolete), scopes));
    return true;
  }

  /** It goes by file and stops at the newest there was, so it ends even if each file is given up again at once. */
  async #inPages(
    subscriptionId: number,
    publishId: string | undefined,
    take: (page: DeadLetterPage) => Promise<DeadLetter[]>,
  ): Promise<number> {
    const lastFileId = await newestDeadFileId(this.platform.db.read, subscriptionId);
    let count = 0;
    for (let afterFileId: number | undefined = 0; afterFileId !== undefined;) {
      const taken: DeadLetter[] = await take({ subscriptionId, publishId, afterFileId, lastFileId, limit: PAGE });
      count += taken.length;
      afterFileId = taken[PAGE - 1]?.fileId;
    }
    return count;
  }
}
