import type { Knex } from 'knex';
import { insertRows } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { distinct, present } from '../../support/collections.js';
import { expose } from '../../support/metrics.js';
import { DELIVERIES_DUE } from '../channels.js';
import { attemptRecord, expiryRecord, type ExpiryReason } from '../logs/records.js';
import type { Subscription } from '../store/subscriptions.js';
import type { Attempt } from './courier.js';
import { deleteUnneededFiles, type DeletedFile, type FileInfo, type Files } from '../store/files.js';
import type { Leases } from '../store/leases.js';
import { isSuccess } from './policy.js';
import { findDelivery, postpone, removeDeliveries, triesOf } from '../store/queue.js';

export type Verdict =
  { kind: 'delivered' } | { kind: 'again'; dueAt: number } | { kind: 'givenUp'; reason: ExpiryReason };

export interface Outcome {
  deliveryId: number;
  fileId: number;
  subscription: Subscription;
  file: FileInfo;
  /** The requests of this try: several after redirects, none if the file was given up while it waited. */
  attempts: Attempt[];
  verdict: Verdict;
}

/** What is left to do once the commit is on disk. */
interface Aftermath {
  unblocked: number[];
  deletedFiles: DeletedFile[];
}

async function givenUpRows(trx: Knex, outcomes: Outcome[], now: number) {
  const ids = outcomes.filter(({ verdict }) => verdict.kind === 'givenUp').map(({ deliveryId }) => deliveryId);
  if (ids.length === 0) return [];
  const rowsById = new Map((await triesOf(trx, ids)).map((row) => [row.id, row]));
  return outcomes.flatMap((outcome) => {
    const { verdict, subscription } = outcome;
    // A row that is gone was released meanwhile, and so was not given up.
    const row = rowsById.get(outcome.deliveryId);
    if (verdict.kind !== 'givenUp' || !row) return [];
    const last = outcome.attempts.at(-1);
    const attempts = row.attempts + (last ? 1 : 0);
    const deadLetter = {
      subscription_id: subscription.id,
      file_id: outcome.fileId,
      reason: verdict.reason,
      attempts,
      last_status: last ? last.status : row.last_status,
      last_error: last ? (last.error ?? null) : row.last_error,
      given_up_at: now,
    };
    const record = expiryRecord(outcome, verdict.reason, attempts, now);
    return [{ record, deadLetters: subscription.deleted ? [] : [deadLetter] }];
  });
}

/** Records what became of deliveries: the queue, the log and the dead letters change in one transaction. */
export class Outcomes {
  readonly #store: (outcome: Outcome) => Promise<Aftermath | undefined>;
  readonly #counts = { delivered: 0, failed: 0, given_up: 0 };

  constructor(
    private readonly platform: Platform,
    private readonly files: Files,
    private readonly leases: Leases,
  ) {
    this.#store = platform.db.batchWithTransaction(
      async (trx, outcomes: Outcome[]) => [await this.#storeAll(trx, outcomes)],
      {
        maxItems: 1000,
        scopeOf: ({ file }) => `feed ${file.feedId}`,
      },
    );
    expose(platform.metrics, 'trunkline_deliveries_total', 'Tries and their results.', ['outcome'], () =>
      Object.entries(this.#counts).map(([outcome, count]) => [count, { outcome }]),
    );
  }

  async record(outcome: Outcome): Promise<void> {
    // The first of a batch gets the aftermath of them all.
    const aftermath = await this.#store(outcome);
    const wasTaken = isSuccess(outcome.attempts.at(-1)?.status ?? 0);
    this.#counts[outcome.verdict.kind === 'givenUp' ? 'given_up' : wasTaken ? 'delivered' : 'failed']++;
    if (aftermath) await this.#finish(aftermath);
  }

  /** A privileged subscriber is done with a file. False if the subscription does not hold it. */
  async release(subscriptionId: number, publishId: string): Promise<boolean> {
    const aftermath = await this.platform.db.write(async (trx) => {
      const delivery = await findDelivery(trx, subscriptionId, publishId);
      if (!delivery) return undefined;
      const unblocked = await removeDeliveries(trx, [delivery.id]);
      return { unblocked, deletedFiles: await deleteUnneededFiles(trx, [delivery.file_id]) };
    });
    if (aftermath) await this.#finish(aftermath);
    return aftermath !== undefined;
  }

  async #storeAll(trx: Knex, all: Outcome[]): Promise<Aftermath> {
    const now = Date.now();
    const subscriptionIds = all.map(({ subscription }) => subscription.id);
    const held = await this.leases.held(trx, subscriptionIds);
    const outcomes = all.filter(({ subscription }) => held.has(subscription.id));

    const postponements = outcomes.flatMap(({ deliveryId: id, verdict, attempts }) => {
      if (verdict.kind !== 'again') return [];
      const { status, error = null } = present(attempts.at(-1));
      return [{ id, dueAt: verdict.dueAt, status, error }];
    });
    await postpone(trx, postponements);

    const givenUp = await givenUpRows(trx, outcomes, now);
    const finished = outcomes.filter(({ verdict }) => verdict.kind !== 'again');
    const unblocked = await removeDeliveries(
      trx,
      finished.map(({ deliveryId }) => deliveryId),
    );
    const deadLetters = givenUp.flatMap((rows) => rows.deadLetters);
    await insertRows(trx, 'dead_letters', deadLetters);
    const attempts = outcomes.flatMap((outcome) => outcome.attempts.map((one) => attemptRecord(outcome, one, now)));
    for (const records of [attempts, givenUp.map(({ record }) => record)])
      await insertRows(trx, 'delivery_log', records);
    return {
      unblocked,
      deletedFiles: await deleteUnneededFiles(
        trx,
        finished.map(({ fileId }) => fileId),
      ),
    };
  }

  async #finish({ unblocked, deletedFiles }: Aftermath): Promise<void> {
    for (const id of distinct(unblocked)) this.platform.notifier.publish(DELIVERIES_DUE, String(id));
    await this.files.forget(deletedFiles);
  }
}
