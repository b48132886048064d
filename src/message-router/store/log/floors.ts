// A topic has a floor in each of its two streams: the sequence below which its messages may have been purged. A floor is
// raised before the purge, and no row is committed for a chunk below it, so a purge never takes a chunk that has a row.
import type { Statement } from '../../../storage/sql.js';
import { SEQUENCE_BASES, STREAM_KINDS, type Placed, type StreamKind } from './chunk-streams.js';
import { isSameTopic, type TopicRef } from './failover.js';

export type Sequences = Record<StreamKind, number>;

export const FLOOR_COLUMNS: Record<StreamKind, string> = { own: 'purged_below', spare: 'spare_purged_below' };

/** The lowest sequence of the chunks in each stream, or a number above every floor if it has none of them. */
export function lowestSequences(chunks: readonly { placed?: Placed }[]): Sequences {
  const lowest = { own: Number.MAX_SAFE_INTEGER, spare: Number.MAX_SAFE_INTEGER };
  for (const { placed } of chunks) {
    if (!placed?.firstSequence) continue;
    const kind = placed.firstSequence >= SEQUENCE_BASES.spare ? 'spare' : 'own';
    lowest[kind] = Math.min(lowest[kind], placed.firstSequence - SEQUENCE_BASES[kind]);
  }
  return lowest;
}

export function streamsBelowFloor(chunks: readonly { placed?: Placed }[], floors: Sequences): StreamKind[] {
  const lowest = lowestSequences(chunks);
  return STREAM_KINDS.filter((kind) => lowest[kind] < floors[kind]);
}

/**
 * Raises a floor towards `limit`, and returns it as `floor` if it rose. Chunks are not committed in the order of their
 * sequences, so a remaining chunk may lie below a removed one. The floor then stops at the remaining chunk.
 */
export function raiseFloor(topic: TopicRef, kind: StreamKind, limit: number): Statement {
  const base = SEQUENCE_BASES[kind];
  const column = FLOOR_COLUMNS[kind];
  const floor = `coalesce((select min(first_sequence) - ${base} from event_chunks where topic_id = ${topic.id}
    and first_sequence is not null and first_sequence between ${base} and ${base + limit}), ${limit})`;
  const sql = `update event_logs set ${column} = ${floor}
    where topic_id = ${topic.id} and ${column} < ${floor} and ${isSameTopic(topic)} returning ${column} as floor`;
  return { sql, bindings: [] };
}

/** For a stream that counts from 1 again. It does nothing if the floor has changed since it was read. */
export function resetFloor(topic: TopicRef, kind: StreamKind, floor: number): Statement {
  const column = FLOOR_COLUMNS[kind];
  const sql = `update event_logs set ${column} = 0 where topic_id = ? and ${column} = ? and ${isSameTopic(topic)}`;
  return { sql, bindings: [topic.id, floor] };
}
