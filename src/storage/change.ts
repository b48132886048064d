import type { Database, Transaction } from './database.js';
import { StorageUnavailable } from './errors.js';
import type { Notice, Notifier } from './notifier.js';
import type { CountQuota, Quotas } from './quotas.js';

/** One atomic change, which may span features. */
export interface Change {
  trx: Transaction;
  /** The notice goes out with the commit. */
  announce: (channel: string, key: string) => void;
  /** Refuses if the team may not have one more of these. See `Quotas.ensureMayAdd`. */
  ensureQuota: (team: string, quota: CountQuota) => Promise<void>;
}

export async function applyChange<Result>(
  { db, notifier, quotas }: { db: Database; notifier: Notifier; quotas: Quotas },
  work: (change: Change) => Promise<Result>,
  scopes?: readonly string[],
): Promise<Result> {
  const notices = new Map<string, Notice>();
  const announce: Change['announce'] = (channel, key) => notices.set(`${channel} ${key}`, [channel, key]);
  const announceCommitted = (): Promise<void> => notifier.publishCommitted([...notices.values()]);
  try {
    const result = await db.write(async (trx) => {
      const ensureQuota: Change['ensureQuota'] = (team, quota) => quotas.ensureMayAdd(trx, team, quota);
      const made = await work({ trx, announce, ensureQuota });
      await notifier.publishWith(trx, [...notices.values()]);
      return made;
    }, scopes);
    await announceCommitted();
    return result;
  } catch (error) {
    // The commit may have been made, and only its answer lost.
    if (error instanceof StorageUnavailable) await announceCommitted();
    throw error;
  }
}
