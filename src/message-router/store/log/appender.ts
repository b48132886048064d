import type { Knex } from 'knex';
import type { Plan } from '../../../storage/database.js';
import { IdempotencyLedger, type Idempotency } from '../../../storage/idempotency.js';
import type { Platform } from '../../../storage/storage.js';
import { concatenated, distinct, groupBy, present } from '../../../support/collections.js';
import { MIB } from '../../../support/units.js';
import { EVENTS_APPENDED } from '../../channels.js';
import { logScope } from '../scopes.js';
import { failIfRefused, findRefusals } from './append-checks.js';
import {
  addEndsToResults,
  insertAtCurrentEnds,
  type InsertedChunk,
  type KnownEnds,
  type NewChunk,
} from './chunk-inserts.js';
import { countEvents, joinChunks } from './chunks.js';
import type { AppendResult } from './event-log.js';
import type { TopicRef } from './failover.js';
import { findMoved, moveStatements, PositionMoved, type PositionChange } from './mirror-positions.js';

export interface Append {
  topic: TopicRef & { team?: string };
  /** Either all of them are placed in a stream, or none. */
  chunks: readonly NewChunk['chunk'][];
  idempotency: Idempotency | undefined;
  position?: PositionChange | undefined;
}

/** An error means that this append was refused, and the others of its commit were not. */
export type Appended = AppendResult | Error;

function newChunksOf(appends: readonly Append[]): NewChunk[] {
  return [...groupBy(appends, ({ topic }) => topic.id)].flatMap(([topicId, ofTopic]) => {
    const chunks = concatenated(ofTopic.map((append) => append.chunks));
    return (chunks[0]?.placed ? chunks : joinChunks(chunks)).map((chunk) => ({ topicId, chunk }));
  });
}

/** Where each log ended before these chunks. */
function formerEndsOf(inserted: readonly InsertedChunk[]): Map<number, number> {
  const ends = new Map<number, number>();
  for (const { topic_id: id, start_offset: offset } of inserted) ends.set(id, Math.min(offset, ends.get(id) ?? offset));
  return ends;
}

/** Stores chunks' rows, many appends to a commit, and announces each topic once for each commit. */
export function createAppender(
  { db, notifier, clock }: Pick<Platform, 'db' | 'notifier' | 'clock'>,
  knownEnds: KnownEnds,
): (append: Append) => Promise<Appended> {
  const plannedBefore = new WeakSet<Append>();

  /** On one machine nothing is refused, since only a failover or JetStream can make an append unusable. */
  function mustLookForRefusals(appends: Append[]): boolean {
    if (!db.clustered) return false;
    const isRetry = appends.some((append) => plannedBefore.has(append));
    for (const append of appends) plannedBefore.add(append);
    return isRetry;
  }

  async function refusalsOf(reader: Knex, appends: Append[]): Promise<Map<Append, Error>> {
    const refusals = new Map<Append, Error>(mustLookForRefusals(appends) ? await findRefusals(reader, appends) : []);
    const mirrored = appends.filter((append) => append.position && !refusals.has(append));
    for (const append of await findMoved(reader, mirrored)) refusals.set(append, new PositionMoved());
    return refusals;
  }

  async function plan(reader: Knex, appends: Append[]): Promise<Plan<Appended>> {
    const refusals = await refusalsOf(reader, appends);
    const usable = refusals.size > 0 ? appends.filter((append) => !refusals.has(append)) : appends;
    // Release 0.1.0 stored null in place of the first offset.
    const ledger = await IdempotencyLedger.load<number | null>(reader, usable);
    await knownEnds.load(reader, distinct(usable.map(({ topic }) => topic.id)));

    // In a log whose end is not known, offsets count from 0 until the commit tells where it ended.
    const nextOffsets = new Map<number, number>();
    const keysFromZero = new Map<string, number>();
    const fresh: Append[] = [];
    const admit = (append: Append): number => {
      const { id } = append.topic;
      const knownEnd = knownEnds.offsetOf(id);
      const firstOffset = nextOffsets.get(id) ?? knownEnd ?? 0;
      nextOffsets.set(id, firstOffset + countEvents(append.chunks));
      if (append.idempotency && knownEnd === undefined) keysFromZero.set(append.idempotency.key, id);
      fresh.push(append);
      return firstOffset;
    };
    const outcomes = appends.map(
      (append) => refusals.get(append) ?? ledger.once(append.idempotency, () => admit(append)),
    );

    const now = clock.now();
    const chunks = newChunksOf(fresh);
    const isKnown = ({ topicId }: NewChunk): boolean => knownEnds.offsetOf(topicId) !== undefined;
    const atCurrentEnds = insertAtCurrentEnds(
      reader,
      chunks.filter((chunk) => !isKnown(chunk)),
      now,
    );
    return {
      statements: [
        ...(!db.clustered || usable.length === 0 ? [] : [failIfRefused(reader, usable)]),
        ...fresh.filter(({ position }) => position).flatMap((append) => moveStatements(append, now)),
        ...ledger.statements(now),
        ...addEndsToResults(reader, [...keysFromZero]),
        ...knownEnds.insert(reader, chunks.filter(isKnown), now),
        ...atCurrentEnds,
      ],
      afterCommit(rows) {
        for (const id of distinct(chunks.map(({ topicId }) => topicId))) notifier.publish(EVENTS_APPENDED, String(id));
        const formerEnds = formerEndsOf(rows.slice(rows.length - atCurrentEnds.length).flat() as InsertedChunk[]);
        return outcomes.map((outcome, index) => {
          if (outcome instanceof Error) return outcome;
          const { result, repeated } = outcome;
          const { topic, idempotency } = present(appends[index]);
          const isOfThisCommit = !idempotency || keysFromZero.has(idempotency.key);
          const formerEnd = (isOfThisCommit && formerEnds.get(topic.id)) || 0;
          return { repeated, firstOffset: result === null ? undefined : formerEnd + result };
        });
      },
    };
  }

  return db.batch(plan, {
    maxItems: 4096,
    maxBytes: 8 * MIB,
    bytesOf: ({ chunks }) => chunks.reduce((sum, { bytes }) => sum + bytes.length, 0),
    rowsOf: ({ chunks, idempotency, position }) => chunks.length + (idempotency || position ? 1 : 0),
    scopeOf: ({ topic }) => logScope(topic.id),
    teamOf: ({ topic }) => topic.team,
    onFailure: () => knownEnds.forget(),
  });
}
