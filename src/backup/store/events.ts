// A backup has every event's bytes in its rows. With JetStream the rows only say where the bytes are.
import type { Knex } from 'knex';
import type { ChunkStreams } from '../../message-router/store/log/chunk-streams.js';
import type { Database } from '../../storage/database.js';
import { pagesById, selectRows, type SqlBoolean } from '../../storage/sql.js';
import { noteStreamed } from '../../support/garbage.js';
import { MIB } from '../../support/units.js';
import type { LeftOut } from '../left-out.js';
import { pagesOf } from './rows.js';

const CHUNKS_AT_A_TIME = 32;
const BYTES_AT_A_TIME = 2 * MIB;

interface ChunkRow {
  id: number;
  topic_id: number;
  start_bytes: number;
  end_bytes: number;
  events: Buffer;
}

interface TopicRow {
  id: number;
  name: string;
}

interface Taking {
  /** The database that the nodes go on writing to. */
  live: Knex;
  copy: Knex;
  leftOut: LeftOut;
  beforePage: () => Promise<void>;
}

export async function bytesInStreams(db: Knex): Promise<number> {
  const [sum] = await db('event_chunks').sum({ bytes: db.raw('end_bytes - start_bytes') });
  return Number(sum?.bytes ?? 0);
}

/** The chunks whose bytes are still in JetStream, in groups that are small enough to read at once. */
async function* placedChunks(copy: Knex): AsyncGenerator<ChunkRow[]> {
  const placed = copy('event_chunks').select({ id: 'rowid' }, '*').whereNotNull('first_sequence');
  let group: ChunkRow[] = [];
  let bytes = 0;
  for await (const page of pagesById<ChunkRow>(placed)) {
    for (const chunk of page) {
      group.push(chunk);
      bytes += chunk.end_bytes - chunk.start_bytes;
      if (group.length < CHUNKS_AT_A_TIME && bytes < BYTES_AT_A_TIME) continue;
      yield group;
      noteStreamed(bytes);
      group = [];
      bytes = 0;
    }
  }
  yield group;
}

/** Below it, the running installation has no events of the topic any more. */
async function liveStartOf(live: Knex, topicId: number): Promise<number> {
  if (!(await live('topics').where('id', topicId).whereNotNull('name').first('id'))) return Number.MAX_SAFE_INTEGER;
  const [start = 0] = await live('event_logs').where('topic_id', topicId).pluck<number[]>('start_offset');
  return start;
}

/** Names each unbroken range of a topic's offsets whose bytes were not found. */
async function reportMissing(topic: TopicRow, { live, copy, leftOut }: Taking): Promise<void> {
  // Chunks that follow each other share a number: their offset, less the count of missing events before them.
  const sql = `select min(start_offset) as first, max(end_offset) - 1 as last, is_removed from (
      select start_offset, end_offset, end_offset <= :liveStart as is_removed,
        end_offset - sum(end_offset - start_offset) over (order by end_offset) as range_number
      from event_chunks where topic_id = :topicId and first_sequence is not null)
    group by range_number, is_removed order by first`;
  const liveStart = await liveStartOf(live, topic.id);
  type Range = { first: number; last: number; is_removed: SqlBoolean };
  for (const range of await selectRows<Range>(copy, sql, { topicId: topic.id, liveStart })) {
    const reason = range.is_removed ? 'they were removed while the backup was taken' : 'JetStream has lost them';
    await leftOut.add({
      what: `The events of topic ${topic.name} at offsets ${range.first} to ${range.last} are not in the backup: ${reason}.`,
    });
  }
}

/**
 * Puts the bytes into the copy's rows. Retention is not held up meanwhile. A chunk whose bytes are gone keeps its row
 * without them, as one does that an operator has skipped, so no offset changes and readers pass over it.
 */
export async function takeEventsFrom(streams: ChunkStreams, taking: Taking): Promise<void> {
  const { copy } = taking;
  for await (const group of placedChunks(copy)) {
    await taking.beforePage();
    const contents = await Promise.all(group.map((chunk) => streams.find(chunk.topic_id, chunk.events)));
    for (const [index, { id }] of group.entries()) {
      const events = contents[index];
      if (events) await copy('event_chunks').where('rowid', id).update({ events, first_sequence: null });
    }
  }
  const missing = () => copy('event_chunks').whereNotNull('first_sequence');
  const incomplete = copy('topics')
    .select('id', 'name')
    .whereNotNull('name')
    .whereIn('id', missing().select('topic_id'));
  for await (const topics of pagesById<TopicRow>(incomplete))
    for (const topic of topics) await reportMissing(topic, taking);
  await missing().update({ events: Buffer.alloc(0), first_sequence: null });
  // They count in the sequences of streams that a restored installation will not have.
  const floors = Object.keys(await copy('event_logs').columnInfo()).filter((name) => name.endsWith('purged_below'));
  for (const column of floors) await copy('event_logs').update(column, 0);
}

export async function moveEventsTo(streams: ChunkStreams, source: Database, onMoved: (rows: number) => void) {
  for await (const page of pagesOf(source.read, 'event_chunks')) {
    const changes: [number, object][] = [];
    for (const { row_id: id, topic_id: topicId, events } of page) {
      const { reference, firstSequence } = await streams.put(Number(topicId), events as Buffer);
      changes.push([id, { events: reference, first_sequence: firstSequence }]);
      onMoved(1);
    }
    await source.write(async (trx) => {
      for (const [id, change] of changes) await trx('event_chunks').where('rowid', id).update(change);
    });
  }
}
