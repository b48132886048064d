import type { Database, Transaction } from './database.js';
import type { Notifier } from './notifier.js';

/** One atomic change, which may span features. */
export interface Change {
  trx: Transaction;
  /** The notice goes out after the commit, and not at all without one. */
  announce: (channel: string, key: string) => void;
}

export async function applyChange<Result>(
  { db, notifier }: { db: Database; notifier: Notifier },
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  const notices = new Map<string, [channel: string, key: string]>();
  const announce: Change['announce'] = (channel, key) => notices.set(`${channel} ${key}`, [channel, key]);
  const result = await db.write((trx) => work({ trx, announce }));
  for (const [channel, key] of notices.values()) notifier.publish(channel, key);
  return result;
}
