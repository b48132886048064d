import type { Knex } from 'knex';
import { MAX_TROUBLES, type OperatorSchemas } from '../../http/operations.js';
import { selectRows } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import { expose, MAX_LABELLED, type Sample } from '../../support/metrics.js';
import { rationed } from '../../support/rationed.js';
import { reportSubscriptions, sumOf, type SubscriptionReport } from './reports.js';

type Totals = OperatorSchemas['Overview']['files'];

const TOTALS = `select (select count(live_name) from feeds) as feeds,
  (select count(*) from subscriptions where deleted_at is null) as subscriptions,
  (select coalesce(max(id), 0) from publish_log) as published`;

const HOLDS_FILES = `(exists (select 1 from deliveries where subscription_id = s.id)
  or exists (select 1 from dead_letters where subscription_id = s.id))`;

const isFailing = ({ health }: SubscriptionReport): number => Number(health === 'failing');

async function takeCensus(db: Knex): Promise<{ totals: Totals; worstFirst: SubscriptionReport[] }> {
  const [counts] = await selectRows<Pick<Totals, 'feeds' | 'subscriptions' | 'published'>>(db, TOTALS);
  const worstFirst = (await reportSubscriptions(db, HOLDS_FILES)).sort(
    (a, b) => isFailing(b) - isFailing(a) || b.deadLetters - a.deadLetters || b.waiting - a.waiting,
  );
  const troubled = worstFirst.filter(({ health }) => health === 'failing' || health === 'deadLetters');
  const totals = {
    ...present(counts),
    waiting: sumOf(worstFirst, 'waiting'),
    oldestWaitingSince: worstFirst.flatMap(({ oldestWaitingSince }) => oldestWaitingSince ?? []).sort()[0],
    deadLetters: sumOf(worstFirst, 'deadLetters'),
    troubledCount: troubled.length,
    troubled: troubled.slice(0, MAX_TROUBLES),
  };
  return { totals, worstFirst };
}

/** The state of all queues, for the metrics and the overview. */
export function createFileCensus({ db, metrics }: Platform): () => Promise<Totals> {
  const census = rationed(() => takeCensus(db.read));
  const total = (name: string, help: string, read: (totals: Totals) => number): void =>
    expose(metrics, name, help, [], async () => [[read((await census()).totals)]]);
  const each = (name: string, help: string, field: 'waiting' | 'deadLetters'): void =>
    expose(metrics, name, `${help}, for the ${MAX_LABELLED} worst subscriptions.`, ['feed', 'subscription'], async () =>
      (await census()).worstFirst
        .slice(0, MAX_LABELLED)
        .map((report): Sample => [report[field], { feed: report.feedId, subscription: report.id }]),
    );

  total('trunkline_backlog_files', 'Deliveries that wait.', ({ waiting }) => waiting);
  total('trunkline_backlog_age_seconds', 'How long the oldest of them has waited.', ({ oldestWaitingSince: since }) =>
    since === undefined ? 0 : Math.max(Date.now() - Date.parse(since), 0) / 1000,
  );
  total('trunkline_dead_letters', 'Deliveries that were given up and are kept.', ({ deadLetters }) => deadLetters);
  each('trunkline_subscription_backlog_files', 'Deliveries that wait', 'waiting');
  each('trunkline_subscription_dead_letters', 'Dead letters', 'deadLetters');
  return async () => (await census()).totals;
}
