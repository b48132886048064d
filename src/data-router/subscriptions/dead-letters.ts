import type { Knex } from 'knex';
import { applyChange } from '../../storage/change.js';
import type { Storage } from '../../storage/storage.js';
import { liveFeed } from '../store/feeds.js';
import { liveSubscriptions, markChanged } from '../store/subscriptions.js';
import { DELIVERIES_DUE } from '../channels.js';
import { noSuch } from '../errors.js';
import { nameHashOf } from '../file-name.js';
import { deleteUnneededFiles, type Files } from '../store/files.js';
import { enqueue } from '../store/queue.js';

/** Other writes get their turn between pages. */
const PAGE = 500;

interface Taken {
  file_id: number;
  encoded_name: string;
}

/** What an operator can do with a subscription's dead letters: with the one of a publish id, or else with all. */
export class DeadLetters {
  constructor(
    private readonly storage: Storage,
    private readonly files: Files,
  ) {}

  redeliver(subscriptionId: number, publishId?: string): Promise<number> {
    return this.#inPages(subscriptionId, publishId, (take) =>
      applyChange(this.storage, async (change) => {
        const { trx, announce } = change;
        const [subscription] = await liveSubscriptions(trx, { id: subscriptionId });
        if (!subscription) throw noSuch('subscription', subscriptionId);
        const { id: feedId } = await liveFeed(trx, subscription.feedId);
        const taken = await take(trx);
        if (taken.length === 0) return taken;
        const files = taken.map(({ file_id: id, encoded_name: name }) => {
          return { id, feedId, nameHash: nameHashOf(decodeURIComponent(name)) };
        });
        await markChanged(change, subscriptionId);
        await enqueue(trx, files, Date.now(), subscriptionId);
        announce(DELIVERIES_DUE, String(subscriptionId));
        return taken;
      }),
    );
  }

  discard(subscriptionId: number, publishId?: string): Promise<number> {
    return this.#inPages(subscriptionId, publishId, async (take) => {
      const { taken, deleted } = await this.storage.db.write(async (trx) => {
        const rows = await take(trx);
        return {
          taken: rows,
          deleted: await deleteUnneededFiles(
            trx,
            rows.map((row) => row.file_id),
          ),
        };
      });
      await this.files.forget(deleted);
      return taken;
    });
  }

  /** It goes by file and stops at the newest there was, so it ends even if each file is given up again at once. */
  async #inPages(
    subscriptionId: number,
    publishId: string | undefined,
    handle: (take: (trx: Knex) => Promise<Taken[]>) => Promise<Taken[]>,
  ): Promise<number> {
    const own = (db: Knex) => db('dead_letters').where('subscription_id', subscriptionId);
    const [newest] = await own(this.storage.db.read).max({ id: 'file_id' });
    let [count, after] = [0, 0];
    const take = async (trx: Knex): Promise<Taken[]> => {
      const rows = await own(trx)
        .join('files', 'files.id', 'file_id')
        .where(publishId === undefined ? {} : { publish_id: publishId })
        .whereBetween('file_id', [after + 1, Number(newest?.id ?? 0)])
        .orderBy('file_id')
        .limit(PAGE)
        .select<Taken[]>('file_id', 'encoded_name');
      await own(trx)
        .whereIn(
          'file_id',
          rows.map((row) => row.file_id),
        )
        .delete();
      return rows;
    };
    for (;;) {
      const taken = await handle(take);
      count += taken.length;
      if (taken.length < PAGE) return count;
      after = taken.at(-1)?.file_id ?? Infinity;
    }
  }
}
