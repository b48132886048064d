// Tells all nodes that a backup is being taken. The locks belong to a transaction, so they end with the node that has them.
import type { Knex } from 'knex';
import { selectRows } from '../sql.js';

/** The first half of each key: "TRNB". */
const FAMILY = 0x54524e42;

/** Only backups ask for this one, so whoever is refused it knows of another backup. */
const ONE_AT_A_TIME = 0;
/** Every node takes this one for a moment, shared, to see whether a backup has it. */
const RUNNING = 1;

const HEARTBEAT_MS = 2000;

/** For a transaction whose node froze, or whose machine vanished without closing the connection. */
export const END_WHEN_ABANDONED = "set local idle_in_transaction_session_timeout = '20s'";

export interface BackupLock {
  /** Rejects if the lock was lost at any time. */
  ensureHeld(): Promise<void>;
  release(): Promise<void>;
}

async function isGranted(db: Knex, call: string): Promise<boolean> {
  const [row] = await selectRows<{ granted: boolean }>(db, `select ${call} as granted`);
  return row?.granted === true;
}

export const isBackupLocked = async (db: Knex): Promise<boolean> =>
  !(await isGranted(db, `pg_try_advisory_xact_lock_shared(${FAMILY}, ${RUNNING})`));

/** Undefined if another backup has it. */
export async function lockForBackup(db: Knex): Promise<BackupLock | undefined> {
  // At this level an idle transaction has no snapshot, so it does not keep PostgreSQL from vacuuming.
  const trx = await db.transaction({ isolationLevel: 'read committed' });
  const ensureHeld = async (): Promise<void> => void (await trx.raw('select 1'));
  const heartbeat = setInterval(() => void ensureHeld().catch(() => undefined), HEARTBEAT_MS).unref();
  const release = async (): Promise<void> => {
    clearInterval(heartbeat);
    await trx.rollback();
  };
  try {
    await trx.raw(END_WHEN_ABANDONED);
    if (await isGranted(trx, `pg_try_advisory_xact_lock(${FAMILY}, ${ONE_AT_A_TIME})`)) {
      await trx.raw(`select pg_advisory_xact_lock(${FAMILY}, ${RUNNING})`);
      return { ensureHeld, release };
    }
  } catch (error) {
    await release();
    throw error;
  }
  await release();
  return undefined;
}
