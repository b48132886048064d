import type { Knex } from 'knex';
import { ROOT_NAMESPACE, type Identity } from '../../http/access.js';
import { invalidInput } from '../../http/errors.js';
import type { OperatorHandlers, OperatorSchemas } from '../../http/operations.js';
import { isOperator } from '../../http/teams.js';
import { applyChange } from '../../storage/change.js';
import { quotaScope } from '../../storage/quotas.js';
import type { Platform } from '../../storage/storage.js';
import { QUOTA_NAMES, type QuotaName, type QuotaSetting } from '../../support/quota-wording.js';
import { noSuch, onlyTheOperator } from '../errors.js';
import { readOwnLimits, writeOwnLimit, type OwnLimits } from '../store/quota-limits.js';
import { rootHasNoQuotas } from './errors.js';
import { QUOTA_CHANGED, type Limits } from './limits.js';
import type { Usage } from './usage.js';

/** Usage tells of all of a team's things, so a share of one of them is not enough. */
const maySeeUsage = (caller: Identity, team: string): boolean =>
  caller.mayUse('view', { kind: 'feed', team, name: '' }) || isOperator(caller);

async function ownLimitsOf(db: Knex, team: string): Promise<OwnLimits> {
  const own = (await readOwnLimits(db, team)).get(team);
  if (!own) throw noSuch('team', team);
  return own;
}

function settingsOf(change: OperatorSchemas['QuotaChange']): Map<QuotaName, QuotaSetting> {
  const settings = new Map<QuotaName, QuotaSetting>();
  const set = (quota: QuotaName, setting: QuotaSetting | undefined): void => {
    if (setting === undefined) return;
    if (settings.has(quota)) throw invalidInput(`The quota ${quota} is named more than once.`);
    settings.set(quota, setting);
  };
  for (const quota of QUOTA_NAMES) set(quota, change[quota]);
  for (const quota of change.unlimited ?? []) set(quota, 'unlimited');
  for (const quota of change.reset ?? []) set(quota, 'default');
  return settings;
}

export function quotaHandlers(platform: Platform, limits: Limits, usage: Usage) {
  const report = async (team: string) => usage.report(team, await ownLimitsOf(platform.db.read, team));

  return {
    async getTeamUsage({ path: { team } }, caller) {
      if (!maySeeUsage(caller, team)) throw noSuch('team', team);
      return { status: 200, body: await report(team) };
    },

    async setTeamQuotas(request, caller) {
      if (!isOperator(caller)) throw onlyTheOperator(caller.id, 'change quotas');
      const { team } = request.path;
      const settings = settingsOf(await request.json());
      if (team === ROOT_NAMESPACE) throw rootHasNoQuotas();
      await applyChange(
        platform,
        async ({ trx, announce }) => {
          await ownLimitsOf(trx, team);
          for (const [quota, setting] of settings) await writeOwnLimit(trx, team, quota, setting);
          announce(QUOTA_CHANGED, team);
        },
        [quotaScope(team)],
      );
      await limits.reloadOnEveryWorker(undefined);
      return { status: 200, body: await report(team) };
    },
  } satisfies Partial<OperatorHandlers>;
}
