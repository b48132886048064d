// The statements that give chunks their offsets. A topic's appends commit one after another, under its scope's lock,
// so no offset is visible before all lower ones are.
import type { Knex } from 'knex';
import { insertStatements, withRows, type Statement } from '../../../storage/sql.js';
import { chunksOf, distinct, present } from '../../../support/collections.js';
import type { Placed } from './chunk-streams.js';
import type { Chunk } from './chunks.js';
import { boundOf, spansOf, type Span } from './spans.js';

const MAX_KNOWN_ENDS = 20_000;

/** Well under PostgreSQL's limit of values in one statement. */
const CHUNKS_PER_STATEMENT = 2000;

export interface NewChunk {
  topicId: number;
  chunk: Chunk & { placed?: Placed };
}

type Ends = Map<number, Pick<Span, 'end_offset' | 'end_bytes'>>;

/** Gives the chunks the offsets that follow their log's end in `ends`, and advances that end. */
function rowsOf(chunks: readonly NewChunk[], ends: Ends, now: number) {
  return chunks.map(({ topicId, chunk: { count, bytes, placed } }) => {
    const end = present(ends.get(topicId));
    return {
      topic_id: topicId,
      start_offset: end.end_offset,
      end_offset: (end.end_offset += count),
      start_bytes: end.end_bytes,
      end_bytes: (end.end_bytes += bytes.length),
      stored_at: now,
      first_sequence: placed?.firstSequence ?? null,
      events: placed?.reference ?? bytes,
    };
  });
}

/** For a database that other nodes append to. Chunks are numbered from 0, and the statement adds their log's end. */
export function insertAtCurrentEnds(db: Knex, chunks: readonly NewChunk[], now: number): Statement[] {
  return [...chunksOf(chunks, CHUNKS_PER_STATEMENT)].map((some) => {
    const topicIds = distinct(some.map(({ topicId }) => topicId));
    const rows = rowsOf(some, new Map(topicIds.map((id) => [id, { end_offset: 0, end_bytes: 0 }])), now);
    const columns = Object.keys(present(rows[0])).join();
    const placeholders = `(${'cast(? as bigint),'.repeat(7)} cast(? as bytea))`;
    const asked = withRows(
      db,
      'asked',
      { id: 'bigint' },
      topicIds.map((id) => [id]),
    );
    const sql = `${asked.sql}, logs as materialized (
        select id, ${boundOf('end_offset', 'asked.id')} as log_offset, ${boundOf('end_bytes', 'asked.id')} as log_bytes
        from asked)
      insert into event_chunks (${columns})
      select topic_id, log_offset + start_offset, log_offset + end_offset, log_bytes + start_bytes, log_bytes + end_bytes,
        stored_at, first_sequence, events
      from (values ${rows.map(() => placeholders).join()}) as given (${columns}) join logs on logs.id = given.topic_id`;
    return { sql, bindings: [...asked.bindings, ...rows.flatMap((row) => Object.values(row))] };
  });
}

/**
 * For a database that only this process writes to, where a log's end need not be read again until a commit fails.
 * SQLite would also copy every chunk to a temporary table if the insert read from its own table.
 */
export class KnownEnds {
  readonly #ends: Ends = new Map();

  async insert(reader: Knex, chunks: readonly NewChunk[], now: number): Promise<Statement[]> {
    if (this.#ends.size > MAX_KNOWN_ENDS) this.forget();
    const unknown = distinct(chunks.map(({ topicId }) => topicId)).filter((id) => !this.#ends.has(id));
    if (unknown.length > 0) for (const [id, span] of await spansOf(reader, unknown)) this.#ends.set(id, span);
    return insertStatements(reader, 'event_chunks', rowsOf(chunks, this.#ends, now));
  }

  forget(): void {
    this.#ends.clear();
  }
}
