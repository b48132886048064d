import { setImmediate as nextTurn } from 'node:timers/promises';
import { concatenated, distinct, groupBy, present } from '../support/collections.js';
import { Durations } from '../support/durations.js';
import { CommitQueue, type Queued, type Source } from './commit-queue.js';
import type { BatchOptions, Plan, Planner, Transaction } from './database.js';
import { asStorageError, driverError, isConflict, isDeadlock, isStorageFailure } from './errors.js';
import type { MakeStatements, Scopes, Writer } from './writer.js';

const STALLED_AFTER_MS = 30_000;

/** How often items that conflict with another node's are planned, before they are split or a lone one fails. */
const MAX_PLANS = { several: 3, one: 8 };

/** Writes without a scope take their turns together. */
const UNSCOPED = [''];

interface PlanSource extends Source {
  kind: 'plan';
  plan: Planner<unknown, unknown>;
  onFailure: (() => void) | undefined;
}

/** The item of each of its entries is a `Work`. */
const PLAIN_WRITES = { kind: 'callback', maxItems: 256, maxBytes: Infinity } as const satisfies Source;

interface Entry extends Queued {
  source: PlanSource | typeof PLAIN_WRITES;
  item: unknown;
  scopes: Scopes;
  /** The writer's, when the entry was made. */
  generation: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

type Work = (trx: Transaction) => Promise<unknown>;

/** The entries of one batch that are planned together. */
interface Job {
  source: PlanSource;
  entries: Entry[];
}

function scopesOf(entries: Entry[]): Scopes {
  const all = new Set<string>();
  for (const { scopes } of entries) {
    if (scopes === 'everything') return scopes;
    for (const scope of scopes) all.add(scope);
  }
  return [...all];
}

function fail(entries: Entry[], error: unknown): void {
  // A deadlock is no fault of the request's, and the same request may be sent again.
  const reason = isDeadlock(error) ? asStorageError(error) : error;
  for (const entry of entries) entry.reject(reason);
}

interface Pacing {
  /** Resolves when the next commit can start. The requests that are read until then get to join it. */
  awaitStart?: (() => Promise<void>) | undefined;
  /** What has waited during a commit of plans starts at once, so that the disk works while that commit's replies are sent. */
  startsAtOnce?: boolean;
}

/** The one writer. Whatever is waiting goes into one transaction, so that many callers share one sync. */
export class GroupCommitter {
  readonly timings = new Durations();
  readonly #queue = new CommitQueue<Entry>();
  #draining: Promise<void> | undefined;
  #commitStartedAt = Infinity;
  #lastCommitFailed = false;

  constructor(
    private readonly writer: Writer,
    private readonly pacing: Pacing = {},
  ) {}

  write<Result>(work: (trx: Transaction) => Promise<Result>, scopes?: readonly string[]): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#enqueue({
        source: PLAIN_WRITES,
        item: work,
        scopes: scopes ?? 'everything',
        turnScopes: scopes?.length ? distinct(scopes) : UNSCOPED,
        generation: this.writer.generation,
        team: '',
        rows: 1,
        bytes: 0,
        resolve,
        reject,
      });
    });
  }

  batch<Item, Result>(plan: Planner<Item, Result>, options: BatchOptions<Item>): (item: Item) => Promise<Result> {
    const { maxItems, maxBytes = Infinity, onFailure, scopeOf, alsoLocks, teamOf, rowsOf, bytesOf } = options;
    const source: PlanSource = { kind: 'plan', plan: plan as PlanSource['plan'], maxItems, maxBytes, onFailure };
    return (item) =>
      new Promise((resolve, reject) => {
        const turnScopes = [scopeOf(item)];
        const scopes = alsoLocks ? [...turnScopes, ...alsoLocks(item)] : turnScopes;
        const rows = rowsOf?.(item) ?? 1;
        const bytes = bytesOf?.(item) ?? 0;
        const team = teamOf?.(item) ?? '';
        const { generation } = this.writer;
        this.#enqueue({ source, item, scopes, turnScopes, team, generation, rows, bytes, resolve, reject });
      });
  }

  problem(): string | undefined {
    if (this.#lastCommitFailed) return 'cannot be written';
    return performance.now() - this.#commitStartedAt > STALLED_AFTER_MS ? 'has stalled' : undefined;
  }

  async idle(): Promise<void> {
    while (this.#draining) await this.#draining;
  }

  #enqueue(entry: Entry): void {
    this.#queue.add(entry);
    this.#draining ??= this.#drain();
  }

  async #drain(): Promise<void> {
    const { awaitStart = nextTurn, startsAtOnce = false } = this.pacing;
    let mustWait = true;
    do {
      if (mustWait) await awaitStart();
      const taken = this.#queue.take();
      const jobs = [...groupBy(taken, ({ source }) => source)].flatMap(([source, entries]) =>
        source.kind === 'plan' ? [{ source, entries }] : [],
      );
      // The caller of a plain write may have caches to clear before the next plan is made.
      mustWait = !startsAtOnce || jobs.length === 0;
      try {
        await (jobs.length > 0 ? this.#commitPlans(jobs) : this.#commitWrites(taken));
      } catch (error) {
        this.#lastCommitFailed = true;
        // This does nothing to the entries that have their result already.
        fail(taken, asStorageError(error));
      }
    } while (!this.#queue.isEmpty);
    this.#draining = undefined;
  }

  /** An entry from before a failover may name rows by ids that mean nothing now, or something else. */
  #ensureSameGeneration(entries: Entry[]): void {
    if (entries.some(({ generation }) => generation !== this.writer.generation))
      throw driverError('The database restarted or failed over while this write waited.');
  }

  async #timed<Result>(commit: () => Promise<Result>): Promise<Result> {
    this.#commitStartedAt = performance.now();
    try {
      const result = await commit();
      this.#lastCommitFailed = false;
      this.timings.observe((performance.now() - this.#commitStartedAt) / 1000);
      return result;
    } finally {
      this.#commitStartedAt = Infinity;
    }
  }

  /** Throws only if storage itself failed. */
  async #commitPlans(jobs: Job[], attempt = 1): Promise<void> {
    const plans: Plan<unknown>[] = [];
    const makers = jobs.map((job, index): MakeStatements => async (reader) => {
      this.#ensureSameGeneration(job.entries);
      const plan = await job.source.plan(
        reader,
        job.entries.map(({ item }) => item),
      );
      plans[index] = plan;
      return plan.statements;
    });
    const scopes = scopesOf(concatenated(jobs.map(({ entries }) => entries)));
    let rows: unknown[][][];
    try {
      rows = await this.#timed(() => this.writer.commitPlans(scopes, makers));
    } catch (error) {
      for (const { source } of jobs) source.onFailure?.();
      if (isStorageFailure(error)) throw error;
      return this.#retryOrSplit(jobs, error, attempt);
    }
    jobs.forEach(({ entries }, index) => {
      try {
        const results = present(plans[index]).afterCommit(present(rows[index]));
        const resolveAll = (): void => entries.forEach((entry, position) => entry.resolve(results[position]));
        // The next tick comes after the microtasks in which the next commit is planned and started.
        if (this.pacing.startsAtOnce) process.nextTick(resolveAll);
        else resolveAll();
      } catch (error) {
        fail(entries, error);
      }
    });
  }

  /** Nothing of `jobs` was stored. This narrows down whose fault that is, and commits the rest in their order. */
  async #retryOrSplit(jobs: Job[], error: unknown, attempt: number): Promise<void> {
    if (jobs.length > 1) {
      for (const job of jobs) await this.#commitPlans([job]);
      return;
    }
    const { source, entries } = present(jobs[0]);
    if (isConflict(error) && attempt < (entries.length > 1 ? MAX_PLANS.several : MAX_PLANS.one))
      return this.#commitPlans(jobs, attempt + 1);
    if (entries.length === 1) return fail(entries, error);
    const middle = Math.ceil(entries.length / 2);
    for (const half of [entries.slice(0, middle), entries.slice(middle)])
      await this.#commitPlans([{ source, entries: half }]);
  }

  /** Throws only if storage itself failed. */
  async #commitWrites(entries: Entry[]): Promise<void> {
    const run = entries.length === 1 ? runWrite : runWriteInSavepoint;
    try {
      const completions = await this.#timed(() =>
        this.writer.transact(scopesOf(entries), async (trx) => {
          this.#ensureSameGeneration(entries);
          const done = [];
          for (const entry of entries) done.push(await run(trx, entry));
          return done;
        }),
      );
      for (const complete of completions) complete();
    } catch (error) {
      if (isStorageFailure(error)) throw error;
      fail(entries, error);
    }
  }
}

/** Returns what must happen once the commit is on disk. */
async function runWrite(trx: Transaction, entry: Entry): Promise<() => void> {
  const result = await (entry.item as Work)(trx);
  return () => entry.resolve(result);
}

/** A write's own failure then undoes nothing of the others in its commit. */
async function runWriteInSavepoint(trx: Transaction, entry: Entry): Promise<() => void> {
  await trx.raw('savepoint job');
  try {
    const complete = await runWrite(trx, entry);
    await trx.raw('release savepoint job');
    return complete;
  } catch (error) {
    // SQLite may have rolled back the whole transaction, so nothing more may run in it.
    if (isStorageFailure(error)) throw error;
    for (const undo of ['rollback to', 'release']) await trx.raw(`${undo} savepoint job`);
    return () => fail([entry], error);
  }
}
