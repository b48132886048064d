import { LRUCache } from 'lru-cache';
import type { Transaction } from '../../storage/database.js';
import type { CountQuota, Quotas, StorageClaim } from '../../storage/quotas.js';
import type { Platform } from '../../storage/storage.js';
import { andThen, type Awaitable } from '../../support/awaitable.js';
import { atMostEntries } from '../../support/collections.js';
import { onEveryWorker } from '../../support/workers/group.js';
import { readOwnLimits } from '../store/quota-limits.js';
import { STORAGE_MEASURES, usageOf } from '../store/quota-usage.js';
import { storageIsFull, tooManyOf, tooManyPollsOf, tooManyRequests } from './errors.js';
import { Limits, type QuotaSettings } from './limits.js';
import { FORGET_METER, MEASURE_STORAGE } from './quota-host.js';
import { ReachedQuotas } from './reached.js';
import { MAX_RATES, RequestRate } from './request-rate.js';
import { SharedMeter, SharedRate } from './shared-meters.js';
import { StorageMeter } from './storage-meter.js';

const OVERDRAWN_FACTOR = 1.1;

/** Each has the whole rate, so that a team whose publishers flood can still consume, look and delete. */
const REQUEST_KINDS = ['publish', 'consume', 'other'] as const;

export type RequestKind = (typeof REQUEST_KINDS)[number];

type Services = Pick<Platform, 'db' | 'notifier' | 'tasks' | 'logger' | 'metrics' | 'workers'>;

/** Decides whether a team may have or do more. */
export class TeamQuotas implements Quotas {
  readonly limits: Limits;
  readonly reached: ReachedQuotas;
  readonly #meters = new Map<string, StorageMeter | SharedMeter>();
  readonly #rates = new LRUCache<string, Record<RequestKind, RequestRate | SharedRate>>(atMostEntries(MAX_RATES));
  /** For each worker, team and kind of request. */
  readonly #recentRates: (teams: string[]) => Promise<number[][][]>;

  constructor(
    private readonly services: Services,
    settings: QuotaSettings,
  ) {
    this.limits = new Limits(services, settings);
    this.reached = new ReachedQuotas(services);
    this.#recentRates = onEveryWorker(services.workers, 'request rates', (teams: string[]) =>
      teams.map((team) => REQUEST_KINDS.map((kind) => this.#rates.peek(team)?.[kind].recent(performance.now()) ?? 0)),
    );
    services.workers?.primary.answer(MEASURE_STORAGE, (team) => this.#measure(team));
  }

  async ensureMayAdd(trx: Transaction, team: string, quota: CountQuota): Promise<void> {
    if (!this.limits.appliesTo(team)) return;
    const limit = (await readOwnLimits(trx, team)).get(team)?.[quota] ?? this.limits.defaultOf(quota);
    if (limit === Infinity || (await usageOf(trx, [quota], team)) < limit) return;
    this.reached.report({ team, quota, limit });
    throw tooManyOf(team, quota, limit);
  }

  claimStorage(team: string, options?: { mayOverdraw: boolean }): StorageClaim | undefined {
    if (this.limits.of(team, 'storage') === Infinity) {
      // What is stored meanwhile goes uncounted, so a later limit must begin with a measurement.
      if (this.#meters.delete(team)) this.services.workers?.primary.tell(FORGET_METER, team);
      return undefined;
    }
    return (this.#meters.get(team) ?? this.#newMeter(team)).claim(options?.mayOverdraw ? OVERDRAWN_FACTOR : 1);
  }

  ensureMayWait(team: string, waiting: number): void {
    const limit = this.limits.of(team, 'waitingPolls');
    if (waiting < limit) return;
    this.reached.report({ team, quota: 'waitingPolls', limit });
    throw tooManyPollsOf(team, limit);
  }

  /** Counts a request, or returns its refusal. It only returns a promise if the primary process must be asked. */
  countRequest(team: string, kind: RequestKind): Awaitable<Error | undefined> {
    const rates = this.#rates.get(team) ?? this.#newRates(team);
    const limit = this.limits.of(team, 'requestsPerSecond');
    const isAdmitted = rates[kind].admit(limit, performance.now());
    return andThen(isAdmitted, (hasToken) => (hasToken ? undefined : this.#refuseRequest(team, limit)));
  }

  /** For each team, the rate of the kind of request that it made most of in the last second. */
  async requestRatesOf(teams: string[]): Promise<Map<string, number>> {
    const ofWorkers = await this.#recentRates(teams);
    const total = (team: number, kind: number) => ofWorkers.reduce((sum, rates) => sum + (rates[team]?.[kind] ?? 0), 0);
    return new Map(teams.map((name, team) => [name, Math.max(...REQUEST_KINDS.map((_, kind) => total(team, kind)))]));
  }

  #refuseRequest(team: string, limit: number): Error {
    this.reached.report({ team, quota: 'requestsPerSecond', limit });
    return tooManyRequests(team, limit);
  }

  #newRates(team: string): Record<RequestKind, RequestRate | SharedRate> {
    const { workers } = this.services;
    const rateOf = (kind: RequestKind) =>
      workers ? new SharedRate(workers.primary, `${kind} ${team}`) : new RequestRate();
    const rates = { publish: rateOf('publish'), consume: rateOf('consume'), other: rateOf('other') };
    this.#rates.set(team, rates);
    return rates;
  }

  #measure(team: string): Promise<number> {
    return usageOf(this.services.db.read, STORAGE_MEASURES, team);
  }

  #newMeter(team: string): StorageMeter | SharedMeter {
    const { workers } = this.services;
    const limit = (): number => this.limits.of(team, 'storage');
    const refusal = (): Error => {
      this.reached.report({ team, quota: 'storage', limit: limit() });
      return storageIsFull(team, limit());
    };
    const meter = workers
      ? new SharedMeter(workers.primary, team, { limit, refusal })
      : new StorageMeter({ limit, refusal, measure: () => this.#measure(team) });
    this.#meters.set(team, meter);
    return meter;
  }
}
