import type { Transaction } from '../../storage/database.js';
import { IdempotencyKeyReused, IdempotencyLedger, type Idempotency, type Outcome } from '../../storage/idempotency.js';
import { insertRows, selectRows } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { groupBy, present } from '../../support/collections.js';
import { MIB } from '../../support/units.js';
import { EVENTS_APPENDED } from '../channels.js';
import { joinChunks, unpackChunk, type Chunk, type StoredEvent } from './chunks.js';
import type { EventLog, LogBounds, LogPage, ReadLimits, RetentionLimits } from './event-log.js';

const CHUNKS_PER_TRIM = 512;
const BYTES_PER_TRIM = 8 * MIB;

interface Append {
  topicId: number;
  chunks: readonly Chunk[];
  idempotency: Idempotency | undefined;
}

interface Appended {
  outcome: Outcome<null>;
  /** Set on one append of each topic in a commit, so that waiting polls are woken once. */
  announces: boolean;
}

type Span = Record<'start_offset' | 'end_offset' | 'start_bytes' | 'end_bytes', number>;

const bytesOf = (chunks: readonly Chunk[]): number => chunks.reduce((sum, { bytes }) => sum + bytes.length, 0);
const countOf = (chunks: readonly Chunk[]): number => chunks.reduce((sum, { count }) => sum + count, 0);

// The inner query stops at the first chunk that reaches a limit, so the cost does not follow the backlog.
const READ = `select start_offset, end_offset, events, (select end_offset from event_logs where topic_id = :topicId) as log_end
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

/** The event log in the database: a row for each chunk, and one for each log's bounds. */
export class SqlEventLog implements EventLog {
  readonly #append: (append: Append) => Promise<Appended>;
  /** Many groups wake for the same new events. Reads under way are shared, until an append outdates them. */
  readonly #reads = new Map<number, Map<string, Promise<LogPage>>>();

  constructor(private readonly storage: Pick<Storage, 'db' | 'notifier'>) {
    this.#append = storage.db.batch((trx, appends: Append[]) => this.#appendAll(trx, appends), {
      maxItems: 4096,
      maxBytes: 8 * MIB,
      bytesOf: ({ chunks }) => bytesOf(chunks),
    });
    storage.notifier.subscribe(EVENTS_APPENDED, (topicId) => this.#reads.delete(Number(topicId)));
  }

  async append(topicId: number, chunks: readonly Chunk[], idempotency?: Idempotency): Promise<{ repeated: boolean }> {
    const { outcome, announces } = await this.#append({ topicId, chunks, idempotency });
    if (announces) this.storage.notifier.publish(EVENTS_APPENDED, String(topicId));
    if (outcome instanceof IdempotencyKeyReused) throw outcome;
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
    const [log] = await selectRows<Span>(this.storage.db.read, 'select * from event_logs where topic_id = ?', [
      topicId,
    ]);
    if (!log) return { startOffset: 0, endOffset: 0, bytes: 0 };
    return { startOffset: log.start_offset, endOffset: log.end_offset, bytes: log.end_bytes - log.start_bytes };
  }

  async offsetAt(topicId: number, timeMs: number): Promise<number> {
    const sql = `select coalesce((select start_offset from event_chunks where topic_id = ? and stored_at >= ?
      order by stored_at, end_offset limit 1), end_offset) as found from event_logs where topic_id = ?`;
    const [row] = await selectRows<{ found: number }>(this.storage.db.read, sql, [topicId, timeMs, topicId]);
    return row?.found ?? 0;
  }

  async trim(topicId: number, { storedBefore, maxBytes }: RetentionLimits): ReturnType<EventLog['trim']> {
    const sql = `select c.end_offset, c.start_bytes, c.end_bytes, c.stored_at, l.end_bytes as log_bytes
      from event_chunks c join event_logs l on l.topic_id = c.topic_id where c.topic_id = ? order by c.end_offset limit ?`;
    type Row = Span & { stored_at: number; log_bytes: number };
    const oldest = (count: number) => selectRows<Row>(this.storage.db.read, sql, [topicId, count]);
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
    await this.storage.db.write(async (trx) => {
      await trx('event_chunks').where('topic_id', topicId).where('end_offset', '<=', last.end_offset).delete();
      await trx('event_logs')
        .where('topic_id', topicId)
        .where('start_offset', '<', last.end_offset)
        .update({ start_offset: last.end_offset, start_bytes: last.end_bytes });
    });
    return { more: true };
  }

  async drop(topicId: number): Promise<void> {
    await this.storage.db.write(async (trx) => {
      await trx('event_chunks').where('topic_id', topicId).delete();
      await trx('event_logs').where('topic_id', topicId).delete();
    });
  }

  async #read(topicId: number, fromOffset: number, limits: ReadLimits): Promise<LogPage> {
    type Row = Span & { events: Buffer; log_end: number };
    const rows = await selectRows<Row>(this.storage.db.read, READ, { topicId, fromOffset, ...limits });
    const events: StoredEvent[] = [];
    for (const row of rows) unpackChunk(row.events, row.start_offset, fromOffset, events);
    const last = rows.at(-1);
    return { events, reachedEnd: !last || last.end_offset === last.log_end };
  }

  async #appendAll(trx: Transaction, appends: Append[]): Promise<Appended[]> {
    const ledger = await IdempotencyLedger.load<null>(trx, appends);
    const all = appends.map((append) => ({
      append,
      outcome: ledger.once(append.idempotency, () => null),
      announces: false,
    }));
    await ledger.save();

    const fresh = all.filter(
      ({ append, outcome }) =>
        !(outcome instanceof IdempotencyKeyReused) && !outcome.repeated && append.chunks.length > 0,
    );
    const chunksByTopic = new Map<number, Chunk[]>();
    for (const [topicId, ofTopic] of groupBy(fresh, ({ append }) => append.topicId)) {
      present(ofTopic[0]).announces = true;
      chunksByTopic.set(topicId, joinChunks(ofTopic.flatMap(({ append }) => append.chunks)));
    }

    // Taking the offsets locks each log's row until the commit, so offsets become visible in order.
    const logs = await insertRows<Span & { topic_id: number }>(
      trx,
      'event_logs',
      [...chunksByTopic].map(([id, chunks]) => ({
        topic_id: id,
        end_offset: countOf(chunks),
        end_bytes: bytesOf(chunks),
      })),
      `on conflict (topic_id) do update set end_offset = event_logs.end_offset + excluded.end_offset,
        end_bytes = event_logs.end_bytes + excluded.end_bytes returning topic_id, end_offset, end_bytes`,
    );
    const now = Date.now();
    const rows = logs.flatMap((log) => {
      const chunks = present(chunksByTopic.get(log.topic_id));
      let offset = log.end_offset - countOf(chunks);
      let size = log.end_bytes - bytesOf(chunks);
      return chunks.map(({ count, bytes }) => ({
        topic_id: log.topic_id,
        start_offset: offset,
        end_offset: (offset += count),
        start_bytes: size,
        end_bytes: (size += bytes.length),
        stored_at: now,
        events: bytes,
      }));
    });
    await insertRows(trx, 'event_chunks', rows);
    return all;
  }
}
