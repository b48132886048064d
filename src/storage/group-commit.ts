import { setImmediate as nextTurn } from 'node:timers/promises';
import { Timings } from '../support/metrics.js';
import type { ApplyBatch, BatchOptions, Transaction } from './database.js';
import { asStorageError, isDriverError } from './errors.js';

const STALLED_AFTER_MS = 30_000;
const MAX_JOBS_PER_COMMIT = 256;

interface Job {
  /** Resolves to what must happen once the commit is on disk. */
  run(trx: Transaction, alone: boolean): Promise<() => void>;
  fail(error: unknown): void;
  /** Nothing more joins the job after this. Undefined means that it may touch anything. */
  scopes(): string[] | undefined;
  /** Nothing more joins the job after this either. */
  isOneWrite?(): boolean;
}

/** Runs `work` in a transaction, and resolves once that is committed and synced. */
export type Transactor = <Result>(work: (trx: Transaction) => Promise<Result>, isOneWrite: boolean) => Promise<Result>;

/** Keeps other nodes' writers out of those scopes until the transaction ends. */
export type Lock = (trx: Transaction, scopes: string[] | 'everything') => Promise<void>;

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/** Carries a lone job's own error out of the transaction, to tell it from a failure of storage. */
class Refusal extends Error {}

/** The one writer. Whatever is waiting goes into one transaction, so that many callers share one sync. */
export class GroupCommitter {
  readonly timings = new Timings();
  #queue: Job[] = [];
  #draining: Promise<void> | undefined;
  #commitStartedAt = Infinity;
  #lastCommitFailed = false;

  constructor(
    private readonly transact: Transactor,
    private readonly lock?: Lock,
  ) {}

  write<Result>(work: (trx: Transaction) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject: (error: unknown) => void) => {
      this.#enqueue({
        fail: reject,
        scopes: () => undefined,
        run: async (trx, alone) => {
          try {
            // Among others it gets a savepoint, so that its refusal undoes nothing of theirs.
            if (!alone) await trx.raw('savepoint job');
            const result = await work(trx);
            if (!alone) await trx.raw('release savepoint job');
            return () => resolve(result);
          } catch (error) {
            // SQLite may have rolled back the whole transaction, so nothing more may run in it.
            if (isDriverError(error)) throw error;
            if (alone) throw new Refusal('refused', { cause: error });
            for (const undo of ['rollback to', 'release']) await trx.raw(`${undo} savepoint job`);
            return () => reject(error);
          }
        },
      });
    });
  }

  batch<Item, Result>(apply: ApplyBatch<Item, Result>, limits: BatchOptions<Item>): (item: Item) => Promise<Result> {
    const { maxItems, maxBytes = Infinity, bytesOf, scopeOf, isOneWrite, onFailure } = limits;
    let open: { waiting: Waiting<Item, Result>[]; bytes: number } | undefined;

    const openBatch = (): NonNullable<typeof open> => {
      const batch: NonNullable<typeof open> = { waiting: [], bytes: 0 };
      const close = (): void => {
        if (open === batch) open = undefined;
      };
      this.#enqueue({
        fail: (error) => {
          close();
          onFailure?.();
          for (const { reject } of batch.waiting) reject(error);
        },
        scopes: () => {
          close();
          return batch.waiting.map(({ item }) => scopeOf(item));
        },
        isOneWrite: () => {
          close();
          return isOneWrite?.(batch.waiting.map(({ item }) => item)) ?? false;
        },
        run: async (trx) => {
          close();
          const items = batch.waiting.map(({ item }) => item);
          const results = await apply(trx, items);
          return () => batch.waiting.forEach(({ resolve }, index) => resolve(results[index] as Result));
        },
      });
      return batch;
    };

    return (item) =>
      new Promise((resolve, reject) => {
        if (!open || open.waiting.length >= maxItems || open.bytes >= maxBytes) open = openBatch();
        open.waiting.push({ item, resolve, reject });
        open.bytes += bytesOf?.(item) ?? 0;
      });
  }

  problem(): string | undefined {
    if (this.#lastCommitFailed) return 'cannot be written';
    return performance.now() - this.#commitStartedAt > STALLED_AFTER_MS ? 'has stalled' : undefined;
  }

  async idle(): Promise<void> {
    while (this.#draining) await this.#draining;
  }

  #enqueue(job: Job): void {
    this.#queue.push(job);
    this.#draining ??= this.#drain();
  }

  async #drain(): Promise<void> {
    do {
      // The other requests that were read in this turn of the event loop get to join.
      await nextTurn();
      await this.#commit(this.#queue.splice(0, MAX_JOBS_PER_COMMIT));
    } while (this.#queue.length > 0);
    this.#draining = undefined;
  }

  async #commit(jobs: Job[]): Promise<void> {
    this.#commitStartedAt = performance.now();
    try {
      const completions = await this.transact(
        async (trx) => {
          const scopes = this.lock && jobs.map((job) => job.scopes());
          if (scopes) await this.lock?.(trx, scopes.every((some) => some !== undefined) ? scopes.flat() : 'everything');
          const done = [];
          for (const job of jobs) done.push(await job.run(trx, jobs.length === 1));
          return done;
        },
        jobs.length === 1 && (jobs[0]?.isOneWrite?.() ?? false),
      );
      this.#lastCommitFailed = false;
      this.timings.add(performance.now() - this.#commitStartedAt);
      for (const complete of completions) complete();
    } catch (error) {
      if (!(error instanceof Refusal)) this.#lastCommitFailed = true;
      const reason = error instanceof Refusal ? error.cause : asStorageError(error);
      for (const job of jobs) job.fail(reason);
    }
    this.#commitStartedAt = Infinity;
  }
}
