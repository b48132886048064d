import { setImmediate as nextTurn } from 'node:timers/promises';
import { distinct, groupBy, present } from '../support/collections.js';
import { Timings } from '../support/metrics.js';
import { CommitQueue, type Queued, type Source } from './commit-queue.js';
import type { BatchOptions, Plan, Planner, Transaction } from './database.js';
import { asStorageError, driverError, isConflict, isDeadlock, isStorageFailure } from './errors.js';
import type { MakeStatements, Scopes, Writer } from './writer.js';

const STALLED_AFTER_MS = 30_000;
const MAX_WRITES_PER_COMMIT = 256;

/** How often items that conflict with another node's are planned, before they are split or a lone one fails. */
const MAX_PLANS = { several: 3, one: 8 };

/** Writes without a scope take their turns together. */
const UNSCOPED = [''];

interface PlanSource extends Source {
  kind: 'plan';
  plan: Planner<unknown, unknown>;
  onFailure: (() => void) | undefined;
}

interface CallbackSource extends Source {
  kind: 'callback';
  apply: (trx: Transaction, items: unknown[]) => Promise<unknown[]>;
  onFailure: (() => void) | undefined;
}

interface Entry extends Queued {
  source: PlanSource | CallbackSource;
  item: unknown;
  scopes: Scopes;
  /** The writer's, when the entry was made. */
  generation: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

type Work = (trx: Transaction) => Promise<unknown>;

/** The entries of one source that are written by one call. */
interface Job<From> {
  source: From;
  entries: Entry[];
}

const itemsOf = ({ entries }: Job<unknown>): unknown[] => entries.map(({ item }) => item);

function scopesOf(jobs: Job<unknown>[]): Scopes {
  const all = jobs.flatMap(({ entries }) => entries.map(({ scopes }) => scopes));
  return all.includes('everything') ? 'everything' : all.flat();
}

function succeed({ entries }: Job<unknown>, results: unknown[]): void {
  entries.forEach((entry, index) => entry.resolve(results[index]));
}

function fail({ entries }: Job<unknown>, error: unknown): void {
  // A deadlock is no fault of the request's, and the same request may be sent again.
  const reason = isDeadlock(error) ? asStorageError(error) : error;
  for (const entry of entries) entry.reject(reason);
}

/** The one writer. Whatever is waiting goes into one transaction, so that many callers share one sync. */
export class GroupCommitter {
  readonly timings = new Timings();
  readonly #queue = new CommitQueue<Entry>();
  readonly #plainWrites: CallbackSource = {
    kind: 'callback',
    maxItems: MAX_WRITES_PER_COMMIT,
    maxBytes: Infinity,
    apply: async (trx, [work]) => [await (work as Work)(trx)],
    onFailure: undefined,
  };
  #draining: Promise<void> | undefined;
  #commitStartedAt = Infinity;
  #lastCommitFailed = false;

  constructor(private readonly writer: Writer) {}

  write<Result>(work: (trx: Transaction) => Promise<Result>, scopes?: readonly string[]): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#enqueue({
        source: this.#plainWrites,
        item: work,
        scopes: scopes ?? 'everything',
        turnScopes: scopes?.length ? distinct(scopes) : UNSCOPED,
        generation: this.writer.generation,
        rows: 1,
        bytes: 0,
        resolve,
        reject,
      });
    });
  }

  batch<Item, Result>(plan: Planner<Item, Result>, options: BatchOptions<Item>): (item: Item) => Promise<Result> {
    const { maxItems, maxBytes = Infinity, onFailure } = options;
    return this.#submitter({ kind: 'plan', plan: plan as PlanSource['plan'], maxItems, maxBytes, onFailure }, options);
  }

  batchWithTransaction<Item, Result>(
    applyAll: (trx: Transaction, items: Item[]) => Promise<Result[]>,
    options: BatchOptions<Item>,
  ): (item: Item) => Promise<Result> {
    const { maxItems, maxBytes = Infinity, onFailure } = options;
    const apply = applyAll as CallbackSource['apply'];
    return this.#submitter({ kind: 'callback', apply, maxItems, maxBytes, onFailure }, options);
  }

  problem(): string | undefined {
    if (this.#lastCommitFailed) return 'cannot be written';
    return performance.now() - this.#commitStartedAt > STALLED_AFTER_MS ? 'has stalled' : undefined;
  }

  async idle(): Promise<void> {
    while (this.#draining) await this.#draining;
  }

  #submitter<Item, Result>(source: Entry['source'], { scopeOf, rowsOf, bytesOf }: BatchOptions<Item>) {
    return (item: Item): Promise<Result> =>
      new Promise((resolve, reject) => {
        const scopes = [scopeOf(item)];
        const rows = rowsOf?.(item) ?? 1;
        const bytes = bytesOf?.(item) ?? 0;
        const { generation } = this.writer;
        this.#enqueue({ source, item, scopes, turnScopes: scopes, generation, rows, bytes, resolve, reject });
      });
  }

  #enqueue(entry: Entry): void {
    this.#queue.add(entry);
    this.#draining ??= this.#drain();
  }

  async #drain(): Promise<void> {
    do {
      // The other requests that were read in this turn of the event loop get to join.
      await nextTurn();
      const plans: Job<PlanSource>[] = [];
      const callbacks: Job<CallbackSource>[] = [];
      for (const [source, entries] of groupBy(this.#queue.take(), (entry) => entry.source)) {
        if (source.kind === 'plan') plans.push({ source, entries });
        else if (source !== this.#plainWrites) callbacks.push({ source, entries });
        else callbacks.push(...entries.map((entry) => ({ source, entries: [entry] })));
      }
      try {
        if (plans.length > 0) await this.#commitPlans(plans);
        if (callbacks.length > 0) await this.#commitCallbacks(callbacks);
      } catch (error) {
        this.#lastCommitFailed = true;
        // This does nothing to the entries that have their result already.
        for (const job of [...plans, ...callbacks]) fail(job, asStorageError(error));
      }
    } while (!this.#queue.isEmpty);
    this.#draining = undefined;
  }

  /** An entry from before a failover may name rows by ids that mean nothing now, or something else. */
  #ensureSameGeneration({ entries }: Job<unknown>): void {
    if (entries.some(({ generation }) => generation !== this.writer.generation))
      throw driverError('The database restarted or failed over while this write waited.');
  }

  async #timed<Result>(commit: () => Promise<Result>): Promise<Result> {
    this.#commitStartedAt = performance.now();
    try {
      const result = await commit();
      this.#lastCommitFailed = false;
      this.timings.add(performance.now() - this.#commitStartedAt);
      return result;
    } finally {
      this.#commitStartedAt = Infinity;
    }
  }

  /** Throws only if storage itself failed. */
  async #commitPlans(jobs: Job<PlanSource>[], attempt = 1): Promise<void> {
    const plans: Plan<unknown>[] = [];
    const makers = jobs.map((job, index): MakeStatements => async (reader) => {
      this.#ensureSameGeneration(job);
      const plan = await job.source.plan(reader, itemsOf(job));
      plans[index] = plan;
      return plan.statements;
    });
    let rows: unknown[][][];
    try {
      rows = await this.#timed(() => this.writer.commitPlans(scopesOf(jobs), makers));
    } catch (error) {
      for (const { source } of jobs) source.onFailure?.();
      if (isStorageFailure(error)) throw error;
      return this.#retryOrSplit(jobs, error, attempt);
    }
    jobs.forEach((job, index) => {
      try {
        succeed(job, present(plans[index]).afterCommit(present(rows[index])));
      } catch (error) {
        fail(job, error);
      }
    });
  }

  /** Nothing of `jobs` was stored. This narrows down whose fault that is, and commits the rest in their order. */
  async #retryOrSplit(jobs: Job<PlanSource>[], error: unknown, attempt: number): Promise<void> {
    if (jobs.length > 1) {
      for (const job of jobs) await this.#commitPlans([job]);
      return;
    }
    const job = present(jobs[0]);
    const { source, entries } = job;
    if (isConflict(error) && attempt < (entries.length > 1 ? MAX_PLANS.several : MAX_PLANS.one))
      return this.#commitPlans(jobs, attempt + 1);
    if (entries.length === 1) return fail(job, error);
    const middle = Math.ceil(entries.length / 2);
    for (const half of [entries.slice(0, middle), entries.slice(middle)])
      await this.#commitPlans([{ source, entries: half }]);
  }

  /** Throws only if storage itself failed. */
  async #commitCallbacks(jobs: Job<CallbackSource>[]): Promise<void> {
    const run = jobs.length === 1 ? runCallback : runCallbackInSavepoint;
    try {
      const completions = await this.#timed(() =>
        this.writer.transact(scopesOf(jobs), async (trx) => {
          for (const job of jobs) this.#ensureSameGeneration(job);
          const done = [];
          for (const job of jobs) done.push(await run(trx, job));
          return done;
        }),
      );
      for (const complete of completions) complete();
    } catch (error) {
      for (const { source } of jobs) source.onFailure?.();
      if (isStorageFailure(error)) throw error;
      for (const job of jobs) fail(job, error);
    }
  }
}

/** Returns what must happen once the commit is on disk. */
async function runCallback(trx: Transaction, job: Job<CallbackSource>): Promise<() => void> {
  const results = await job.source.apply(trx, itemsOf(job));
  return () => succeed(job, results);
}

/** A job's own failure then undoes nothing of the others in its commit. */
async function runCallbackInSavepoint(trx: Transaction, job: Job<CallbackSource>): Promise<() => void> {
  await trx.raw('savepoint job');
  try {
    const complete = await runCallback(trx, job);
    await trx.raw('release savepoint job');
    return complete;
  } catch (error) {
    // SQLite may have rolled back the whole transaction, so nothing more may run in it.
    if (isStorageFailure(error)) throw error;
    job.source.onFailure?.();
    for (const undo of ['rollback to', 'release']) await trx.raw(`${undo} savepoint job`);
    return () => fail(job, error);
  }
}
