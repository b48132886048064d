import type { Knex } from 'knex';
import {
  afterId,
  pageReply,
  pageSize,
  timeText,
  type OperatorHandlers,
  type PageQuery,
} from '../../http/operations.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import type { DeadLetters } from './dead-letters.js';
import { noSuch } from '../errors.js';
import type { ExpiryReason } from '../logs/records.js';
import { reportSubscription } from '../feeds/handlers.js';

interface HeldRow {
  position: number;
  publish_id: string;
  encoded_name: string;
  method: 'PUT' | 'DELETE';
  size: number;
  attempts: number;
  last_status: number | null;
  last_error: string | null;
}

const showHeld = (row: HeldRow) => ({
  publishId: row.publish_id,
  name: decodeURIComponent(row.encoded_name),
  method: row.method,
  size: row.size,
  attempts: row.attempts,
  lastStatus: row.last_status ?? undefined,
  lastError: row.last_error ?? undefined,
});

export function queueHandlers(db: Knex, subscriptions: Subscriptions, deadLetters: DeadLetters) {
  /** The page is picked from an index first, so that only its own rows are read. */
  function heldFiles<Row>(table: string, order: string, subscriptionId: number, query: PageQuery) {
    const page = db(table)
      .where('subscription_id', subscriptionId)
      .where(order, '>', afterId(query))
      .orderBy(order)
      .limit(pageSize(query) + 1);
    return db({ held: table })
      .join('files', 'files.id', 'held.file_id')
      .whereIn('held.id', page.select('id'))
      .orderBy(`held.${order}`)
      .select<(HeldRow & Row)[]>(
        'held.*',
        { position: `held.${order}` },
        'publish_id',
        'encoded_name',
        'method',
        'size',
      );
  }

  const forAll = (action: 'redeliver' | 'discard') => async (request: { path: { subId: number } }) => {
    const { id } = await subscriptions.getLive(request.path.subId);
    return { status: 200, body: { count: await deadLetters[action](id) } } as const;
  };

  const forOne =
    (action: 'redeliver' | 'discard') =>
    async ({ path }: { path: { subId: number; publishId: string } }) => {
      const { id } = await subscriptions.getLive(path.subId);
      if ((await deadLetters[action](id, path.publishId)) === 0) throw noSuch('dead letter', path.publishId);
      return { status: 204 } as const;
    };

  return {
    async pageWaitingFiles({ path, query }) {
      const { nextAttemptAt: earliest } = await reportSubscription(db, path.subId);
      const rows = await heldFiles<{ queued_at: number; due_at: number | null }>('deliveries', 'id', path.subId, query);
      const show = (row: (typeof rows)[number]) => ({
        ...showHeld(row),
        queuedAt: timeText(row.queued_at),
        nextAttemptAt:
          earliest && row.due_at !== null ? timeText(Math.max(row.due_at, Date.parse(earliest))) : undefined,
      });
      return pageReply(
        query,
        rows,
        ({ position }) => position,
        (shown) => shown.map(show),
      );
    },

    async pageDeadLetters({ path, query }) {
      const { id } = await subscriptions.getLive(path.subId);
      const rows = await heldFiles<{ reason: ExpiryReason; given_up_at: number }>('dead_letters', 'file_id', id, query);
      const show = (row: (typeof rows)[number]) => ({
        ...showHeld(row),
        reason: row.reason,
        givenUpAt: timeText(row.given_up_at),
      });
      return pageReply(
        query,
        rows,
        ({ position }) => position,
        (shown) => shown.map(show),
      );
    },

    redeliverDeadLetters: forAll('redeliver'),
    discardDeadLetters: forAll('discard'),
    redeliverDeadLetter: forOne('redeliver'),
    discardDeadLetter: forOne('discard'),
  } satisfies Partial<OperatorHandlers>;
}
