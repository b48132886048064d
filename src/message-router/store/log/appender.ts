import type { Knex } from 'knex';
import type { Plan } from '../../../storage/database.js';
import type { StorageUnavailable } from '../../../storage/errors.js';
import { IdempotencyLedger, type Idempotency, type IdempotentResult } from '../../../storage/idempotency.js';
import type { Platform } from '../../../storage/storage.js';
import { distinct, groupBy } from '../../../support/collections.js';
import { MIB } from '../../../support/units.js';
import { EVENTS_APPENDED } from '../../channels.js';
import { logScope } from '../scopes.js';
import { failIfRefused, findRefusals } from './append-checks.js';
import { insertAtCurrentEnds, KnownEnds, type NewChunk } from './chunk-inserts.js';
import { joinChunks } from './chunks.js';
import type { TopicRef } from './failover.js';

export interface Append {
  topic: TopicRef;
  /** Either all of them are placed in a stream, or none. */
  chunks: readonly NewChunk['chunk'][];
  idempotency: Idempotency | undefined;
}

export type Appended = IdempotentResult<null> | StorageUnavailable;

function newChunksOf(appends: readonly Append[]): NewChunk[] {
  return [...groupBy(appends, ({ topic }) => topic.id)].flatMap(([topicId, ofTopic]) => {
    const chunks = ofTopic.flatMap((append) => append.chunks);
    return (chunks[0]?.placed ? chunks : joinChunks(chunks)).map((chunk) => ({ topicId, chunk }));
  });
}

/** Stores chunks' rows, many appends to a commit, and announces each topic once for each commit. */
export function createAppender({
  db,
  notifier,
  clock,
}: Pick<Platform, 'db' | 'notifier' | 'clock'>): (append: Append) => Promise<Appended> {
  const knownEnds = db.exclusive ? new KnownEnds() : undefined;
  const plannedBefore = new WeakSet<Append>();

  /** On one machine nothing is refused, since only a failover or JetStream can make an append unusable. */
  function mustLookForRefusals(appends: Append[]): boolean {
    if (db.exclusive) return false;
    const isRetry = appends.some((append) => plannedBefore.has(append));
    for (const append of appends) plannedBefore.add(append);
    return isRetry;
  }

  async function plan(reader: Knex, appends: Append[]): Promise<Plan<Appended>> {
    const refusals = mustLookForRefusals(appends) ? await findRefusals(reader, appends) : undefined;
    const usable = refusals ? appends.filter((append) => !refusals.has(append)) : appends;
    const ledger = await IdempotencyLedger.load<null>(reader, usable);
    const fresh: Append[] = [];
    const outcomes = appends.map(
      (append) =>
        refusals?.get(append) ??
        ledger.once(append.idempotency, () => {
          fresh.push(append);
          return null;
        }),
    );

    const now = clock.now();
    const chunks = newChunksOf(fresh);
    const checks = db.exclusive || usable.length === 0 ? [] : [failIfRefused(reader, usable)];
    const inserts = knownEnds ? await knownEnds.insert(reader, chunks, now) : insertAtCurrentEnds(reader, chunks, now);
    return {
      statements: [...checks, ...ledger.statements(now), ...inserts],
      afterCommit() {
        for (const id of distinct(chunks.map(({ topicId }) => topicId))) notifier.publish(EVENTS_APPENDED, String(id));
        return outcomes;
      },
    };
  }

  return db.batch(plan, {
    maxItems: 4096,
    maxBytes: 8 * MIB,
    bytesOf: ({ chunks }) => chunks.reduce((sum, { bytes }) => sum + bytes.length, 0),
    rowsOf: ({ chunks, idempotency }) => chunks.length + (idempotency ? 1 : 0),
    scopeOf: ({ topic }) => logScope(topic.id),
    onFailure: () => knownEnds?.forget(),
  });
}
