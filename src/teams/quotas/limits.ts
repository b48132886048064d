import { ACCESS_CHANGED, ROOT_NAMESPACE, type AuthMode } from '../../http/access.js';
import { NO_TEAM } from '../../http/ownership.js';
import type { Platform } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import { QUOTA_NAMES, type QuotaName } from '../../support/quota-wording.js';
import { onEveryWorker } from '../../support/workers/group.js';
import { readOwnLimits, type OwnLimits } from '../store/quota-limits.js';

/** The key is a team. */
export const QUOTA_CHANGED = 'quota-changed';

const RELOAD_EVERY_MS = 250;

export type QuotaSettings = Record<`${QuotaName}Quota`, number> & { auth?: AuthMode | undefined };

/** Every team and its limits, in memory, so that a request waits for no query. */
export class Limits {
  readonly areInForce: boolean;
  readonly reloadOnEveryWorker: (input: undefined) => Promise<unknown>;
  readonly #defaults: ReadonlyMap<QuotaName, number>;
  #byTeam = new Map<string, OwnLimits>();
  #isOutdated = false;
  #loads = 0;
  #newestLoad = 0;

  constructor(
    private readonly platform: Pick<Platform, 'db' | 'notifier' | 'tasks' | 'workers'>,
    settings: QuotaSettings,
  ) {
    this.#defaults = new Map(QUOTA_NAMES.map((quota) => [quota, settings[`${quota}Quota`]]));
    this.areInForce = settings.auth === 'teams';
    this.reloadOnEveryWorker = onEveryWorker(platform.workers, 'reload limits', () => this.reload());
  }

  async start(): Promise<void> {
    if (!this.areInForce) return;
    const { notifier, tasks } = this.platform;
    // A team that is made or deleted changes someone's access. A burst of such changes costs one reload.
    for (const channel of [QUOTA_CHANGED, ACCESS_CHANGED]) notifier.subscribe(channel, () => (this.#isOutdated = true));
    await this.reload();
    tasks.every('reading the quotas', RELOAD_EVERY_MS, async () => {
      if (this.#isOutdated || !notifier.isCurrent) await this.reload();
    });
  }

  async reload(): Promise<void> {
    const load = ++this.#loads;
    this.#isOutdated = false;
    try {
      const byTeam = await readOwnLimits(this.platform.db.read);
      // A slow load must not undo one that began later.
      if (load < this.#newestLoad) return;
      this.#newestLoad = load;
      this.#byTeam = byTeam;
    } catch (error) {
      this.#isOutdated = true;
      throw error;
    }
  }

  appliesTo(team: string): boolean {
    return this.areInForce && team !== NO_TEAM && team !== ROOT_NAMESPACE;
  }

  isTeam(name: string): boolean {
    return this.#byTeam.has(name);
  }

  /** Those that have limits. */
  teams(): string[] {
    return [...this.#byTeam.keys()].filter((team) => this.appliesTo(team));
  }

  defaultOf(quota: QuotaName): number {
    return present(this.#defaults.get(quota));
  }

  /** `Infinity` if there is no limit. */
  of(team: string, quota: QuotaName): number {
    return this.appliesTo(team) ? (this.#byTeam.get(team)?.[quota] ?? this.defaultOf(quota)) : Infinity;
  }
}
