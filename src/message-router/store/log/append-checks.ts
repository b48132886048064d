// What can make an append unusable between its start and its commit. Both are rare, so on PostgreSQL a batch's first
// plan reads nothing and only carries a statement that fails. The plan that follows looks for the appends at fault.
import type { Knex } from 'knex';
import { StorageUnavailable } from '../../../storage/errors.js';
import { withRows, type Statement } from '../../../storage/sql.js';
import { distinct, groupBy, present } from '../../../support/collections.js';
import type { Placed } from './chunk-streams.js';
import { keyOfTopic, type TopicRef } from './failover.js';
import { FLOOR_COLUMNS, lowestSequences, streamsBelowFloor, type Sequences } from './floors.js';

interface Checked {
  topic: TopicRef;
  chunks: readonly { placed?: Placed }[];
}

/** Retention has purged past a chunk that had no row yet, or its stream was lost and counts from 1 again. */
export class BelowFloor extends StorageUnavailable {
  constructor(readonly floors: Sequences) {
    super('Retention overtook these events.');
  }
}

export async function findRefusals<Append extends Checked>(
  reader: Knex,
  appends: readonly Append[],
): Promise<Map<Append, StorageUnavailable>> {
  const rows = await reader('topics')
    .leftJoin('event_logs', 'topic_id', 'id')
    .whereIn('id', distinct(appends.map(({ topic }) => topic.id)))
    .select<(TopicRef & Record<keyof Sequences, number | null>)[]>({
      id: 'id',
      createdAt: 'created_at',
      ...FLOOR_COLUMNS,
    });
  const floorsByTopic = new Map(rows.map((row) => [keyOfTopic(row), { own: row.own ?? 0, spare: row.spare ?? 0 }]));
  const refusals = new Map<Append, StorageUnavailable>();
  for (const append of appends) {
    const floors = floorsByTopic.get(keyOfTopic(append.topic));
    if (!floors) refusals.set(append, new StorageUnavailable('The database no longer has the topic of these events.'));
    else if (streamsBelowFloor(append.chunks, floors).length > 0) refusals.set(append, new BelowFloor(floors));
  }
  return refusals;
}

/** If `findRefusals` would find any, this inserts one row twice. That unique violation makes the batch plan again. */
export function failIfRefused(db: Knex, appends: readonly Checked[]): Statement {
  const rows = [...groupBy(appends, ({ topic }) => keyOfTopic(topic)).values()].map((ofTopic) => {
    const { id, createdAt } = present(ofTopic[0]).topic;
    const { own, spare } = lowestSequences(ofTopic.flatMap(({ chunks }) => chunks));
    return [id, createdAt, own, spare];
  });
  const given = withRows(db, 'given', { id: 'bigint', created_at: 'bigint', own: 'bigint', spare: 'bigint' }, rows);
  const sql = `${given.sql}
    insert into event_logs (topic_id, start_offset, start_bytes)
    select given.id, 0, 0 from given cross join (values (1), (2)) as twice
    where given.created_at is distinct from (select created_at from topics where id = given.id)
      or (select given.own < ${FLOOR_COLUMNS.own} or given.spare < ${FLOOR_COLUMNS.spare}
        from event_logs where topic_id = given.id)`;
  return { sql, bindings: given.bindings };
}
