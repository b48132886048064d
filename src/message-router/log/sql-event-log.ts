import type { Transaction } from '../../storage/database.js';
import type { Idempotency } from '../../storage/idempotency.js';
import { EVERY_KEY } from '../../storage/notifier.js';
import { selectRows } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import type { Clock } from '../../support/clock.js';
import { present } from '../../support/collections.js';
import { MIB } from '../../support/units.js';
import { EVENTS_APPENDED } from '../channels.js';
import { createAppender, type Append, type Appended } from './appender.js';
import { ChunkStreams } from './chunk-streams.js';
import { unpackChunk, type Chunk, type StoredEvent } from './chunks.js';
import type { EventLog, LogBounds, LogPage, ReadLimits, RetentionLimits } from './event-log.js';
import { placingAppender } from './placing-appender.js';
import { boundOf, spansOf, type Span } from './spans.js';

const CHUNKS_PER_TRIM = 512;
const BYTES_PER_TRIM = 8 * MIB;

// The inner query stops at the first chunk that reaches a limit, so the cost does not follow the backlog.
const READ = `select start_offset, end_offset, events, ${boundOf('end_offset', ':topicId')} as log_end
  from event_chunks
  where topic_id = :topicId and end_offset > :fromOffset and end_offset <= coalesce((
    select c.end_offset from (
      select start_offset, start_bytes from event_chunks where topic_id = :topicId and end_offset > :fromOffset
      order by end_offset limit 1) head
    cross join event_chunks c
    where c.topic_id = :topicId and c.end_offset > :fromOffset and (c.end_bytes >= head.start_bytes + :bytes
      or c.end_offset >= (case when head.start_offset > :fromOffset then head.start_offset else :fromOffset end) + :events)
    order by c.end_offset limit 1), ${Number.MAX_SAFE_INTEGER})
  order by end_offset`;

/** The database has a row for each chunk, and one for where a trimmed log starts. With JetStream the chunks' bytes are there. */
export class SqlEventLog implements EventLog {
  readonly #append: (append: Append) => Promise<Appended>;
  /** Many groups wake for the same new events. Reads under way are shared, until an append outdates them. */
  readonly #reads = new Map<number, Map<string, Promise<LogPage>>>();

  readonly #streams: ChunkStreams | undefined;

  constructor(
    private readonly storage: Pick<Storage, 'db' | 'notifier' | 'streams'>,
    clock: Clock,
  ) {
    this.#streams = storage.streams && new ChunkStreams(storage.streams);
    const commit = createAppender(storage.db, clock);
    this.#append = this.#streams ? placingAppender(this.#streams, commit) : commit;
    storage.notifier.subscribe(EVENTS_APPENDED, (topicId) =>
      topicId === EVERY_KEY ? this.#reads.clear() : this.#reads.delete(Number(topicId)),
    );
  }

  async append(topicId: number, chunks: readonly Chunk[], idempotency?: Idempotency): Promise<{ repeated: boolean }> {
    const { outcome, announces } = await this.#append({ topicId, chunks, idempotency });
    if (announces) this.storage.notifier.publish(EVENTS_APPENDED, String(topicId));
    if (outcome instanceof Error) throw outcome;
    return outcome;
  }

  read(topicId: number, fromOffset: number, limits: ReadLimits): Promise<LogPage> {
    const reads = this.#reads.get(topicId) ?? new Map<string, Promise<LogPage>>();
    const key = `${fromOffset} ${limits.events} ${limits.bytes}`;
    const page =
      reads.get(key) ??
      this.#read(topicId, fromOffset, limits).finally(() => {
        reads.delete(key);
        if (reads.size === 0 && this.#reads.get(topicId) === reads) this.#reads.delete(topicId);
      });
    this.#reads.set(topicId, reads.set(key, page));
    return page;
  }

  async bounds(topicId: number): Promise<LogBounds> {
    const log = present((await spansOf(this.storage.db.read, [topicId])).get(topicId));
    return { startOffset: log.start_offset, endOffset: log.end_offset, bytes: log.end_bytes - log.start_bytes };
  }

  async offsetAt(topicId: number, timeMs: number): Promise<number> {
    const sql = `select coalesce((select start_offset from event_chunks where topic_id = :topicId and stored_at >= :timeMs
      order by stored_at, end_offset limit 1), ${boundOf('end_offset', ':topicId')}) as found`;
    const [row] = await selectRows<{ found: number }>(this.storage.db.read, sql, { topicId, timeMs });
    return row?.found ?? 0;
  }

  async trim(topicId: number, { storedBefore, maxBytes }: RetentionLimits): ReturnType<EventLog['trim']> {
    const sql = `select end_offset, start_bytes, end_bytes, stored_at, ${boundOf('end_bytes', ':topicId')} as log_bytes
      from event_chunks where topic_id = :topicId order by end_offset limit :count`;
    type Row = Span & { stored_at: number; log_bytes: number };
    const oldest = (count: number) => selectRows<Row>(this.storage.db.read, sql, { topicId, count });
    const mustGo = (chunk: Row): boolean =>
      chunk.stored_at < storedBefore ||
      (chunk.log_bytes - chunk.start_bytes > maxBytes && chunk.end_bytes < chunk.log_bytes);

    const [first] = await oldest(1);
    if (!first || !mustGo(first)) return { more: false, oldestStoredAt: first?.stored_at };
    let last = first;
    for (const chunk of await oldest(CHUNKS_PER_TRIM)) {
      if (!mustGo(chunk) || chunk.end_bytes - first.start_bytes > BYTES_PER_TRIM) break;
      last = chunk;
    }
    const streams = this.#streams;
    const floor = await this.storage.db.write(async (trx) => {
      const doomed = () => trx('event_chunks').where('topic_id', topicId).where('end_offset', '<=', last.end_offset);
      const references = streams ? await doomed().pluck<Buffer[]>('events') : [];
      await doomed().delete();
      await trx('event_logs')
        .insert({ topic_id: topicId, start_offset: last.end_offset, start_bytes: last.end_bytes })
        .onConflict('topic_id')
        .merge()
        .where('event_logs.start_offset', '<', last.end_offset);
      return (
        streams &&
        this.#raiseFloor(trx, topicId, Math.max(0, ...references.map((reference) => streams.lastSequenceOf(reference))))
      );
    });
    // To JetStream a sequence of 0 or 1 would mean everything.
    if (floor !== undefined && floor > 1) await streams?.purgeBelow(topicId, floor);
    return { more: true };
  }

  async drop(topicId: number): Promise<void> {
    await this.#streams?.drop(topicId);
    await this.storage.db.write(async (trx) => {
      await trx('event_chunks').where('topic_id', topicId).delete();
      await trx('event_logs').where('topic_id', topicId).delete();
    });
  }

  async #read(topicId: number, fromOffset: number, limits: ReadLimits): Promise<LogPage> {
    type Row = Span & { events: Buffer; log_end: number };
    const rows = await selectRows<Row>(this.storage.db.read, READ, { topicId, fromOffset, ...limits });
    const events: StoredEvent[] = [];
    try {
      const chunks = await Promise.all(
        rows.map(async (row) => (await this.#streams?.get(topicId, row.events, row.start_offset)) ?? row.events),
      );
      rows.forEach((row, index) => unpackChunk(present(chunks[index]), row.start_offset, fromOffset, events));
    } catch (error) {
      // Retention may have removed them since their rows were read.
      if ((await this.bounds(topicId)).startOffset > (rows[0]?.start_offset ?? Infinity))
        return this.#read(topicId, fromOffset, limits);
      throw error;
    }
    const last = rows.at(-1);
    return { events, reachedEnd: !last || last.end_offset === last.log_end };
  }

  /**
   * Resolves to the sequence below which the stream has nothing that a row refers to. Chunks are not committed in the
   * order of their sequences, so one that is left may lie below one that went.
   */
  async #raiseFloor(trx: Transaction, topicId: number, lastRemoved: number): Promise<number> {
    const sql =
      'select min(first_sequence) as lowest from event_chunks where topic_id = ? and first_sequence is not null';
    const [left] = await selectRows<{ lowest: number | null }>(trx, sql, [topicId]);
    const floor = Math.min(left?.lowest ?? Infinity, lastRemoved + 1);
    await trx('event_logs')
      .where('topic_id', topicId)
      .where('purged_below', '<', floor)
      .update({ purged_below: floor });
    return floor;
  }
}
