import type { Knex } from 'knex';
import { LRUCache } from 'lru-cache';
import type { Registry } from 'prom-client';
import { ROOT_NAMESPACE } from '../../http/access.js';
import type { OperatorSchemas } from '../../http/operations.js';
import { expose, MAX_LABELLED, type Sample } from '../../support/metrics.js';
import { QUOTA_NAMES, type QuotaName } from '../../support/quota-wording.js';
import { rateLimited } from '../../support/rate-limited.js';
import { MIB } from '../../support/units.js';
import type { OwnLimits } from '../store/quota-limits.js';
import { heldForOthers, STORAGE_MEASURES, usageByTeam, usageOf } from '../store/quota-usage.js';
import type { TeamQuotas } from './team-quotas.js';

const MAX_HOLDERS_SHOWN = 10;

/** A team with less than this is counted anew for each request, however long that takes on a busy server. */
const CHEAP = { storage: 100 * MIB, logRecords: 100_000 };

type TeamUsage = OperatorSchemas['TeamUsage'];
type Amounts = Record<QuotaName, number>;

export type CountWaitingPolls = () => Promise<(team: string) => number>;

/** What teams use, for the API and the metrics. */
export class Usage {
  /** An open console asks every few seconds, and a team may have millions of files and log records to count. */
  readonly #counts = new LRUCache<string, () => Promise<{ used: Amounts; storage: TeamUsage['storage'] }>>({
    max: 1000,
  });

  constructor(
    private readonly db: Knex,
    private readonly quotas: TeamQuotas,
    private readonly countWaitingPolls: CountWaitingPolls,
  ) {}

  async report(team: string, own: OwnLimits): Promise<TeamUsage> {
    const { limits } = this.quotas;
    const count = this.#counts.get(team) ?? rateLimited(() => this.#countTeam(team));
    this.#counts.set(team, count);
    const { used, storage } = await count();
    if (used.storage < CHEAP.storage && used.logRecords < CHEAP.logRecords) this.#counts.delete(team);
    const quotas = QUOTA_NAMES.map((name) => {
      const limit = team === ROOT_NAMESPACE ? Infinity : (own[name] ?? limits.defaultOf(name));
      return { name, used: used[name], limit: limit === Infinity ? undefined : limit, isDefault: !(name in own) };
    });
    return { team, enforced: limits.appliesTo(team), quotas, storage };
  }

  exposeTo(metrics: Registry): void {
    const fullest = rateLimited(() => this.#fullestTeams());
    const series = (name: string, help: string, valueOf: (team: string, quota: QuotaName, used: Amounts) => number) =>
      expose(metrics, name, `${help}, for the ${MAX_LABELLED} teams nearest to a limit.`, ['team', 'quota'], async () =>
        (await fullest())
          .flatMap(({ team, used }) =>
            QUOTA_NAMES.map((quota): Sample => [valueOf(team, quota, used), { team, quota }]),
          )
          .filter(([value]) => value !== Infinity),
      );
    series('trunkline_team_usage', 'What a team uses of each quota', (_team, quota, used) => used[quota]);
    series('trunkline_team_quota', 'Each limit of a team', (team, quota) => this.quotas.limits.of(team, quota));
  }

  async #countTeam(team: string) {
    const used = (await this.#count(team))(team);
    const eventBytes = Math.min(await usageOf(this.db, ['eventBytes'], team), used.storage);
    const held = await heldForOthers(this.db, team, MAX_HOLDERS_SHOWN);
    return { used, storage: { fileBytes: used.storage - eventBytes, eventBytes, heldForOthers: held } };
  }

  /** Counts for one team, or for all at once. The queries run one after another, to leave the other connections free. */
  async #count(only?: string): Promise<(team: string) => Amounts> {
    const stored = new Map<QuotaName, Map<string, number>>();
    for (const quota of QUOTA_NAMES) {
      if (quota === 'waitingPolls' || quota === 'requestsPerSecond') continue;
      stored.set(quota, await usageByTeam(this.db, quota === 'storage' ? STORAGE_MEASURES : [quota], only));
    }
    const waitingPollsOf = await this.countWaitingPolls();
    const rates = await this.quotas.requestRatesOf(only === undefined ? this.quotas.limits.teams() : [only]);
    return (team) => ({
      ...(Object.fromEntries([...stored].map(([quota, byTeam]) => [quota, byTeam.get(team) ?? 0])) as Amounts),
      waitingPolls: waitingPollsOf(team),
      requestsPerSecond: rates.get(team) ?? 0,
    });
  }

  async #fullestTeams(): Promise<{ team: string; used: Amounts }[]> {
    const { limits } = this.quotas;
    const amountsOf = await this.#count();
    return limits
      .teams()
      .map((team) => {
        const used = amountsOf(team);
        const fullness = Math.max(...QUOTA_NAMES.map((quota) => used[quota] / Math.max(limits.of(team, quota), 1)));
        return { team, used, fullness };
      })
      .sort((a, b) => b.fullness - a.fullness)
      .slice(0, MAX_LABELLED);
  }
}
