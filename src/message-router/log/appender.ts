import type { Database, Transaction } from '../../storage/database.js';
import { StorageUnavailable } from '../../storage/errors.js';
import { IdempotencyKeyReused, IdempotencyLedger, type Idempotency, type Outcome } from '../../storage/idempotency.js';
import { amongIds, insertRows, runStatements, selectRows } from '../../storage/sql.js';
import type { Clock } from '../../support/clock.js';
import { distinct, groupBy, present } from '../../support/collections.js';
import { MIB } from '../../support/units.js';
import type { Placed } from './chunk-streams.js';
import { joinChunks, type Chunk } from './chunks.js';
import { spansOf, type Span } from './spans.js';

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

type Ends = Map<number, Pick<Span, 'end_offset' | 'end_bytes'>>;

const MAX_KNOWN_ENDS = 20_000;

const bytesOf = (chunks: readonly Chunk[]): number => chunks.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** A node that was slow between placing a chunk and this commit may find that retention has purged past it. */
async function withoutPurged(trx: Transaction, appends: Append[]): Promise<Append[]> {
  const topicIds = distinct(appends.filter(({ chunks }) => chunks[0]?.placed).map(({ topicId }) => topicId));
  if (topicIds.length === 0) return appends;
  const among = amongIds(trx, topicIds);
  const sql = `select topic_id, purged_below from event_logs where topic_id ${among.sql}`;
  const floors = new Map(
    (await selectRows<{ topic_id: number; purged_below: number }>(trx, sql, among.bindings)).map((row) => [
      row.topic_id,
      row.purged_below,
    ]),
  );
  return appends.filter(({ topicId, chunks }) =>
    chunks.every(({ placed }) => !placed || placed.firstSequence >= (floors.get(topicId) ?? 0)),
  );
}

/** A topic's appends commit one after another, so no offset is visible before all lower ones are. */
async function insertChunks(
  trx: Transaction,
  chunksByTopic: Map<number, Append['chunks']>,
  ends: Ends,
  now: number,
): Promise<void> {
  const unknown = [...chunksByTopic.keys()].filter((id) => !ends.has(id));
  if (unknown.length > 0) for (const [id, span] of await spansOf(trx, unknown)) ends.set(id, span);
  const rows = [...chunksByTopic].flatMap(([topicId, chunks]) => {
    const end = present(ends.get(topicId));
    return chunks.map(({ count, bytes, placed }) => ({
      topic_id: topicId,
      start_offset: end.end_offset,
      end_offset: (end.end_offset += count),
      start_bytes: end.end_bytes,
      end_bytes: (end.end_bytes += bytes.length),
      stored_at: now,
      first_sequence: placed?.firstSequence ?? null,
      events: placed?.reference ?? bytes,
    }));
  });
  await insertRows(trx, 'event_chunks', rows);
}

async function appendAll(trx: Transaction, appends: Append[], ends: Ends, now: number): Promise<Appended[]> {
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
  await runStatements(trx, ledger.statements(now));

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
  await insertChunks(trx, chunksByTopic, ends, now);
  return all;
}

/** Gives chunks their offsets and stores their rows, many appends to a commit. */
export function createAppender(db: Database, clock: Clock): (append: Append) => Promise<Appended> {
  // Where no other node can append, a log's end need not be read again until a commit fails.
  const ends: Ends = new Map();
  const apply = (trx: Transaction, appends: Append[]): Promise<Appended[]> => {
    if (!db.exclusive || ends.size > MAX_KNOWN_ENDS) ends.clear();
    return appendAll(trx, appends, ends, clock.now());
  };
  return db.batchWithTransaction(apply, {
    maxItems: 4096,
    maxBytes: 8 * MIB,
    bytesOf: ({ chunks }) => bytesOf(chunks),
    scopeOf: ({ topicId }) => `topic ${topicId}`,
    onFailure: () => ends.clear(),
  });
}
