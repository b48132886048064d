// The time at which a server last ran on this storage, against which the next start checks its clock.
import type { Database } from './database.js';

/** Undefined if no server has recorded one. */
export async function readLastSeen(db: Database): Promise<number | undefined> {
  const row = await db.read<{ written_at: number }>('write_probe').first();
  return row?.written_at || undefined;
}

export function writeLastSeen(db: Database, time: number): Promise<void> {
  return db.write(async (trx) => void (await trx('write_probe').update({ written_at: time })), ['last seen']);
}
