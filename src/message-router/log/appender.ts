import type { Database, Transaction } from '../../storage/database.js';
import { StorageUnavailable } from '../../storage/errors.js';
import { IdempotencyKeyReused, IdempotencyLedger, type Idempotency, type Outcome } from '../../storage/idempotency.js';
import { insertRows, placeholders, selectRows } from '../../storage/sql.js';
import { distinct, groupBy, present } from '../../support/collections.js';
import { MIB } from '../../support/units.js';
import type { Placed } from './chunk-streams.js';
import { joinChunks, type Chunk } from './chunks.js';

export interface Append {
  topicId: number;
  /** Either all of them are placed in a stream, or none. */
  chunks: readonly (Chunk & { placed?: Placed })[];
  idempotency: Idempotency | undefined;
}

export interface Appended {
  outcome: Outcome<null> | StorageUnavailable;
  /** Set on one append of each topic in a commit, so that waiting polls are woken once. */
  announces: boolean;
}

export type Span = Record<'start_offset' | 'end_offset' | 'start_bytes' | 'end_bytes', number>;

const bytesOf = (chunks: readonly Chunk[]): number => chunks.reduce((sum, { bytes }) => sum + bytes.length, 0);
const countOf = (chunks: readonly Chunk[]): number => chunks.reduce((sum, { count }) => sum + count, 0);

/** A node that was slow between placing a chunk and this commit may find that retention has purged past it. */
async function withoutPurged(trx: Transaction, appends: Append[]): Promise<Append[]> {
  const topicIds = distinct(appends.filter(({ chunks }) => chunks[0]?.placed).map(({ topicId }) => topicId));
  if (topicIds.length === 0) return appends;
  const sql = `select topic_id, purged_below from event_logs where topic_id in (${placeholders(topicIds.length)})`;
  const floors = new Map(
    (await selectRows<{ topic_id: number; purged_below: number }>(trx, sql, topicIds)).map((row) => [
      row.topic_id,
      row.purged_below,
    ]),
  );
  return appends.filter(({ topicId, chunks }) =>
    chunks.every(({ placed }) => !placed || placed.firstSequence >= (floors.get(topicId) ?? 0)),
  );
}

async function insertChunks(trx: Transaction, chunksByTopic: Map<number, Append['chunks']>): Promise<void> {
  // A topic's appends commit one after another, so no offset is visible before all lower ones are.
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
    return chunks.map(({ count, bytes, placed }) => ({
      topic_id: log.topic_id,
      start_offset: offset,
      end_offset: (offset += count),
      start_bytes: size,
      end_bytes: (size += bytes.length),
      stored_at: now,
      first_sequence: placed?.firstSequence ?? null,
      events: placed?.reference ?? bytes,
    }));
  });
  await insertRows(trx, 'event_chunks', rows);
}

async function appendAll(trx: Transaction, appends: Append[]): Promise<Appended[]> {
  const usable = await withoutPurged(trx, appends);
  const ledger = await IdempotencyLedger.load<null>(trx, usable);
  const all = appends.map((append) => {
    const isUsable = usable.length === appends.length || usable.includes(append);
    return {
      append,
      outcome: isUsable
        ? ledger.once(append.idempotency, () => null)
        : new StorageUnavailable('Retention overtook these events.'),
      announces: false,
    };
  });
  await ledger.save();

  const isFresh = ({ outcome }: Appended): boolean =>
    !(outcome instanceof IdempotencyKeyReused || outcome instanceof StorageUnavailable || outcome.repeated);
  const chunksByTopic = new Map<number, Append['chunks']>();
  for (const [topicId, ofTopic] of groupBy(
    all.filter((entry) => isFresh(entry) && entry.append.chunks.length > 0),
    ({ append }) => append.topicId,
  )) {
    present(ofTopic[0]).announces = true;
    const chunks = ofTopic.flatMap(({ append }) => append.chunks);
    chunksByTopic.set(topicId, chunks[0]?.placed ? chunks : joinChunks(chunks));
  }
  await insertChunks(trx, chunksByTopic);
  return all;
}

/** Gives chunks their offsets and stores their rows, many appends to a commit. */
export const createAppender = (db: Database): ((append: Append) => Promise<Appended>) =>
  db.batch(appendAll, {
    maxItems: 4096,
    maxBytes: 8 * MIB,
    bytesOf: ({ chunks }) => bytesOf(chunks),
    scopeOf: ({ topicId }) => `topic ${topicId}`,
  });
