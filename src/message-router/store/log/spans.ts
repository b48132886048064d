import type { Knex } from 'knex';
import { selectRows, withRows } from '../../../storage/sql.js';

/** Offsets and byte counts from the topic's first event on. Ends are exclusive. */
export type Span = Record<'start_offset' | 'end_offset' | 'start_bytes' | 'end_bytes', number>;

/** SQL for one bound of the log of the topic that `topicId` names. A log ends with its last chunk, or else where it starts. */
export function boundOf(column: keyof Span, topicId: string): string {
  const start = `(select ${column.replace('end', 'start')} from event_logs where topic_id = ${topicId})`;
  const end = `(select ${column} from event_chunks where topic_id = ${topicId} order by end_offset desc limit 1)`;
  return `coalesce(${column.startsWith('end') ? `${end}, ` : ''}${start}, 0)`;
}

export async function spansOf(db: Knex, topicIds: readonly number[]): Promise<Map<number, Span>> {
  const asked = withRows(
    db,
    'asked',
    { id: 'bigint' },
    topicIds.map((id) => [id]),
  );
  const columns = (['start_offset', 'end_offset', 'start_bytes', 'end_bytes'] as const).map(
    (column) => `${boundOf(column, 'asked.id')} as ${column}`,
  );
  const rows = await selectRows<Span & { id: number }>(
    db,
    `${asked.sql} select id, ${columns.join()} from asked`,
    asked.bindings,
  );
  return new Map(rows.map((row) => [row.id, row]));
}
