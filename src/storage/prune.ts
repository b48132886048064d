import type { Database } from './database.js';

const ROWS_PER_STEP = 2000;

/**
 * Deletes a bounded number of the rows whose `timeColumn` lies before `cutoff`, and says whether there may be more.
 * It is for tables whose ids rise with time, which then need no index on it.
 */
export async function pruneOldest(db: Database, table: string, timeColumn: string, cutoff: number): Promise<boolean> {
  const oldest = await db.read(table).orderBy('id').first<{ id: number; at: number } | undefined>({
    id: 'id',
    at: timeColumn,
  });
  if (!oldest || oldest.at >= cutoff) return false;
  await db.write(
    async (trx) => {
      await trx(table)
        .where('id', '<', oldest.id + ROWS_PER_STEP)
        .where(timeColumn, '<', cutoff)
        .delete();
    },
    [`pruning ${table}`],
  );
  return true;
}
